import { canvasFor } from '../core/text/canvas';
import { AS_FORMAT, printf } from '../core/text/printf';
import { warnOfTypos } from '../kernel/base/typos';
import { isWritable, type Writable } from '../kernel/host/writable';
import { type NodeWritable, send } from '../kernel/output/send';

/** The options of the callback form of `write`. */
export interface WriteOptions {
  /** The stream, which must have an open file descriptor. */
  stream: Writable;
  /** Is called with the text once the stream has accepted it, and also with the error if the write failed. */
  callback?: (text: string, error?: Error) => void;
}

/**
 * Formats its arguments for `stream`, as `console.log` does, and writes them with no added line break. Resolves with
 * the text once the stream has accepted it.
 */
export function write(stream: Writable, format?: unknown, ...args: unknown[]): Promise<string>;
/** Formats for `options.stream`, writes to it, and then calls `options.callback`. */
export function write(options: WriteOptions, format?: unknown, ...args: unknown[]): void;
export function write(target: Writable | WriteOptions, ...args: unknown[]): Promise<string> | undefined {
  const isStream = isWritable(target);
  const stream: NodeWritable = isStream ? target : target?.stream;
  if (!isWritable(stream)) throw new TypeError('Stream option must be writable');
  if (!isStream && typeof stream.fd !== 'number')
    throw new TypeError('Cannot write to stream, file descriptor not open');

  const text = printf(args, canvasFor(stream), AS_FORMAT);
  if (isStream) {
    return new Promise((resolve, reject) => send(stream, text, (error) => (error ? reject(error) : resolve(text))));
  }
  const { callback } = warnOfTypos('write', target, ['stream', 'callback']);
  // With no callback to hear of a failure, it stays the stream's own `error` event.
  if (callback) send(stream, text, (error) => (error ? callback(text, error) : callback(text)));
  else stream.write(text);
  return undefined;
}
