import type { Pen } from '../../kernel/sgr/pen';
import { NO_PEN } from '../../kernel/sgr/pen';
import { type Cells, INSIDE, measure } from '../columns/graphemes';
import { Passage } from '../columns/passage';

/**
 * A byte that was no UTF-8, which comes as a lone surrogate. It is a character of some code page, so it takes a
 * column.
 */
const STRAY_BYTE = /^[\udc80-\udcff]/;

/** Visits the graphemes of a text that has no controls. */
export function eachGrapheme(text: string, visit: (grapheme: string, width: number) => void): void {
  const cells: Cells = [];
  measure(text, cells);
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (cells[end] === INSIDE) end++;
    const grapheme = text.slice(start, end);
    visit(grapheme, cells[start] || (STRAY_BYTE.test(grapheme) ? 1 : 0));
  }
}

/** Visits the graphemes of a line with escape codes, each with the pen that it is written in. */
export function eachStyledGrapheme(line: string, visit: (grapheme: string, width: number, pen: Pen) => void): void {
  const { plain, marks } = new Passage(line);
  let pen = NO_PEN;
  let copied = 0;
  for (const { at, effect } of [...marks, { at: plain.length, effect: null }]) {
    eachGrapheme(plain.slice(copied, at), (grapheme, width) => visit(grapheme, width, pen));
    copied = at;
    pen = effect?.applyTo(pen) ?? pen;
  }
}
