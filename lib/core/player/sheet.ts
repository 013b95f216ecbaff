import { Passage } from '../columns/passage';
import { NO_PEN } from '../sgr/pen';
import { Cells } from './cells';
import { eachGrapheme } from './graphemes';

/** The most rows that the cursor reaches back over, and the most rows or columns that it moves at once. */
export const REACH = 1000;
/** The most characters in the rows that it reaches. */
const MOST_HELD = 500_000;
/** What a row has beyond this many columns is out of reach once it is written. */
export const LONGEST_ROW = 65_536;

function cellsOf(row: string): Cells {
  const cells = new Cells();
  const { plain, marks } = new Passage(row);
  let pen = NO_PEN;
  let column = 0;
  let copied = 0;
  for (const { at, effect } of [...marks, { at: plain.length, effect: null }]) {
    eachGrapheme(plain.slice(copied, at), (grapheme, width) => {
      if (width > 0) cells.put(column, grapheme, width, pen);
      else cells.attach(column, grapheme);
      column += width;
    });
    copied = at;
    pen = effect?.applyTo(pen) ?? pen;
  }
  return cells;
}

/** The rows that can still change, with the cursor among them. A row stays a string until it is written over. */
export class Sheet {
  /** It may be below the last row, since rows are made only when something is written. */
  row = 0;
  column = 0;
  /** How many rows have gone out before the first that is held. */
  gone = 0;
  private rows: (string | Cells)[] = [''];
  /** The rows before this one are out of reach, and wait to go out. */
  private first = 0;
  /** The characters from `first` to the last row but one, as they were when each was left. */
  private held = 0;
  private sizes: number[] = [];
  private output = '';

  get top(): number {
    return this.first;
  }

  get height(): number {
    return this.rows.length - this.first;
  }

  get isAtFreshRow(): boolean {
    return this.column === 0 && this.row === this.rows.length - 1 && this.rows[this.row].length === 0;
  }

  /** The cursor's row. */
  cells(): Cells {
    this.makeRows();
    const row = this.rows[this.row];
    return typeof row === 'string' ? (this.rows[this.row] = cellsOf(row)) : row;
  }

  moveTo(row: number, column: number): void {
    this.row = Math.max(this.first, Math.min(row, this.rows.length - 1 + REACH));
    this.column = Math.max(0, Math.min(column, Math.max(REACH, this.column, this.rows[this.row]?.length ?? 0)));
  }

  /** Fills a fresh row with a line that opens and closes its own styles, and goes on below it. */
  addLine(line: string): void {
    this.rows[this.row] = line;
    this.lineFeed();
  }

  lineFeed(): void {
    this.row++;
    this.column = 0;
    this.makeRows();
  }

  eraseRowsBelow(): void {
    while (this.rows.length > this.row + 1) {
      this.rows.pop();
      this.held -= this.sizes.pop() as number;
    }
  }

  /** Puts all rows out of reach, and starts again on the line after the last that shows anything. */
  startAfresh(): void {
    const texts = this.rows.map(String);
    while (texts.length > this.first && texts.at(-1) === '') texts.pop();
    this.restart(texts.map((text) => `${text}\n`).join(''));
  }

  /** Puts all up to the cursor out of reach, and goes on in the same line. */
  breakRow(): void {
    this.restart(this.rows.join('\n'));
  }

  /** The text that has gone out of reach since the last call. */
  take(): string {
    const gone = this.rows.splice(0, this.first);
    const text = gone.length > 0 ? `${this.output}${gone.join('\n')}\n` : this.output;
    this.sizes.splice(0, this.first);
    this.row -= this.first;
    this.gone += this.first;
    this.first = 0;
    this.output = '';
    return text;
  }

  /** All that is left. Of the blank rows at the end, those stay that the cursor has not left upwards. */
  end(): string {
    const texts = this.rows.map(String);
    while (texts.length > this.row + 1 && texts.at(-1) === '' && texts.at(-2) === '') texts.pop();
    return this.output + texts.join('\n');
  }

  private restart(text: string): void {
    this.output += text;
    this.gone += this.rows.length;
    this.rows = [''];
    this.sizes = [];
    this.row = this.column = this.first = this.held = 0;
  }

  private makeRows(): void {
    const { rows, sizes } = this;
    while (rows.length <= this.row) {
      const { length } = rows[rows.length - 1];
      sizes.push(length);
      this.held += length;
      rows.push('');
      while (rows.length - this.first > REACH + 1 || this.held > MOST_HELD) {
        rows[this.first] = String(rows[this.first]);
        this.held -= sizes[this.first++];
      }
    }
  }
}
