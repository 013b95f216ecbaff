import { Cells } from './cells';
import { eachStyledGrapheme } from './graphemes';

function cellsOf(text: string): Cells {
  const cells = new Cells();
  let column = 0;
  eachStyledGrapheme(text, (grapheme, width, pen) => {
    if (width > 0) cells.put(column, grapheme, width, pen);
    else cells.attach(column, grapheme);
    column += width;
  });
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

  /** Its text. The blanks at its end are left out, unless its line goes on or they are asked for. */
  toString(keepsBlanks = false): string {
    const { content } = this;
    return this.timestamp + (typeof content === 'string' ? content : content.text(this.continues || keepsBlanks));
  }
}
