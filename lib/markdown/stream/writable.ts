import type { Writable } from 'node:stream';
import type { TerminalStream } from '../../core/live/terminal-stream';
import { ChunkDecoder } from '../../core/output/chunk-text';
import { type Relay, relayTo } from '../../core/output/relay';
import { checkKeys } from '../../kernel/base/errors';
import { stdout } from '../../kernel/host/process';
import type { StatusOptions } from '../../status/options';
import { LOOK_OPTIONS } from '../draw/page';
import type { LookOptions } from '../look-types';
import { MarkdownPrinter } from './printer';

/** The options of `createMarkdownStream`. */
export interface MarkdownStreamOptions
  extends Pick<StatusOptions, 'frequency' | 'width' | 'live' | 'signals' | 'readline'>,
    LookOptions {
  /** Where the Markdown is drawn. The default is stdout. It is never ended. */
  stream?: TerminalStream | undefined;
}

/**
 * Returns a Writable that draws Markdown as it arrives, in strings or UTF-8 bytes. Each finished part is printed
 * once, and on a terminal the unfinished end is redrawn below.
 * @example
 * const { pipeline } = require('node:stream/promises');
 * const { createMarkdownStream } = require('ttytint/markdown');
 * pipeline(['# Ti', 'tle\n\n- o', 'ne\n- two'], createMarkdownStream());
 */
export function createMarkdownStream(options: MarkdownStreamOptions = {}): Writable {
  checkKeys('createMarkdownStream', options, [
    'stream',
    'frequency',
    'width',
    'live',
    'signals',
    'readline',
    ...LOOK_OPTIONS,
  ]);
  const stream = options.stream ?? (stdout() as TerminalStream);
  const decoder = new ChunkDecoder();
  const takeWaiting = (): string =>
    relay
      .takeWaiting()
      .map(({ chunk, encoding }) => decoder.decode(chunk, encoding))
      .join('') + decoder.flush();
  const printer = new MarkdownPrinter({ ...options, stream }, takeWaiting);
  // A string may end in half of a character, which bytes could not hold.
  const relay: Relay = relayTo(
    stream,
    { decodeStrings: false },
    { write: (chunk, encoding) => printer.push(decoder.decode(chunk, encoding)), end: printer.end },
  );
  return relay.writable;
}
