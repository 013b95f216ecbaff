/** The sequences that draw some rows at the end of a terminal, and take them away again. */

import { measure } from '../core/columns/graphemes';
import { textWidth } from '../core/columns/width';
import { clear, cursor } from '../core/escapes/screen';
import { strip } from '../core/escapes/strip';
import { reflows, type Size } from './screen';

/** With wrapping off, a row stays one row even where the terminal measures it wider than we do. */
const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];

/** Erasing below from the top left corner makes tmux and others copy the screen to the scrollback. */
const ERASE_FROM_HERE = `${clear.line}${cursor.right()}${clear.down}\r`;

/** The cursor rests no further right, so that a narrower terminal does not carry it to another row. */
const LAST_REST_COLUMN = 15;

/** The first blank column of a row, where the cursor covers no spinner. */
function restColumnOf(row: string): number {
  const column = textWidth(strip(row).split(' ', 1)[0]);
  return column > LAST_REST_COLUMN ? 0 : column;
}

/** The rows that `row` takes once a terminal has wrapped it to `columns`. */
function heightOf(row: string, columns: number): number {
  const cells: number[] = [];
  measure(strip(row), cells);
  let height = 1;
  let used = 0;
  for (const width of cells.filter((cell) => cell > 0)) {
    if (used + width > columns) [height, used] = [height + 1, 0];
    used += width;
  }
  return height;
}

/** Synchronized output: a terminal shows all between these at once, or ignores them if it lacks the mode. */
export const [UPDATE_START, UPDATE_END] = ['\x1b[?2026h', '\x1b[?2026l'];

/** The rows that a live region shows at one moment. */
export class Frame {
  private readonly rows: readonly string[];
  private readonly size: Size;
  /**
   * The row in which the cursor waits. At the last, Ctrl-C and a narrower terminal leave the rows
   * in order. A tall frame has it at the first, or a shorter terminal would push rows into the scrollback.
   */
  private readonly restRow: number;

  constructor(rows: readonly string[], size: Size) {
    this.rows = rows;
    this.size = size;
    this.restRow = 2 * rows.length > size.rows ? 0 : rows.length - 1;
  }

  /** Draws the rows and goes on below them. */
  get lasting(): string {
    return `${this.body()}\n`;
  }

  get drawing(): string {
    const { rows, restRow } = this;
    return `${this.body()}\r${cursor.move(restColumnOf(rows[restRow]), restRow + 1 - rows.length)}`;
  }

  erasing({ columns }: Size): string {
    const above = this.rows.slice(0, this.restRow);
    const hasGrown = columns < this.size.columns && reflows();
    const height = hasGrown ? above.reduce((sum, row) => sum + heightOf(row, columns), 0) : above.length;
    return `\r${cursor.up(height)}${ERASE_FROM_HERE}`;
  }

  private body(): string {
    return `\r${ERASE_FROM_HERE}${WRAP_OFF}${this.rows.join('\r\n')}${WRAP_ON}`;
  }
}
