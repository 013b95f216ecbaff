/** A finished line as a terminal shows it: in rows of graphemes, each with its look. */

import type { Pen } from '../../kernel/sgr/pen';
import { type Appearance, appearanceOf } from '../sgr/appearance';
import { eachStyledGrapheme } from './graphemes';

/** One grapheme on the screen. */
export interface Cell {
  text: string;
  readonly width: number;
  readonly look: Appearance;
  /** The codes that give it that look, and its link. */
  readonly pen: Pen;
}

/** The rows that `line` takes in `columns`. It has no tab or line break, and takes one row at least. */
export function cellRows(line: string, columns: number): Cell[][] {
  const rows: Cell[][] = [[]];
  let [used, last] = [0, undefined as { pen: Pen; look: Appearance } | undefined];
  eachStyledGrapheme(line, (text, width, pen) => {
    if (used > 0 && used + width > columns) {
      rows.push([]);
      used = 0;
    }
    const row = rows[rows.length - 1];
    if (last?.pen !== pen) last = { pen, look: appearanceOf(pen) };
    if (width > 0) row.push({ text, width, look: last.look, pen });
    else if (row.length > 0) row[row.length - 1].text += text;
    used += width;
  });
  return rows;
}
