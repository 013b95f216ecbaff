/** The standard streams that are pipes. Their reader, such as `tee`, may put the text on the screen at any later moment. */

import { isBunOrDeno, type Stream, stderr, stdout } from '../../kernel/host/process';
import { fs } from '../../kernel/host/runtime';
import { hasTakenWrite, saysItIsPipe } from '../host/internals';

interface StandardStream extends Stream {
  readonly bytesWritten?: number;
}

const written = new WeakSet<object>();

function isPipe(stream: StandardStream): boolean {
  const { fd, isTTY } = stream;
  if (isTTY || typeof fd !== 'number') return false;
  if (saysItIsPipe(stream)) return true;
  const stats = fs().fstatSync(fd);
  return stats.isFIFO() || stats.isSocket();
}

/** Those of stdout and stderr that are pipes or sockets. */
export function standardPipes(): Stream[] {
  return [stdout(), stderr()].filter(isPipe);
}

/** Records a write that is about to happen, so that rows can be erased before it. */
export function markWritten(pipe: object): void {
  written.add(pipe);
}

/** Whether the program has written to a standard pipe, or may have done so unseen. */
export function hasWritten(pipe: StandardStream): boolean {
  // A logger's writes bypass the byte count.
  return written.has(pipe) || Boolean(pipe.bytesWritten) || hasTakenWrite(pipe) || isBunOrDeno();
}
