import { Passage } from '../columns/passage';
import { NO_PEN } from '../sgr/pen';
import { Cells } from './cells';
import { eachGrapheme } from './graphemes';

function cellsOf(text: string): Cells {
  const cells = new Cells();
  const { plain, marks } = new Passage(text);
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

/** A row of the screen that is more than a finished string. Its text becomes cells only when it is written over. */
export class Row {
  /** The timestamp that a log service put before the line which last wrote here. */
  timestamp = '';
  /** Whether the terminal wrapped it, so that the next row is the same line. */
  continues = false;
  private content: string | Cells;

  constructor(text: string) {
    this.content = text;
  }

  get length(): number {
    return this.content.length;
  }

  get cells(): Cells {
    return typeof this.content === 'string' ? (this.content = cellsOf(this.content)) : this.content;
  }

  toString(): string {
    return this.timestamp + (typeof this.content === 'string' ? this.content : this.content.text(this.continues));
  }
}
