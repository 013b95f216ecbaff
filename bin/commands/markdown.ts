import type { LookOptions } from '../../lib/markdown/look-types';
import { MarkdownPrinter } from '../../lib/markdown/stream/printer';
import { strayGuesser } from '../input/bytes';
import type { Filter } from '../input/filter';
import { isRegularFile } from '../input/read';

/** A longer file is drawn in pieces of this many characters, to keep the memory bounded. */
const LONGEST_WHOLE = 5_000_000;

/**
 * Gives the filter for each file, which draws on stdout itself since it redraws its last rows. Each file is a text of
 * its own. A regular one is read whole, so that a link's definition at its end is found.
 */
export function markdownFilters(options: LookOptions, warn: (problem: string) => void): (file: string) => Filter {
  const printer = new MarkdownPrinter({ ...options, stream: process.stdout });
  const guess = strayGuesser(warn);
  return (file) => {
    const isWhole = isRegularFile(file);
    let held = '';
    return {
      push(chunk, isLast) {
        held += guess(chunk);
        if (isWhole && !isLast && held.length < LONGEST_WHOLE) return '';
        try {
          printer.push(held);
        } finally {
          held = '';
          if (isLast) printer.end();
        }
        return '';
      },
    };
  };
}
