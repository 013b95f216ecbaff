/** The sequences that draw some rows at the end of a terminal, and take them away again. */

import { strip } from '../../kernel/escapes/strip';
import type { Variables } from '../../kernel/host/process';
import { truncateText } from '../columns/cut';
import { measure } from '../columns/graphemes';
import { textWidth } from '../columns/width';
import { clear, cursor } from '../escapes/cursor-codes';
import { reflows, type Size } from './terminal-stream';

/** With wrapping off, a row stays one row even where the terminal measures it wider than we do. */
const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];

/** Erasing below from the top left corner makes tmux and others copy the screen to the scrollback. */
export const ERASE_FROM_HERE = `${clear.line}${cursor.right()}${clear.down}\r`;

/** The columns that the terminal's echo of Ctrl-C takes, and one for the cursor after it. */
const ECHO_WIDTH = '^C '.length;

/** The rows that `row` takes once a terminal has wrapped it to `columns`. */
export function heightOf(row: string, columns: number): number {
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
   * Where the cursor waits, which is where a shell writes if the process dies: below the last row. In a tall
   * frame it waits after the first row, or a shorter terminal would push rows into the scrollback.
   */
  private readonly rest: { readonly row: number; readonly column: number };
  /** Whether it takes more than half of the screen. A shell's prompt would then land on its rows. */
  readonly isTall: boolean;

  /**
   * The first row of a tall frame is cut to leave room for the cursor, unless it `staysWhole`. A frame that
   * `hasInputBelow` leaves the cursor to that, and so never counts as tall.
   */
  constructor(rows: readonly string[], size: Size, staysWhole: boolean, hasInputBelow: boolean) {
    const lastColumn = Math.max(0, size.columns - ECHO_WIDTH);
    this.size = size;
    this.isTall = 2 * rows.length > size.rows && !hasInputBelow;
    this.rows = this.isTall && !staysWhole ? rows.with(0, truncateText(rows[0], lastColumn, { ellipsis: '' })) : rows;
    // Below the rows it rests after a space. On an empty row, the region of version 0.2.0 or 0.3.0 would take the terminal for free, and draw there.
    this.rest = this.isTall
      ? { row: 0, column: Math.min(textWidth(this.rows[0]), lastColumn) }
      : { row: rows.length, column: 1 };
  }

  /** Draws the rows and goes on below them. */
  get lasting(): string {
    return `${this.body()}\n`;
  }

  get drawing(): string {
    const { rows, rest } = this;
    return `${this.body()}\r${rest.row === rows.length ? '\n ' : cursor.move(rest.column, rest.row + 1 - rows.length)}`;
  }

  /** Whether the terminal has kept the size that it was drawn for. */
  fits({ columns, rows }: Size): boolean {
    return columns === this.size.columns && rows === this.size.rows;
  }

  /** Turns `before`, which is on the screen, into this frame by writing only the rows that differ. */
  updating(before: Frame): string {
    const { rows, rest } = this;
    let at = before.rest.row;
    /** A line feed scrolls at the bottom of the screen, where a move down would stop. */
    const goTo = (row: number): string => {
      const down = row - at;
      at = row;
      return `\r${down < 0 ? cursor.up(-down) : '\n'.repeat(down)}`;
    };
    let text = '';
    for (const [index, row] of rows.entries()) if (row !== before.rows[index]) text += goTo(index) + clear.line + row;
    if (rows.length < before.rows.length) text += goTo(rows.length) + ERASE_FROM_HERE;
    if (text === '') return '';
    return WRAP_OFF + text + WRAP_ON + goTo(rest.row) + (rest.row === rows.length ? ' ' : cursor.right(rest.column));
  }

  erasing({ columns }: Size, env: Variables): string {
    const above = this.rows.slice(0, this.rest.row);
    const hasGrown = columns < this.size.columns && reflows(env);
    const height = hasGrown ? above.reduce((sum, row) => sum + heightOf(row, columns), 0) : above.length;
    return `\r${cursor.up(height)}${ERASE_FROM_HERE}`;
  }

  private body(): string {
    return `\r${ERASE_FROM_HERE}${WRAP_OFF}${this.rows.join('\r\n')}${WRAP_ON}`;
  }
}
