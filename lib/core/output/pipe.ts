/**
 * Node queues what a full pipe will not take, and drops that queue on a crash, a signal or `process.exit`. So we do
 * the writing for stdout and stderr ourselves, whoever the text is from. A write waits for the reader, as it does in
 * any Unix tool, unless it comes from a stream that the program can await.
 */
import { attempt } from '../base/attempt';
import { lazy } from '../base/cache';
import { intercept } from '../host/intercept';
import { handleOf, hasUnsentBytes, isExiting, isStandardStream, queueOf } from '../host/internals';
import { fs } from '../host/runtime';
import { shared } from '../host/shared';
import type { Writable } from '../host/writable';
import { PROCESS } from '../target/surroundings';
import { Backlog } from './backlog';
import { writeWhole } from './blocking';
import { endingOf } from './ending';
import { hasSignalListener, signalWatch, type TextHolder, withSignalsFatal } from './signals';

type StandardPipe = NodeJS.WriteStream & { readonly fd: number };

/** What kind of writer a pipe is given. */
interface WriterOptions {
  /** Whether the program can await it. Its text is then left in the backlog of a full pipe. */
  readonly isAwaitable?: boolean;
  /** Whether it may listen for signals, so as to write the backlog out first. */
  readonly hearsSignals?: boolean;
}

/** How long a wait may keep a signal from its listener, and how long the process waits for its reader after one. */
const PATIENCE_MS = 2000;

/** With more than this in the backlog, a write that cannot be awaited waits in any case. */
const MOST_BYTES = 4 * 1024 * 1024;

const LONGEST_POLL_MS = 32;

/** One pipe of the system, and the standard streams that lead into it. After `2>&1` there are two. */
class Pipe {
  private readonly backlog = new Backlog();
  /** Each stream, and how many writes of Node's queue are in the backlog already. */
  private readonly streams = new Map<StandardPipe, number>();
  private readonly waiting: (() => void)[] = [];
  private readonly holder: TextHolder = { isLast: true, flush: (isFatal) => this.hearSignal(isFatal) };
  private isAwaited = false;
  private hearsSignals = false;
  private hasHadSignal = false;
  /** Whether it has a writer that cannot be awaited. Until then, no wait lasts longer than `PATIENCE_MS`. */
  private isBlocking = false;
  /** When the waiting of this turn of the event loop ends. */
  private deadline: number | undefined;
  private poll: NodeJS.Timeout | undefined;

  takeOver(stream: StandardPipe): void {
    this.streams.set(stream, 0);
    stream._writev = undefined;
    stream._write = (chunk, encoding, done) => {
      const taken = this.streams.get(stream) as number;
      for (const other of this.streams.keys()) if (other !== stream) this.takeQueue(other);
      if (taken > 0) this.streams.set(stream, taken - 1);
      else this.backlog.add(stream.fd, chunk, encoding);
      done(this.flush());
    };
    intercept<[unknown]>(stream, '_final', (final, done) => this.whenEmpty(() => final(done)));
    endingOf(PROCESS).lateAtExit.add(this.finish);
  }

  /** The function that writes to `stream`. It calls `write`, so that a patch of that method sees the text. */
  writerFor(
    stream: StandardPipe,
    { isAwaitable = false, hearsSignals = true }: WriterOptions,
  ): (text: string) => unknown {
    this.isBlocking ||= !isAwaitable;
    this.hearsSignals ||= hearsSignals;
    // The pipe may first fill with text that is written because of a signal.
    signalWatch().add(this.holder, this.hearsSignals && this.backlog.size > 0);
    return (text) => {
      this.isAwaited = isAwaitable;
      try {
        return stream.write(text);
      } finally {
        if (this.takeQueue(stream)) this.flush();
        this.isAwaited = false;
      }
    };
  }

  /** Calls `resume` once the backlog is out. */
  whenEmpty(resume: () => void): void {
    if (this.backlog.size === 0) resume();
    else this.waiting.push(resume);
  }

  /** Copies the writes that wait in Node, behind one that began before we took over. Tells whether there were any. */
  private takeQueue(stream: StandardPipe): boolean {
    if (stream.writableLength === 0) return false;
    const taken = this.streams.get(stream) as number;
    const entries = queueOf(stream, taken);
    for (const { chunk, encoding } of entries) this.backlog.add(stream.fd, chunk, encoding);
    this.streams.set(stream, taken + entries.length);
    return entries.length > 0;
  }

  /** Only Node can finish a write that it has begun, and whatever we wrote meanwhile would land inside it. */
  private writeOut(deadline: number): void {
    for (const stream of this.streams.keys()) if (hasUnsentBytes(stream)) return;
    this.backlog.writeOut(deadline);
  }

  /** Writes what the pipe has room for, waits if that is due, and returns the error if there is one. */
  private flush(mayWait = !this.isAwaited): Error | undefined {
    let failure: Error | undefined;
    try {
      this.writeOut(0);
      if (isExiting()) this.waitAtEnd();
      else if (mayWait) this.wait();
    } catch (error) {
      failure = error as Error;
    }
    if (this.backlog.size > 0) this.pollAfter(1);
    else this.deadline = undefined;
    return failure;
  }

  /** A listener can hear a signal only when the event loop turns, so with one we leave the rest in the backlog. */
  private wait(): void {
    if (this.backlog.size === 0) return;
    this.deadline ??= Date.now() + PATIENCE_MS;
    this.writeOut(this.isBlocking && !hasSignalListener() ? Infinity : this.deadline);
    if (this.backlog.size > MOST_BYTES) withSignalsFatal(() => this.writeOut(Infinity));
  }

  /** Node tells nobody when a pipe has room, so a timer tries again, and ever less often. */
  private pollAfter(delay: number): void {
    if (this.poll) return;
    signalWatch().add(this.holder, this.hearsSignals);
    this.poll = setTimeout(() => {
      const { size } = this.backlog;
      const error = this.flush(false);
      this.poll = undefined;
      this.deadline = undefined;
      if (error) [...this.streams.keys()][0].destroy(error);
      if (this.backlog.size > 0) {
        this.pollAfter(this.backlog.size < size ? 1 : Math.min(2 * delay, LONGEST_POLL_MS));
        return;
      }
      signalWatch().add(this.holder, false);
      for (const resume of this.waiting.splice(0)) this.whenEmpty(resume);
    }, delay);
  }

  private hearSignal(isFatal: boolean): void {
    this.hasHadSignal = true;
    // A wait just before the signal may have used up the time, which the reader is still owed.
    this.deadline = undefined;
    if (isFatal) this.finish();
  }

  private readonly finish = (): void => {
    for (const stream of this.streams.keys()) this.takeQueue(stream);
    this.waitAtEnd();
  };

  /** Whoever sent a signal wants the process gone, and its reader may never read again, so then the wait is short. */
  private waitAtEnd(): void {
    if (this.backlog.size === 0) return;
    this.deadline ??= Date.now() + PATIENCE_MS;
    const deadline = this.hasHadSignal ? this.deadline : Infinity;
    // A child that shared the pipe may have made it block, and then no deadline would be kept.
    if (this.hasHadSignal) for (const stream of this.streams.keys()) handleOf(stream)?.setBlocking?.(false);
    withSignalsFatal(() => attempt(() => this.writeOut(deadline)));
  }
}

/** All copies share the pipes, so that text keeps its order whichever of them wrote it. */
const pipes = lazy((): WeakMap<object, Pipe> => shared('pipes', () => new WeakMap()));

const isStandardPipe = (stream: object): stream is StandardPipe =>
  isStandardStream(stream) && Boolean(handleOf(stream)) && !(stream as StandardPipe).isTTY;

const inodeOf = (fd: number): bigint | undefined => attempt(() => fs().fstatSync(fd, { bigint: true }).ino);

function takeOver(stream: StandardPipe): Pipe {
  const pipe = new Pipe();
  // Windows gives every pipe the inode 0.
  const isShared = Boolean(inodeOf(1)) && [1, 2].every((fd) => inodeOf(fd) === inodeOf(stream.fd));
  for (const member of new Set(isShared ? [stream, process.stdout, process.stderr] : [stream])) {
    if (!isStandardPipe(member)) continue;
    pipe.takeOver(member);
    pipes().set(member, pipe);
  }
  return pipe;
}

/** The function that writes to `stream`. From now on, what anybody gives to stdout or stderr is out before the end. */
export function losslessWriter(stream: Writable, options: WriterOptions = {}): (text: string) => unknown {
  if (!isStandardPipe(stream)) return (text) => stream.write(text);
  if (handleOf(stream)?.writeQueueSize !== undefined)
    return (pipes().get(stream) ?? takeOver(stream)).writerFor(stream, options);
  // Bun's `write` does not call `_write`, so nothing may get into its queue. It is still the one to report a failure.
  return (text) =>
    attempt(() => {
      writeWhole(stream.fd, text);
      return true;
    }) ?? stream.write(text);
}

/** The pipe behind `stream`, if we do its writing. */
export const pipeOf = (stream: object): Pick<Pipe, 'whenEmpty'> | undefined => pipes().get(stream);
