import { held } from '../core/output/held';
import { losslessWriter } from '../core/output/lossless';
import { surroundingsOf } from '../core/target/surroundings';
import { mismatch } from '../kernel/base/errors';
import { isStandardStream } from '../kernel/host/internals';
import { isTerminal, type Stream } from '../kernel/host/process';
import { isWritable, type Writable } from '../kernel/host/writable';
import { guardAgainstBrokenPipe } from '../kernel/output/broken-pipe';
import { isLogFile } from './file';

/** A stream, a `file()`, or a function that takes each transformed entry. A function counts as a pipe. */
export type Outputter<Output> = Writable | ((output: Output) => unknown);

export interface Sink {
  /** What the target is found from. A file has none, and is plain and unlimited whatever the flags say. */
  readonly stream: object | undefined;
  write(output: never): unknown;
}

/** The standard stream whose `write` was passed without it. Both may have the very same function. */
function ownerOf(write: unknown, prefersStderr: boolean): Writable | undefined {
  const names = prefersStderr ? (['stderr', 'stdout'] as const) : (['stdout', 'stderr'] as const);
  return names
    .map((name) => process[name])
    .find((stream) => write === stream.write || write === Object.getPrototypeOf(stream).write);
}

export function sinkFor(name: string, given: unknown): Sink {
  const outputter = typeof given === 'function' ? (ownerOf(given, name === 'outputters.err') ?? given) : given;
  if (typeof outputter === 'function') return { stream: { isTTY: false }, write: (output) => outputter(output) };
  if (!isWritable(outputter)) throw new TypeError(mismatch(name, 'a stream, a file or a function', outputter));
  guardAgainstBrokenPipe(outputter);
  const write = losslessWriter(outputter);
  if (isLogFile(outputter)) return { stream: undefined, write };
  const mayReachScreen = isStandardStream(outputter) || isTerminal(outputter as Stream);
  return {
    stream: outputter,
    write: mayReachScreen ? (output) => (held.postpone ? held.postpone(() => write(output)) : write(output)) : write,
  };
}

/**
 * The sink for stdout or stderr. A logger is mostly made at start-up, and must still follow a test's `capture`. Reading
 * `stream` picks the stream for the next `write`, so that an entry goes where it was drawn for.
 */
export function standardSink(name: string, standard: () => object): Sink {
  let stream = standard();
  let sink = sinkFor(name, stream);
  function current(): Sink {
    const now = standard();
    if (now !== stream && surroundingsOf(now) !== surroundingsOf(stream)) {
      stream = now;
      sink = sinkFor(name, now);
    }
    return sink;
  }
  return {
    get stream() {
      return current().stream;
    },
    write: (output) => sink.write(output),
  };
}
