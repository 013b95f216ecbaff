import { knownLevel } from '../core/stream/levels';
import { AS_FORMAT, printf } from '../core/text/printf';
import { CANVASES } from '../core/text/render';

/** The part of a Node `Writable` that is needed, so that the types stand without Node's. */
export interface Writable {
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

export interface WriteOptions {
  /** Must have an open file descriptor. */
  stream: Writable;
  callback?: (text: string, error?: Error) => void;
}

interface NodeWritable extends Writable {
  readonly fd?: number | null;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly errored?: Error | null;
  on?(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

/** Formats for `stream` and writes to it. Settles with the text once the stream has taken it. */
export function write(stream: Writable, format?: unknown, ...args: unknown[]): Promise<string>;
/** Formats for `options.stream`, writes to it, and then calls `options.callback`. */
export function write(options: WriteOptions, format?: unknown, ...args: unknown[]): void;
export function write(target: Writable | WriteOptions, ...args: unknown[]): Promise<string> | undefined {
  const isStream = isWritable(target);
  const stream: NodeWritable = isStream ? target : target?.stream;
  if (!isWritable(stream)) throw new TypeError('Stream option must be writable');
  if (!isStream && typeof stream.fd !== 'number')
    throw new TypeError('Cannot write to stream, file descriptor not open');

  const text = printf(args, CANVASES[knownLevel(stream)], AS_FORMAT);
  if (isStream) {
    return new Promise((resolve, reject) => send(stream, text, (error) => (error ? reject(error) : resolve(text))));
  }
  const { callback } = target;
  // With no callback to hear of a failure, it stays the stream's own `error` event.
  if (callback) send(stream, text, (error) => (error ? callback(text, error) : callback(text)));
  else stream.write(text);
  return undefined;
}

export function isWritable(value: unknown): value is Writable {
  return typeof (value as Writable | undefined)?.write === 'function';
}

type Settle = (error?: Error | null) => void;

function closedError(): Error {
  return Object.assign(new Error('Cannot write to a stream that is closed'), { code: 'ERR_STREAM_DESTROYED' });
}

function send(stream: NodeWritable, text: string, settle: Settle): void {
  if (stream.errored || stream.destroyed || stream.writableEnded) {
    queueMicrotask(() => settle(stream.errored ?? closedError()));
    return;
  }
  const watch = watches.get(stream) ?? new Watch(stream);
  watch.pending.add(settle);
  try {
    stream.write(text, (error) => {
      // An errored stream is about to emit `error`, which would crash with nobody listening.
      if (!(error && stream.errored)) watch.finish(settle, error);
    });
  } catch (error) {
    watch.finish(settle, error as Error);
  }
}

const watches = new WeakMap<Writable, Watch>();

/** One pair of listeners for all the writes that a stream has yet to take, however many. */
class Watch {
  readonly pending = new Set<Settle>();
  private readonly stream: NodeWritable;

  constructor(stream: NodeWritable) {
    this.stream = stream;
    watches.set(stream, this);
    stream.on?.('error', this.fail);
    stream.on?.('close', this.fail);
  }

  finish(settle: Settle, error?: Error | null): void {
    if (!this.pending.delete(settle)) return;
    if (this.pending.size === 0) {
      watches.delete(this.stream);
      this.stream.off?.('error', this.fail);
      this.stream.off?.('close', this.fail);
    }
    settle(error);
  }

  private readonly fail = (cause?: unknown): void => {
    // A socket passes a boolean to `close`.
    const error = cause && cause !== true ? (cause as Error) : closedError();
    for (const settle of [...this.pending]) this.finish(settle, error);
  };
}
