import { repaint } from '../../kernel/escapes/repaint';
import { findSequence, hasC1, sequenceEnd } from '../../kernel/escapes/scanner';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { NO_PEN } from '../../kernel/sgr/pen';
import { textWidth } from './width';

const TAB_STOP = 8;

/** Turns each tab into the spaces up to the next stop. */
export function expandTabs(text: string, stop = TAB_STOP): string {
  if (!text.includes('\t')) return text;
  let column = 0;
  return mapText(text, (run) =>
    run.replace(/[^\t\n]+|[\t\n]/g, (piece) => {
      const shown = piece === '\t' ? ' '.repeat(stop - (column % stop)) : piece;
      column = piece === '\n' ? 0 : column + textWidth(shown);
      return shown;
    }),
  );
}

/** Changes the text between the sequences, and leaves those as they are. */
export function mapText(text: string, change: (run: string) => string): string {
  const withC1 = hasC1(text);
  let result = '';
  let copied = 0;
  for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
    const run = change(text.slice(copied, start));
    copied = sequenceEnd(text, start);
    result += run + text.slice(start, copied);
  }
  return result + change(text.slice(copied));
}

/** Changes each line, without its line break. */
export function mapLines(text: string, change: (line: string) => string): string {
  if (!text.includes('\n')) return change(text);
  return text
    .split(/(\r?\n)/)
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join('');
}

/** The same look, with each line opening and closing its own styles. */
export function separateLines(text: string): string {
  return text.includes('\n') ? repaint(text, NO_PEN, TRUECOLOR, TRUECOLOR) : text;
}

/** The width of the widest line of `text`, and the number of its lines. */
export function textSize(text: string): { columns: number; rows: number } {
  const lines = expandTabs(text).split('\n');
  return { columns: lines.reduce((widest, line) => Math.max(widest, textWidth(line)), 0), rows: lines.length };
}
