import { TRUECOLOR } from '../../kernel/sgr/level';
import { closePen, NO_PEN, openPen, type Pen } from '../../kernel/sgr/pen';

/** Stands in each column of a wide grapheme after its first. */
const REST = '';
const BLANK = ' ';

/** A row as columns, which it has to be once something is written over it. */
export class Cells {
  private readonly texts: string[] = [];
  private readonly pens: Pen[] = [];

  get length(): number {
    return this.texts.length;
  }

  put(column: number, grapheme: string, width: number, pen: Pen): void {
    if (column < this.length) this.erase(column, column + width);
    while (this.length < column) this.set(this.length, BLANK, NO_PEN);
    for (let offset = 0; offset < width; offset++) this.set(column + offset, offset === 0 ? grapheme : REST, pen);
  }

  /** Adds what has no width to the grapheme before `column`. */
  attach(column: number, marks: string): void {
    if (column > 0 && column <= this.length) this.texts[this.startOf(column - 1)] += marks;
  }

  /** A wide grapheme goes whole, even if only a part of it is between the two columns. */
  erase(from: number, to: number): void {
    let end = Math.min(to, this.length);
    while (this.texts[end] === REST) end++;
    for (let column = this.startOf(from); column < end; column++) this.set(column, BLANK, NO_PEN);
    if (to >= this.length && from < this.length) this.texts.length = this.pens.length = from;
  }

  /** Takes out `removed` columns and puts in `added` blank ones, which shifts the rest. */
  shift(column: number, removed: number, added: number): void {
    if (removed > 0 || this.texts[column] === REST) this.erase(column, column + removed);
    if (column >= this.length) return;
    this.texts.splice(column, removed, ...Array<string>(added).fill(BLANK));
    this.pens.splice(column, removed, ...Array<Pen>(added).fill(NO_PEN));
  }

  /** The row as text, in which each run opens and closes its own styles. */
  text(keepsEndingBlanks: boolean): string {
    const { texts, pens } = this;
    let end = texts.length;
    while (!keepsEndingBlanks && end > 0 && texts[end - 1] === BLANK && pens[end - 1].length === 0) end--;
    let row = '';
    for (let start = 0, next = 0; start < end; start = next) {
      const open = openPen(pens[start], TRUECOLOR);
      while (next < end && (pens[next] === pens[start] || openPen(pens[next], TRUECOLOR) === open)) next++;
      row += open + texts.slice(start, next).join('') + closePen(pens[start]);
    }
    return row;
  }

  private startOf(column: number): number {
    let start = column;
    while (this.texts[start] === REST) start--;
    return start;
  }

  private set(column: number, text: string, pen: Pen): void {
    this.texts[column] = text;
    this.pens[column] = pen;
  }
}
