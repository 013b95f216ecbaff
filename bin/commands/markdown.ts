import { MarkdownPrinter } from '../../lib/markdown/stream/printer';
import { strayGuesser } from '../input/bytes';
import type { Filter } from '../input/filter';

/** The filter that draws Markdown on stdout itself, since it redraws its last rows. Each file is a text of its own. */
export function markdownFilter(warn: (problem: string) => void): Filter {
  const printer = new MarkdownPrinter({ stream: process.stdout });
  const guess = strayGuesser(warn);
  return {
    push(chunk, isLast) {
      try {
        printer.push(guess(chunk));
      } finally {
        if (isLast) printer.end();
      }
      return '';
    },
  };
}
