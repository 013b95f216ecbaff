import { type Effect, effectOf } from '../../kernel/escapes/effect';
import { repaint } from '../../kernel/escapes/repaint';
import { findSequence, hasC1, scanSequence } from '../../kernel/escapes/scanner';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { closePen, NO_PEN, openPen, type Pen } from '../../kernel/sgr/pen';
import { type Cells, INSIDE, measure } from './graphemes';

/** A finished sequence, and the index in the plain text before which it stands. */
export interface Mark {
  readonly at: number;
  readonly sequence: string;
  readonly effect: Effect | null;
}

/** A text taken apart into what shows and the sequences between. Pieces are cut from left to right. */
export class Passage {
  readonly plain: string;
  readonly marks: Mark[] = [];
  readonly cells: Cells;
  readonly width: number;
  private pen: Pen = NO_PEN;
  private nextMark = 0;

  constructor(text: string) {
    const withC1 = hasC1(text);
    let plain = '';
    let copied = 0;
    for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
      plain += text.slice(copied, start);
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      // An unfinished sequence is left out, or it would take in whatever comes to follow it.
      if (end < 0) continue;
      const sequence = text.slice(start, end);
      this.marks.push({ at: plain.length, sequence, effect: effectOf(sequence) });
    }
    this.plain = plain + text.slice(copied);
    this.cells = new Array(this.plain.length);
    this.width = measure(this.plain, this.cells);
  }

  /**
   * The index at which `column` starts. Inside a wide grapheme it is that one's start, or its end
   * if `roundsUp`. What has no width goes with the column after it, or else with the last.
   */
  indexAt(column: number, roundsUp: boolean): number {
    if (column > 0 && column >= this.width) return this.plain.length;
    let boundary = 0;
    for (let index = 0, reached = 0; reached < column; ) {
      const width = this.cells[index++];
      while (this.cells[index] === INSIDE) index++;
      reached += width;
      if (width > 0 && (reached <= column || roundsUp)) boundary = index;
    }
    return boundary;
  }

  /** Passes over all before `index`, keeping only its effect on the pen. */
  skipTo(index: number): void {
    this.takeMarksBefore(index);
  }

  /** The text between two indexes, with its styles and link opened and closed. `before` and `after` go inside those. */
  cut(from: number, to: number, before = '', after = ''): string {
    const { plain, marks } = this;
    let piece = this.takeMarksBefore(from + 1);
    if (from >= to && before + after === '') return piece;

    piece += openPen(this.pen, TRUECOLOR) + this.inPen(before);
    let copied = from;
    for (; this.nextMark < marks.length && marks[this.nextMark].at < to; this.nextMark++) {
      const { at, sequence, effect } = marks[this.nextMark];
      piece += plain.slice(copied, at) + sequence;
      copied = at;
      if (effect) this.pen = effect.applyTo(this.pen);
    }
    piece += plain.slice(copied, to) + this.inPen(after) + closePen(this.pen);
    return to === plain.length ? piece + this.takeMarksBefore(to + 1) : piece;
  }

  private inPen(text: string): string {
    return text.includes('\x1b') ? repaint(text, this.pen, TRUECOLOR, TRUECOLOR) : text;
  }

  /** Styles and links go into the pen; the other sequences are returned. */
  private takeMarksBefore(index: number): string {
    let others = '';
    for (; this.nextMark < this.marks.length && this.marks[this.nextMark].at < index; this.nextMark++) {
      const { sequence, effect } = this.marks[this.nextMark];
      if (effect) this.pen = effect.applyTo(this.pen);
      else others += sequence;
    }
    return others;
  }
}
