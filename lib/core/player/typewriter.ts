import { namedCode } from '../../kernel/sgr/codes';
import { NO_PEN, type Pen, withCodes } from '../../kernel/sgr/pen';
import { LONGEST_ROW, REACH } from './sheet';
import type { Viewport } from './viewport';

/** DEC's line-drawing set, which replaces the characters from `_` to `~`. */
const LINE_DRAWING = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const FIRST_REPLACED = 0x5f;

/** The grapheme that was just written, and how far the cursor has gone back over it. */
interface Stroke {
  readonly grapheme: string;
  readonly column: number;
  readonly width: number;
  readonly pen: Pen;
  backspaces: number;
}

/** Puts graphemes on a screen, in the pen and character set that are in force. */
export class Typewriter {
  pen = NO_PEN;
  /** For each of the two character sets, whether it draws lines; and which of them is in use. */
  drawsLines = [false, false];
  activeSet = 0;
  wraps = true;
  /** The timestamp of the line that is being played. */
  timestamp = '';
  private stroke: Stroke | undefined;
  private latest = { grapheme: '', width: 0 };

  /** Whether characters show as themselves. */
  get isLiteral(): boolean {
    return !this.drawsLines[this.activeSet];
  }

  /** Notes that something other than a backspace has come since the last grapheme. */
  endStroke(): void {
    this.stroke = undefined;
  }

  backspace(): void {
    if (this.stroke) this.stroke.backspaces++;
  }

  /** Writes the last grapheme again, but not past the column that a move could reach. */
  repeat(screen: Viewport, count: number): void {
    const { grapheme, width } = this.latest;
    for (let left = count; left > 0 && width > 0 && screen.sheet.column < REACH; left--)
      this.print(screen, grapheme, width);
  }

  print(screen: Viewport, given: string, width: number): void {
    const { sheet, size } = screen;
    if (width === 0) {
      sheet.current().cells.attach(sheet.column, given);
      return;
    }
    const grapheme = (!this.isLiteral && LINE_DRAWING[given.charCodeAt(0) - FIRST_REPLACED]) || given;
    const pen = this.penOver(screen, grapheme);
    if (sheet.column >= LONGEST_ROW) sheet.breakRow();
    const isWrapping = sheet.column > 0 && sheet.column + width > size.columns;
    if (isWrapping && this.wraps) {
      const { cells } = sheet.current();
      // The blanks that a tab or a move has passed over are part of the line.
      if (cells.length < sheet.column) cells.put(sheet.column - 1, ' ', 1, NO_PEN);
      sheet.markWrapped();
      screen.lineFeed();
      this.timestamp = '';
    } else if (isWrapping) {
      sheet.column = Math.max(0, size.columns - width);
    }
    const row = sheet.current();
    row.cells.put(sheet.column, grapheme, width, pen);
    if (this.timestamp !== '') row.timestamp = this.timestamp;
    this.stroke = { grapheme, column: sheet.column, width, pen, backspaces: 0 };
    this.latest = this.stroke;
    sheet.column += width;
  }

  /** The pen for `grapheme`. A manual page strikes a character twice for bold, and over an underscore for underline. */
  private penOver({ sheet }: Viewport, grapheme: string): Pen {
    const { stroke } = this;
    const isOver = stroke && stroke.backspaces > 0 && stroke.backspaces <= stroke.width && grapheme !== ' ';
    if (!isOver || (stroke.grapheme !== grapheme && stroke.grapheme !== '_')) return this.pen;
    sheet.column = stroke.column;
    return withCodes(stroke.pen, [namedCode(stroke.grapheme === grapheme ? 'bold' : 'underline')]);
  }
}
