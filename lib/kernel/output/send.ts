import { intercept } from '../host/intercept';
import { emitsNoClose } from '../host/internals';
import type { Writable } from '../host/writable';

/** What a stream of Node's has beside `write`, by which a failure can be noticed. */
export interface NodeWritable extends Writable {
  readonly fd?: number | null;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly errored?: Error | null;
  on?(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
}

type Settle = (error?: Error | null) => void;

function closedError(): Error {
  return Object.assign(new Error('Cannot write to a stream that is closed'), { code: 'ERR_STREAM_DESTROYED' });
}

/** Writes `text`, and calls `settle` exactly once: when the stream has taken it, has failed or has closed. */
export function send(stream: NodeWritable, text: string, settle: Settle): void {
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

/**
 * Calls `listener` when a stream that emits no `close` is destroyed. That is after any `error` event, which must
 * find its listener.
 */
function afterDestroy(stream: object, listener: () => void): () => void {
  return intercept<[error: unknown, done: (error?: unknown) => void]>(stream, '_destroy', (destroy, error, done) =>
    destroy(error, (outcome) => {
      done(outcome);
      setTimeout(listener);
    }),
  );
}

const watches = new WeakMap<Writable, Watch>();

/** One pair of listeners for all the writes that a stream has yet to take, however many. */
class Watch {
  readonly pending = new Set<Settle>();
  private readonly stream: NodeWritable;
  private readonly unhook: (() => void) | undefined;

  constructor(stream: NodeWritable) {
    this.stream = stream;
    watches.set(stream, this);
    stream.on?.('error', this.fail);
    stream.on?.('close', this.fail);
    if (emitsNoClose(stream)) this.unhook = afterDestroy(stream, () => this.fail(stream.errored));
  }

  finish(settle: Settle, error?: Error | null): void {
    if (!this.pending.delete(settle)) return;
    if (this.pending.size === 0) {
      watches.delete(this.stream);
      this.stream.off?.('error', this.fail);
      this.stream.off?.('close', this.fail);
      this.unhook?.();
    }
    settle(error);
  }

  private readonly fail = (cause?: unknown): void => {
    // A socket passes a boolean to `close`.
    const error = cause && cause !== true ? (cause as Error) : closedError();
    for (const settle of [...this.pending]) this.finish(settle, error);
  };
}
