import { FULL } from '../console/edition';
import type { Styled } from '../core/text/styled';
import { startAuto } from '../kernel/auto/standard-streams';
import { afterSnapshot } from '../kernel/host/process';

declare global {
  namespace NodeJS {
    interface WriteStream {
      /** Writes a chunk. With `ttytint/auto`, that may be a styled value. */
      write(chunk: Uint8Array | string | Styled, callback?: (error?: Error | null) => void): boolean;
      /** Writes a chunk in an encoding. */
      write(chunk: Uint8Array | string, encoding?: string, callback?: (error?: Error | null) => void): boolean;
      /** Ends the stream. With `ttytint/auto`, the last chunk may be a styled value. */
      end(
        chunk?: Uint8Array | string | Styled | (() => void),
        encoding?: string | (() => void),
        callback?: () => void,
      ): this;
    }
  }
}

/**
 * Calls `init`, has strings carry their styles, and has stdout and stderr take out what they cannot show. Importing
 * this entry does that too, so call it only after `restore()`, or in a `main` that a test runs.
 * @example
 * require('ttytint/auto');
 * const { ansi } = require('ttytint');
 * console.error(`cannot open ${ansi('config.json').red}`);
 */
export function auto(): void {
  startAuto(FULL, false);
}

auto();
afterSnapshot(auto);
