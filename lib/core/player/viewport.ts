import { REACH, Sheet } from './sheet';

/** The size of a terminal. `Infinity` stands for a measure that is not known. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** Where the height is not known, a text with more lines than this may have scrolled. */
const SHORTEST_SCREEN = 24;
const ALL_ROWS = { first: 0, last: Infinity };

/** The part of a sheet that is on the screen. It turns the screen's positions and scrolling into rows of the sheet. */
export class Viewport {
  readonly sheet = new Sheet();
  size: TerminalSize;
  /** The rows that scroll, counted from the top of the screen. */
  margins = ALL_ROWS;
  /** The row of the sheet at the top of the screen. With no known height it stays where the screen started. */
  top = 0;
  private mayHaveScrolled = false;

  constructor(size: TerminalSize) {
    this.size = size;
  }

  /** The cursor's place, in the form that `restore` takes. */
  get position(): { row: number; column: number } {
    return { row: this.sheet.row - (this.hasHeight ? this.top : 0), column: this.sheet.column };
  }

  restore({ row, column }: Viewport['position']): void {
    this.moveTo(row + (this.hasHeight ? this.top : 0), column);
  }

  /** Moves to a row of the sheet, as far as the screen allows. */
  moveTo(row: number, column: number): void {
    const { columns, rows } = this.size;
    this.sheet.moveTo(Math.min(row, this.top + rows - 1), Math.min(column, columns - 1));
  }

  /** Moves to a row of the screen. Where nobody can know which row that is, a new screen starts below. */
  goTo(row: number, column: number): void {
    if (!this.isTopKnown) this.clear();
    this.moveTo(this.top + row, column);
  }

  /** Starts a blank screen below all that was written, so that clearing loses nothing. */
  clear(): void {
    this.sheet.startAfresh();
    this.top = this.sheet.row;
    this.mayHaveScrolled = false;
  }

  /** Erases the rows from the top of the screen to the one above the cursor. */
  eraseRowsAbove(): void {
    const { sheet } = this;
    const { row } = sheet;
    for (sheet.row = this.top; sheet.row < row; sheet.row++) sheet.erase(0, Infinity);
    sheet.row = row;
  }

  resetMargins(): void {
    this.margins = ALL_ROWS;
  }

  lineFeed(): void {
    const { sheet } = this;
    if (this.hasHeight && sheet.row === this.bottom) {
      this.scrollUp(1);
      sheet.column = 0;
      sheet.current();
      return;
    }
    sheet.lineFeed();
    if (this.hasHeight) this.follow();
    else if (sheet.row - this.top >= SHORTEST_SCREEN) this.mayHaveScrolled = true;
  }

  /** Moves down in the same column, and scrolls at the bottom. */
  index(): void {
    const { column } = this.sheet;
    this.lineFeed();
    this.moveTo(this.sheet.row, column);
  }

  /** Moves up in the same column, and scrolls at the top. */
  reverseIndex(): void {
    const { row, column } = this.sheet;
    if (this.isTopKnown && row === this.top + this.margins.first) this.scrollDown(1);
    else this.moveTo(row - 1, column);
  }

  /** What scrolls off the top of the whole screen is kept, as in a terminal's scrollback. */
  scrollUp(count: number): void {
    const { sheet, margins, bottom } = this;
    if (margins.first > 0 && this.isTopKnown) {
      this.deleteLines(this.top + margins.first, count);
      return;
    }
    const { row, column } = sheet;
    const lines = Math.min(count, bottom - this.top + 1);
    sheet.insertRows(bottom + 1, lines);
    this.top += lines;
    sheet.moveTo(row + lines, column);
    if (this.hasHeight) this.follow();
  }

  scrollDown(count: number): void {
    if (this.isTopKnown) this.insertLines(this.top + this.margins.first, count);
    else this.moveTo(this.sheet.row - count, this.sheet.column);
  }

  /** Inserts blank lines at a row of the sheet. Those pushed past the bottom are lost. */
  insertLines(row: number, count: number): void {
    const { sheet, bottom } = this;
    const lines = Math.min(count, bottom - row + 1);
    if (lines <= 0) return;
    sheet.deleteRows(Math.min(bottom + 1 - lines, sheet.last + 1), lines);
    sheet.insertRows(row, Math.min(lines, Math.max(1, REACH - (sheet.last - row))));
  }

  deleteLines(row: number, count: number): void {
    const { sheet, bottom } = this;
    const lines = Math.min(count, bottom - row + 1);
    if (lines <= 0) return;
    sheet.insertRows(bottom + 1, lines);
    sheet.deleteRows(row, lines);
  }

  private get hasHeight(): boolean {
    return this.size.rows !== Infinity;
  }

  private get isTopKnown(): boolean {
    return !this.mayHaveScrolled && this.top >= this.sheet.first;
  }

  /** The last row of the sheet that scrolls. */
  private get bottom(): number {
    return this.mayHaveScrolled ? Infinity : this.top + Math.min(this.margins.last, this.size.rows - 1);
  }

  /** Keeps the cursor on a screen of known height, and lets go of the rows above that. */
  private follow(): void {
    this.sheet.current();
    this.top = Math.max(this.top, this.sheet.row - this.size.rows + 1);
    this.sheet.release(this.top);
  }
}
