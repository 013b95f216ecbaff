/** A text as the rows of a picture. */

import { expandTabs, mapText, separateLines } from '../core/columns/lines';
import { textWidth } from '../core/columns/width';
import { showControl, showControlsAndSeparators } from '../core/escapes/controls';
import { type Cell, cellRows } from '../core/player/grid';

/** The most rows of a picture. A browser is slow with more, and nobody reads them as a picture. */
export const MOST_ROWS = 2000;
/** A longer line wraps. */
export const MOST_COLUMNS = 500;

/** Throws if a picture would have more than `MOST_ROWS`. */
export function checkRows(count: number): void {
  if (count > MOST_ROWS) throw new RangeError('The picture is too large: it would have more than 2,000 rows');
}

/** `text` with all that XML cannot hold as visible escapes. */
export function representable(text: string): string {
  return showControlsAndSeparators(text)
    .replace(/[\ufffe\uffff]/g, showControl)
    .toWellFormed();
}

/** The rows that `text` takes in `columns`. A last line break starts no row. */
export function rowsOf(text: string, columns: number): Cell[][] {
  const limit = Math.min(columns, MOST_COLUMNS);
  checkRows(text.split('\n', MOST_ROWS + 2).length - 1);
  const shown = mapText(text.replaceAll('\r\n', '\n'), representable);
  checkRows(textWidth(shown) / limit);
  const lines = expandTabs(separateLines(shown)).split('\n');
  if (lines.length > 1 && textWidth(lines[lines.length - 1]) === 0) lines.pop();
  const rows = lines.flatMap((line) => cellRows(line, limit));
  checkRows(rows.length);
  return rows;
}
