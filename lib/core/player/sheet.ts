import { Row } from './row';

/** The most rows that the cursor reaches back over, and the most rows or columns that it moves at once. */
export const REACH = 1000;
/** The characters that the rows in reach may hold. They are counted again each time that a quarter more has come. */
const MOST_HELD = 500_000;
/** What a row has beyond this many columns is out of reach once it is written. */
export const LONGEST_ROW = 65_536;
/** Rows that are out of reach are turned into output this many at a time. */
const BATCH = 256;

const continues = (row: string | Row | undefined): boolean => typeof row === 'object' && row.continues;

/** The rows that can still change, with the cursor among them. Row numbers count from the start of the text. */
export class Sheet {
  /** It may be below the last row, since rows are made only when something is written. */
  row = 0;
  column = 0;
  /** The first row that the cursor can reach. */
  first = 0;
  /** Whether a wrapped line keeps the blanks at its end, so that wrapping it again gives the same rows. */
  keepsWrappedBlanks = false;
  /** The number of `rows[0]`. Those before it have become output. */
  private base = 0;
  private rows: (string | Row)[] = [''];
  private addedSinceCount = 0;
  private hasWrapped = false;
  private output = '';

  /** The number of the last row that exists. */
  get last(): number {
    return this.base + this.rows.length - 1;
  }

  /** Whether the cursor is at the start of an empty last row. */
  get isAtFreshRow(): boolean {
    return this.column === 0 && this.row === this.last && this.rows[this.rows.length - 1].length === 0;
  }

  /** The cursor's row. */
  current(): Row {
    this.makeRows();
    const row = this.rows[this.row - this.base];
    return typeof row === 'string' ? (this.rows[this.row - this.base] = new Row(row)) : row;
  }

  /** Moves the cursor, but not past both column `REACH` and the end of its row, which bounds the blanks that a move adds. */
  moveTo(row: number, column: number): void {
    const reached = row === this.row ? this.column : 0;
    this.row = Math.max(this.first, Math.min(row, this.last + REACH));
    this.column = Math.max(0, Math.min(column, Math.max(REACH, reached, this.rows[this.row - this.base]?.length ?? 0)));
  }

  /** Fills a fresh row with a line that opens and closes its own styles. */
  fill(line: string, timestamp: string): void {
    this.rows[this.rows.length - 1] = timestamp === '' ? line : Object.assign(new Row(line), { timestamp });
  }

  /** Goes to the start of the next row. */
  lineFeed(): void {
    this.row++;
    this.column = 0;
    this.makeRows();
  }

  /** Marks the cursor's row as one that the terminal has wrapped. */
  markWrapped(): void {
    this.current().continues = this.hasWrapped = true;
  }

  /** Erases columns of the cursor's row. A line is no longer wrapped through a row's erased end. */
  erase(from: number, to: number): void {
    const row = this.current();
    row.cells.erase(from, to);
    if (to !== Infinity) return;
    row.continues = false;
    if (from === 0) this.endLineBefore(this.row);
  }

  eraseRowsBelow(): void {
    this.rows.length = Math.min(this.rows.length, this.row - this.base + 1);
  }

  /** Adds `count` blank rows before `row`. */
  insertRows(row: number, count: number): void {
    if (row > this.last) return;
    this.endLineBefore(row);
    this.rows.splice(Math.max(row, this.first) - this.base, 0, ...Array<string>(count).fill(''));
    this.limitReach();
  }

  /** Takes out `count` rows from `row` on. */
  deleteRows(row: number, count: number): void {
    this.endLineBefore(row);
    this.rows.splice(Math.max(row, this.first) - this.base, count);
    if (this.last < this.first) this.rows.push('');
  }

  /** Puts the rows before `row` out of reach. */
  release(row: number): void {
    this.first = Math.max(this.first, Math.min(row, this.last));
  }

  /** Puts all rows out of reach, and starts again on the line after the last that shows anything. */
  startAfresh(): void {
    this.endLineBefore(this.last + 1);
    while (this.last >= this.first && String(this.rows.at(-1)) === '') this.rows.pop();
    this.restart(this.textOf([...this.rows, '']));
  }

  /** Puts all up to the cursor out of reach, and goes on in the same line. */
  breakRow(): void {
    this.restart(this.textOf(this.rows));
  }

  /** The text that has gone out of reach since the last call. */
  take(): string {
    this.writeOut();
    const { output } = this;
    this.output = '';
    return output;
  }

  /** The rows in reach from `from` up to `to` as text, with their wrapped lines joined. */
  peek(from: number, to: number): string {
    return this.textOf(this.rows.slice(from - this.base, to - this.base));
  }

  /** The last `count` rows in reach that show anything. */
  lastRows(count: number): string[] {
    const shown: string[] = [];
    for (let row = this.last; row >= this.first && shown.length < count; row--) {
      const text = String(this.rows[row - this.base]);
      if (text !== '' || shown.length > 0) shown.push(text);
    }
    return shown.reverse();
  }

  /** All that is left. Of the blank rows at the end, those stay that the cursor has not left upwards. */
  end(): string {
    const { rows } = this;
    while (this.last > this.row && String(rows.at(-1)) === '' && String(rows.at(-2)) === '') rows.pop();
    return this.output + this.textOf(rows);
  }

  private endLineBefore(row: number): void {
    const before = this.rows[row - 1 - this.base];
    if (row > this.first && typeof before === 'object') before.continues = false;
  }

  /** Rows with a line feed between them, but for those that the terminal wrapped. */
  private textOf(rows: readonly (string | Row)[]): string {
    if (!this.hasWrapped) return rows.join('\n');
    const textAt = (row: string | Row, index: number): string =>
      `${index === 0 || continues(rows[index - 1]) ? '' : '\n'}${typeof row === 'string' ? row : row.toString(this.keepsWrappedBlanks)}`;
    return rows.map(textAt).join('');
  }

  private restart(text: string): void {
    this.output += text;
    this.row = this.first = this.base = this.last + 1;
    this.rows = [''];
    this.column = 0;
  }

  private writeOut(): void {
    const gone = this.rows.splice(0, this.first - this.base);
    gone.push('');
    this.output += this.textOf(gone);
    this.base = this.first;
  }

  private makeRows(): void {
    const { rows } = this;
    if (this.row <= this.last) return;
    this.addedSinceCount += rows[rows.length - 1].length;
    while (this.last < this.row) rows.push('');
    this.limitReach();
  }

  private limitReach(): void {
    this.first = Math.max(this.first, this.last - REACH);
    const mustCount = this.addedSinceCount > MOST_HELD / 4;
    if (mustCount) {
      let row = this.last;
      for (let held = 0; row > this.first && (held += this.rows[row - 1 - this.base].length) <= MOST_HELD; ) row--;
      this.first = row;
      this.addedSinceCount = 0;
    }
    this.row = Math.max(this.row, this.first);
    if (mustCount || this.first - this.base >= BATCH) this.writeOut();
  }
}
