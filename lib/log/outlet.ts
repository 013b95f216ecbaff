import { mismatch } from '../core/base/errors';
import { guardAgainstBrokenPipe } from '../core/stream/broken-pipe';
import { isWritable, type Writable } from '../core/stream/writable';
import { blockingWriter } from './blocking';

/** A stream, or a function that takes each transformed entry. A function counts as a pipe. */
export type Outputter<Output> = Writable | ((output: Output) => unknown);

export interface Outlet<Output> {
  /** What the target is found from. */
  readonly stream: object;
  write(output: Output): unknown;
}

export function outletFor<Output>(name: string, outputter: Outputter<Output>): Outlet<Output> {
  if (typeof outputter === 'function') return { stream: { isTTY: false }, write: (output) => outputter(output) };
  if (!isWritable(outputter)) throw new TypeError(mismatch(`outputters.${name}`, 'a stream or a function', outputter));

  guardAgainstBrokenPipe(outputter);
  return { stream: outputter, write: blockingWriter(outputter) as Outlet<Output>['write'] };
}
