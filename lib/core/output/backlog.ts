/**
 * Node queues what a full pipe will not take, and drops that queue on a crash, a signal or `process.exit`. We write as
 * any other code does, so that a slow reader stops no timer, and write the queue out ourselves if the process ends first.
 */

import { attempt } from '../base/attempt';
import { intercept } from '../host/intercept';
import { handleOf, isExiting, isStandardStream, queueOf } from '../host/internals';
import { shared } from '../host/shared';
import type { Writable } from '../host/writable';
import { PROCESS } from '../target/surroundings';
import { writeWhole } from './blocking';
import { endingOf } from './ending';
import { signalWatch, type TextHolder, withSignalsFatal } from './signals';

/** One write that a stream has been given. */
export interface Entry {
  readonly chunk: string | Uint8Array;
  readonly encoding: BufferEncoding;
}

interface StandardPipe extends Writable {
  readonly fd: number;
  readonly isTTY?: boolean;
  readonly writableLength: number;
}

/** Whoever sent a signal wants the process gone, and its reader may never read again. */
const WAIT_AFTER_SIGNAL_MS = 2000;

const bytesOf = (entries: readonly Entry[]): Buffer =>
  Buffer.concat(
    entries.map(({ chunk, encoding }) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)),
  );

/** All that waits for room in one pipe, for as long as some of it is ours. */
class Backlog {
  hearsSignals = false;
  /** The write that the system has taken a part of. The stream itself keeps only those behind it. */
  private underWay: readonly Entry[];
  /** How many entries of the stream's queue `takeRest` has given. */
  private taken = 0;
  private readonly stream: StandardPipe;
  private readonly undo: (() => void)[];

  constructor(stream: StandardPipe, underWay: readonly Entry[]) {
    this.stream = stream;
    this.underWay = underWay;
    this.undo = [
      intercept<[Entry['chunk'], BufferEncoding, unknown]>(stream, '_write', (write, chunk, encoding, done) => {
        this.underWay = [{ chunk, encoding }];
        return write(chunk, encoding, done);
      }),
    ];
    // Version 0.4.0 takes this method away.
    if (!Reflect.get(stream, '_writev')) return;
    this.undo.push(
      intercept<[Entry[], unknown]>(stream, '_writev', (write, entries, done) => {
        this.underWay = [...entries];
        return write(entries, done);
      }),
    );
  }

  /** The bytes that are not out yet, each once. */
  takeRest(): Buffer {
    const started = bytesOf(this.underWay);
    const unsent = handleOf(this.stream)?.writeQueueSize as number;
    const queued = queueOf<Entry>(this.stream).slice(this.taken);
    this.taken += queued.length;
    this.underWay = [];
    return Buffer.concat([started.subarray(Math.max(0, started.length - unsent)), bytesOf(queued)]);
  }

  end(): void {
    for (const step of this.undo) step();
  }
}

/** The backlogs of stdout and stderr. All copies share them, or each would write the queue. */
class Backlogs {
  private readonly backlogs = new Map<StandardPipe, Backlog>();
  /** How many of our writes each stream has not called back. */
  private readonly pending = new WeakMap<StandardPipe, number>();
  private hasHadSignal = false;
  private deadline: number | undefined;
  private readonly holder: TextHolder = {
    isLast: true,
    flush: (isFatal) => {
      this.hasHadSignal = true;
      if (isFatal) this.writeOut();
    },
  };

  /** The function that writes to `stream`. */
  writerFor(stream: StandardPipe, hearsSignals: boolean): (text: string) => unknown {
    const count = (change: number): number => {
      const pending = (this.pending.get(stream) ?? 0) + change;
      this.pending.set(stream, pending);
      return pending;
    };
    const afterWrite = (): unknown => count(-1) === 0 && this.close(stream);
    // Text that is written because of a signal may be the first to fill the pipe.
    this.watchSignals();
    return (text) => {
      const wasIdle = stream.writableLength === 0;
      count(1);
      const hasRoom = stream.write(text, afterWrite);
      if (stream.writableLength > 0)
        this.open(stream, wasIdle ? [{ chunk: text, encoding: 'utf8' }] : [], hearsSignals);
      return hasRoom;
    };
  }

  private open(stream: StandardPipe, underWay: readonly Entry[], hearsSignals: boolean): void {
    const backlog = this.backlogs.get(stream) ?? new Backlog(stream, underWay);
    this.backlogs.set(stream, backlog);
    endingOf(PROCESS).lateAtExit.add(this.writeOut);
    // Only after the work that is under way, so that Ctrl-C still ends a busy loop that logs.
    if (hearsSignals && !backlog.hearsSignals) queueMicrotask(this.watchSignals);
    backlog.hearsSignals ||= hearsSignals;
    if (isExiting()) this.writeOut();
  }

  private close(stream: StandardPipe): void {
    this.backlogs.get(stream)?.end();
    if (!this.backlogs.delete(stream)) return;
    if (this.backlogs.size === 0) endingOf(PROCESS).lateAtExit.delete(this.writeOut);
    this.watchSignals();
  }

  private readonly watchSignals = (): void =>
    signalWatch().add(
      this.holder,
      [...this.backlogs.values()].some(({ hearsSignals }) => hearsSignals),
    );

  /** Blocks until all is out, on the way out of the process. */
  private readonly writeOut = (): void => {
    if (this.hasHadSignal) this.deadline ??= Date.now() + WAIT_AFTER_SIGNAL_MS;
    for (const [stream, backlog] of this.backlogs) {
      // A child that shared the pipe may have made it block, and then no deadline would be kept.
      if (this.hasHadSignal) handleOf(stream)?.setBlocking?.(false);
      const rest = backlog.takeRest();
      withSignalsFatal(() => attempt(() => writeWhole(stream.fd, rest, { deadline: this.deadline })));
    }
  };
}

/** The function that writes to `writable`. What it gives to stdout or stderr is out before the process ends. */
export function losslessWriter(writable: Writable, hearsSignals = true): (text: string) => unknown {
  const stream = writable as StandardPipe;
  if (!isStandardStream(stream) || !handleOf(stream) || stream.isTTY) return (text) => stream.write(text);
  if (handleOf(stream)?.writeQueueSize !== undefined)
    return shared('backlogs', () => new Backlogs()).writerFor(stream, hearsSignals);
  // Bun's queue cannot be read, so nothing may get into it. After a failure its own `write` is the one to report that.
  return (text) =>
    attempt(() => {
      writeWhole(stream.fd, text);
      return true;
    }) ?? stream.write(text);
}
