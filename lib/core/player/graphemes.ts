import { type Cells, INSIDE, measure } from '../columns/graphemes';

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
