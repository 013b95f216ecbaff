import { warnOfTypos } from '../base/typos';
import { isWritable, type Writable } from '../host/writable';
import { type NodeWritable, send } from '../output/send';
import { knownLevel } from '../target/levels';
import { canvasOf } from '../text/canvas';
import { AS_FORMAT, printf } from '../text/printf';
import type { Renderer } from '../text/renderer';

/** The options of the callback form of `write`. */
export interface WriteOptions {
  /** The stream, which must have an open file descriptor. */
  stream: Writable;
  /** Is called with the text once the stream has accepted it, and also with the error if the write failed. */
  callback?: ((text: string, error?: Error) => void) | undefined;
}

/** The two ways to call `write`. */
export interface Write {
  /**
   * Formats its arguments for `stream`, as `console.log` does, and writes them with no added line break. Resolves with
   * the text once the stream has accepted it.
   */
  (stream: Writable, format?: unknown, ...args: unknown[]): Promise<string>;
  /** Formats for `options.stream`, writes to it, and then calls `options.callback`. */
  (options: WriteOptions, format?: unknown, ...args: unknown[]): void;
}

/** The `write` of the package that has `renderer`. */
export function writeOf(renderer: Renderer): Write {
  return ((target: Writable, ...args: unknown[]) => write(renderer, target, args)) as Write;
}

function write(renderer: Renderer, target: Writable | WriteOptions, args: unknown[]): Promise<string> | undefined {
  const isStream = isWritable(target);
  const stream: NodeWritable = isStream ? target : target?.stream;
  if (!isWritable(stream)) throw new TypeError('Stream option must be writable');
  if (!isStream && typeof stream.fd !== 'number')
    throw new TypeError('Cannot write to stream, file descriptor not open');

  const text = printf(renderer, args, canvasOf(renderer.targetOf(stream, knownLevel(stream))), AS_FORMAT);
  if (isStream) {
    return new Promise((resolve, reject) => send(stream, text, (error) => (error ? reject(error) : resolve(text))));
  }
  const { callback } = warnOfTypos('write', target, ['stream', 'callback']);
  // With no callback to hear of a failure, it stays the stream's own `error` event.
  if (callback) send(stream, text, (error) => (error ? callback(text, error) : callback(text)));
  else stream.write(text);
  return undefined;
}
