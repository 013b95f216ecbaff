import { mismatch } from '../core/base/errors';
import type { Level } from '../core/sgr/level';
import { guardAgainstBrokenPipe } from '../core/stream/broken-pipe';
import { knownLevel, levelWhen } from '../core/stream/levels';
import { isWritable, type Writable } from '../core/stream/writable';
import { blockingWriter } from './blocking';

/** A stream, or a function that takes each transformed entry. A function counts as a pipe. */
export type Outputter<Output> = Writable | ((output: Output) => unknown);

export interface Outlet<Output> {
  level(): Level;
  write(output: Output): unknown;
}

export function outletFor<Output>(name: string, outputter: Outputter<Output>): Outlet<Output> {
  if (typeof outputter === 'function') return { level: () => levelWhen(false), write: (output) => outputter(output) };
  if (!isWritable(outputter)) throw new TypeError(mismatch(`outputters.${name}`, 'a stream or a function', outputter));

  guardAgainstBrokenPipe(outputter);
  return { level: () => knownLevel(outputter), write: blockingWriter(outputter) as Outlet<Output>['write'] };
}
