/**
 * One pipe of the system, and the standard streams that lead into it. After `2>&1` there are two.
 *
 * Node queues what a full pipe will not take, and drops that queue on a crash, a signal or `process.exit`. So we do the
 * writing ourselves, whoever the text is from. A write waits for a reader that is reading. Once the reader has
 * stalled, text stays in a backlog and the program goes on, as it would on plain Node.
 */
import { attempt } from '../../kernel/base/attempt';
import { intercept } from '../../kernel/host/intercept';
import { isExiting } from '../../kernel/host/internals';
import { timers } from '../../kernel/host/runtime';
import { deferCallbacks, type Entry, handleOf, hasUnsentBytes, queueOf } from '../host/internals';
import { PROCESS } from '../target/surroundings';
import { Backlog } from './backlog';
import { endingOf } from './ending';
import { signalWatch, type TextHolder } from './signals';

export type StandardPipe = NodeJS.WriteStream & { readonly fd: number };
type Done = (error?: Error) => void;

/** What kind of writer a pipe is given. */
export interface WriterOptions {
  /**
   * Whether the writer has backpressure of its own, as a Markdown stream has. Its writes then never block, and what
   * does not fit stays in the backlog.
   */
  readonly isAwaitable?: boolean;
  /** Whether the pipe may listen for signals while it has a backlog, so as to write that out first. */
  readonly hearsSignals?: boolean;
}

/** A reader that takes nothing for this long has stalled. */
const STALL_MS = 200;
/** With more than this in the backlog, a write waits even for a stalled reader. */
const MOST_BYTES = 16 * 1024 * 1024;
/** Whoever sent a signal wants the process gone, so its end waits only this long for the reader. */
const WAIT_AFTER_SIGNAL_MS = 2000;
const LONGEST_POLL_MS = 32;

/** At the end a copy of version 0.5.0 writes out Node's queue, and would repeat the writes that we have taken from it. */
function emptyEntries(entries: readonly Entry[]): void {
  for (const entry of entries) Object.assign(entry, { chunk: '' });
}

export class Pipe {
  private readonly backlog = new Backlog();
  /** For each stream, how many of the writes in Node's queue we have already copied to the backlog. */
  private readonly streams = new Map<StandardPipe, number>();
  /** By stream, the function that completes the write whose bytes are not out yet. */
  private readonly unfinished = new Map<StandardPipe, Done>();
  /** The callbacks that wait for bytes to go out, oldest first. Each is due once `total` bytes have been written. */
  private readonly waiting: { readonly total: number; resume(): void }[] = [];
  private readonly holder: TextHolder = { isLast: true, flush: (isFatal) => this.hearSignal(isFatal) };
  /** Set during a write that is ttytint's own. */
  private writer: WriterOptions | undefined;
  private hearsSignals = false;
  private isStalled = false;
  private isPolling = false;
  private failure: Error | undefined;
  /**
   * The time at which an ending process stops waiting for the reader. A signal sets it to undefined, so that the limit
   * counts from the start of the wait.
   */
  private deadline: number | undefined = Infinity;

  takeOver(stream: StandardPipe): void {
    this.streams.set(stream, 0);
    stream._writev = undefined;
    stream._write = (chunk, encoding, done) => {
      const taken = this.streams.get(stream) as number;
      for (const other of this.streams.keys()) if (other !== stream) this.takeQueue(other);
      if (taken > 0) this.streams.set(stream, taken - 1);
      else this.backlog.add(stream.fd, chunk, encoding);
      this.flush();
      // Our own writers pass no callback, so nothing is gained by keeping the stream busy.
      if (this.backlog.size === 0 || this.writer) done(this.takeFailure());
      else this.finishLater(stream, done);
    };
    intercept<[unknown]>(stream, '_final', (final, done) => this.whenEmpty(() => final(done)));
    endingOf(PROCESS).lateAtExit.add(this.finish);
  }

  /** The function that writes to `stream`. It calls `write`, so that a patch of that method sees the text. */
  writerFor(stream: StandardPipe, options: WriterOptions): (text: string) => unknown {
    this.hearsSignals ||= options.hearsSignals !== false;
    // The pipe may first fill with text that is written because of a signal.
    signalWatch().add(this.holder, this.hearsSignals && this.backlog.size > 0);
    return (text) => {
      this.writer = options;
      try {
        return stream.write(text);
      } finally {
        if (this.takeQueue(stream)) this.flush();
        this.writer = undefined;
      }
    };
  }

  /** Calls `resume` once all that is in the backlog now is out. */
  whenEmpty(resume: () => void): void {
    if (this.backlog.size === 0) resume();
    else this.waiting.push({ total: this.backlog.total, resume });
  }

  /** Completes a write when its bytes are out. Until then Node queues later writes, so we fetch each from its queue. */
  private finishLater(stream: StandardPipe, done: Done): void {
    const undo = intercept(stream, 'write', (write, ...args) => {
      const result = write(...args);
      if (this.takeQueue(stream)) this.flush();
      // Complete the write now if possible. Otherwise a synchronous loop would pile up finished writes in Node's queue.
      if (this.backlog.size === 0 && !this.failure && stream.writableLength > MOST_BYTES)
        deferCallbacks(stream, finish);
      return result;
    });
    const finish: Done = (error) => {
      if (this.unfinished.get(stream) !== finish) return;
      this.unfinished.delete(stream);
      undo();
      // After an error Node drops its queue.
      if (error) this.streams.set(stream, 0);
      done(error);
    };
    this.unfinished.set(stream, finish);
    this.whenEmpty(finish);
  }

  /** Copies the writes that wait in Node into the backlog, and tells whether there were any. */
  private takeQueue(stream: StandardPipe): boolean {
    if (stream.writableLength === 0) return false;
    const taken = this.streams.get(stream) as number;
    const entries = queueOf(stream, taken);
    for (const { chunk, encoding } of entries) this.backlog.add(stream.fd, chunk, encoding);
    this.streams.set(stream, taken + entries.length);
    if (isExiting()) emptyEntries(entries);
    return entries.length > 0;
  }

  /**
   * Whether no write that Node began is still under way. Only Node can finish such a write, and our text would land in
   * the middle of it.
   */
  private get mayWrite(): boolean {
    for (const stream of this.streams.keys()) if (hasUnsentBytes(stream)) return false;
    return this.backlog.size > 0;
  }

  /** Writes what the pipe has room for. If it `mayWait`, it goes on for as long as the reader does. */
  private flush(mayWait = !this.writer?.isAwaitable): void {
    const { backlog } = this;
    try {
      while (this.mayWrite) {
        if (backlog.writeNext(mayWait && !this.isStalled ? STALL_MS : 0)) this.isStalled = false;
        else if (mayWait && backlog.size > MOST_BYTES && !isExiting()) this.block(() => backlog.writeNext(Infinity));
        else break;
      }
    } catch (error) {
      this.failure = error as Error;
    }
    this.isStalled ||= mayWait && this.mayWrite;
    if (isExiting()) this.waitAtEnd();
    else if (backlog.size > 0) this.pollAfter(1);
  }

  /**
   * Runs a blocking `wait` with our signal listener removed. The listener could not run meanwhile, and would only keep
   * a signal from ending the process.
   */
  private block(wait: () => unknown): void {
    // The watch may be that of an older copy.
    if (signalWatch().stepAside) signalWatch().stepAside(wait);
    else wait();
  }

  private takeFailure(): Error | undefined {
    const { failure } = this;
    this.failure = undefined;
    return failure;
  }

  /** Node tells nobody when a pipe has room, so a timer tries again, and ever less often. */
  private pollAfter(delay: number): void {
    if (this.isPolling) return;
    this.isPolling = true;
    signalWatch().add(this.holder, this.hearsSignals);
    timers().setTimeout(() => {
      const { backlog, waiting, unfinished } = this;
      const { size } = backlog;
      this.flush(false);
      this.isPolling = false;
      if (backlog.size > 0) this.pollAfter(backlog.size < size ? 1 : Math.min(2 * delay, LONGEST_POLL_MS));
      else signalWatch().add(this.holder, false);
      const error = this.takeFailure();
      if (error && unfinished.size === 0) [...this.streams.keys()][0].destroy(error);
      if (error) for (const finish of unfinished.values()) finish(error);
      while (waiting[0]?.total <= backlog.total - backlog.size) waiting.shift()?.resume();
    }, delay);
  }

  private hearSignal(isFatal: boolean): void {
    this.deadline = undefined;
    if (isFatal) this.finish();
  }

  private readonly finish = (): void => {
    for (const stream of this.streams.keys()) {
      this.takeQueue(stream);
      emptyEntries(queueOf(stream, 0));
    }
    this.waitAtEnd();
  };

  private waitAtEnd(): void {
    if (!this.mayWrite) return;
    const deadline = (this.deadline ??= Date.now() + WAIT_AFTER_SIGNAL_MS);
    // A child that shared the pipe may have made it block, and then no deadline would be kept.
    if (deadline < Infinity) for (const stream of this.streams.keys()) handleOf(stream)?.setBlocking?.(false);
    this.block(() => {
      while (this.mayWrite && attempt(() => this.backlog.writeNext(deadline - Date.now())));
    });
  }
}
