import type { Writable } from 'node:stream';
import { checkKeys } from '../../core/base/errors';
import { isStandardStream, queueOf } from '../../core/host/internals';
import { listenersOf } from '../../core/host/listeners';
import { stdout } from '../../core/host/process';
import { streams } from '../../core/host/runtime';
import type { TerminalStream } from '../../core/live/terminal-stream';
import type { Entry } from '../../core/output/backlog';
import { ChunkDecoder } from '../../core/output/chunk-text';
import { whenDrained } from '../../core/output/drain';
import type { NodeWritable } from '../../core/output/send';
import type { StatusOptions } from '../../status/options';
import { MarkdownPrinter } from './printer';

/** The options of `createMarkdownStream`. */
export interface MarkdownStreamOptions
  extends Pick<StatusOptions, 'frequency' | 'width' | 'live' | 'signals' | 'readline'> {
  /** Where the Markdown is drawn. The default is stdout. It is never ended. */
  stream?: TerminalStream;
}

/** Calls `done` with what `work` throws, or else calls `next`. */
function guarded(work: () => void, done: (error: Error) => void, next: () => void): void {
  try {
    work();
  } catch (error) {
    done(error as Error);
    return;
  }
  next();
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
  checkKeys('createMarkdownStream', options, ['stream', 'frequency', 'width', 'live', 'signals', 'readline']);
  const stream = (options.stream ?? stdout()) as NodeWritable;
  const decoder = new ChunkDecoder();
  /** How many of the next chunks were printed at an exit, a signal or an error, while they still waited in the Writable. */
  let skipped = 0;
  function takeWaiting(): string {
    const entries = queueOf<Entry>(writable).slice(skipped);
    skipped += entries.length;
    return entries.map(({ chunk, encoding }) => decoder.decode(chunk, encoding)).join('') + decoder.flush();
  }
  const printer = new MarkdownPrinter({ ...options, stream }, takeWaiting);
  const afterDrain = (done: () => void) => (): void => whenDrained(stream, done);
  const fail = (error: unknown): unknown => writable.destroy(error as Error);

  const writable: Writable = new (streams().Writable)({
    // A string may end in half of a character, which bytes could not hold.
    decodeStrings: false,
    write(chunk, encoding, done) {
      const text = skipped > 0 ? '' : decoder.decode(chunk, encoding);
      skipped = Math.max(0, skipped - 1);
      guarded(() => printer.push(text), done, afterDrain(done));
    },
    final: (done) => guarded(printer.end, done, afterDrain(done)),
    destroy(error, done) {
      listenersOf(stream, 'error').delete(fail);
      guarded(
        printer.end,
        (later) => done(error ?? later),
        () => done(error),
      );
    },
  });
  // A standard stream has its own way of ending when its reader goes.
  if (!isStandardStream(stream)) listenersOf(stream, 'error').add(fail);
  return writable;
}
