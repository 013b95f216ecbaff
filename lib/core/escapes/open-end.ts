/** For text that arrives in pieces: the sequence that the end of a piece cuts short. */
import { awaitsMore, findSequence, hasC1, scanSequence } from '../../kernel/escapes/scanner';

/** What is kept of a sequence that is too long to hold back: enough of each end for the scanner to carry on inside it. */
export const KEPT_HEAD = 2;
/** The same, of its end. */
export const KEPT_TAIL = 2;

/** Where the sequence that awaits more text starts, and the run of unfinished ones that leads to it. */
export function findOpenEnd(text: string): { runStart: number; lastStart: number } {
  // No sequence reaches past a line break.
  const offset = text.lastIndexOf('\n') + 1;
  const line = text.slice(offset);
  const withC1 = hasC1(line);
  let runStart = 0;
  let unfinishedEnd = -1;
  for (let start = findSequence(line, 0, withC1); start >= 0; ) {
    if (start !== unfinishedEnd) runStart = start;
    const end = scanSequence(line, start);
    if (awaitsMore(line, start, end)) return { runStart: offset + runStart, lastStart: offset + start };
    unfinishedEnd = -end;
    start = findSequence(line, Math.abs(end), withC1);
  }
  return { runStart: text.length, lastStart: text.length };
}
