/** The standard streams that are pipes. Their reader, such as `tee`, may put the text on the screen at any later moment. */
import { fs } from '../base/runtime';
import { type Stream, stderr, stdout } from './host';

interface StandardStream extends Stream {
  readonly _type?: string;
  readonly bytesWritten?: number;
  readonly _writableState?: { readonly sync: boolean };
}

const written = new WeakSet<object>();

/** Whether the runtime is Bun or Deno, whose consoles write around `process.stdout`. */
export function isBunOrDeno(): boolean {
  return 'Bun' in globalThis || 'Deno' in globalThis;
}

function isPipe({ _type, fd, isTTY }: StandardStream): boolean {
  if (isTTY || typeof fd !== 'number') return false;
  if (_type === 'pipe') return true;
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
  // A logger's writes bypass the byte count, but any write clears `sync`.
  return written.has(pipe) || Boolean(pipe.bytesWritten) || pipe._writableState?.sync === false || isBunOrDeno();
}
