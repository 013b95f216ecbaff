/** A Writable whose chunks are drawn on another stream, with that stream's backpressure and errors. */
import type { Writable, WritableOptions } from 'node:stream';
import { intercept } from '../../kernel/host/intercept';
import { isStandardStream } from '../../kernel/host/internals';
import { streams } from '../../kernel/host/runtime';
import { type Entry, queueOf } from '../host/internals';
import { type Emitter, listenersOf } from '../host/listeners';
import { whenDrained } from './backpressure';
import { pipeOf } from './lossless';

/** What draws the chunks. A throw becomes the error of the Writable. */
export interface Consumer {
  write(chunk: Entry['chunk'], encoding: BufferEncoding): void;
  /** Is called at the end, and again when the Writable is destroyed. */
  end(): void;
}

/** A Writable, and what its consumer needs of it. */
export interface Relay {
  readonly writable: Writable;
  /** Hands over the chunks that wait in the Writable, as an exit or a signal needs. They are not written again. */
  takeWaiting(): Entry[];
  /** Runs work outside any write. What it throws destroys the Writable. */
  guard(work: () => void): void;
}

/** Calls `done` with what `work` throws, or else calls `next`. */
function guarded(work: () => void, done: (error: Error) => void, next?: () => void): void {
  try {
    work();
  } catch (error) {
    done(error as Error);
    return;
  }
  next?.();
}

/** The Writable for a consumer that writes to `stream`. It never ends that stream. */
export function relayTo(stream: object, options: WritableOptions, consumer: Consumer): Relay {
  let taken = 0;
  const fail = (error: unknown): unknown => writable.destroy(error as Error);
  // A listener for the errors of stdout or stderr would count as handling them. So we only monitor those, and fail this
  // Writable without a second crash.
  const isStandard = isStandardStream(stream);
  const errors = listenersOf(stream as Emitter, isStandard ? streams().Writable.errorMonitor : 'error');
  const hearError = (error: unknown): void => {
    if (isStandard) writable.on('error', () => {});
    fail(error);
  };
  const writable: Writable = new (streams().Writable)({
    ...options,
    write(chunk, encoding, done) {
      const wasTaken = taken > 0;
      taken -= Number(wasTaken);
      guarded(
        () => wasTaken || consumer.write(chunk, encoding),
        done,
        () => whenDrained(stream, done),
      );
    },
    final: (done) => guarded(consumer.end, done, () => whenDrained(stream, done)),
    destroy(error, done) {
      errors.delete(hearError);
      guarded(
        consumer.end,
        (later) => done(error ?? later),
        () => done(error),
      );
    },
  });
  errors.add(hearError);

  function takeWaiting(): Entry[] {
    const entries = queueOf(writable, taken);
    taken += entries.length;
    return entries;
  }

  /** Draws the chunks that wait. Their callbacks still wait for the reader. */
  function catchUp(): void {
    if (writable.writableLength === 0 || writable.writableCorked > 0 || writable.destroyed) return;
    for (const { chunk, encoding } of takeWaiting()) consumer.write(chunk, encoding);
    if (writable.writableEnded) consumer.end();
  }

  // Others write to a standard pipe too, and their text would overtake a chunk that waited here.
  for (const method of pipeOf(stream) ? ['write', 'end'] : [])
    intercept(writable, method, (previous, ...args) => {
      const result = previous(...args);
      guarded(catchUp, fail);
      return result;
    });
  return { writable, takeWaiting, guard: (work) => guarded(work, fail) };
}
