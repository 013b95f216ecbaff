import { effectOf } from '../escapes/effect';
import { findSequence, hasC1, scanSequence } from '../escapes/scanner';
import { skim } from '../escapes/skim';
import { namedCode } from '../sgr/codes';
import { TRUECOLOR } from '../sgr/level';
import { closePen, groupsOf, NO_PEN, openPen, type Pen, withCodes } from '../sgr/pen';
import { eachGrapheme } from './graphemes';
import { LONGEST_ROW, REACH, Sheet } from './sheet';

const TAB_STOP = 8;
/** Past this many rows a log has scrolled, and nobody can know which of them an absolute position means. */
const TALLEST_SCREEN = 100;
const ALL_ROWS = { first: 0, last: Infinity };

/** What a line cannot have if it is to be kept as it is. */
const MOVES = /[\0-\x06\x08\x09\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f]|\r(?!\n)/g;
const TEXT_OR_CONTROL = /([^\0-\x1f\x7f-\x9f]+)|./gs;
const COMMAND = /^(?:(?:\x1b\[|\x9b)(\??)([\d;]*)([@-~])|\x1b([78DEMc]))$/;
const OTHER_SCREEN = /(?:^|;)(?:47|1047|1049)(?:;|$)/;

/** The moves by a count. One with no `right` goes to the start of its row. */
const STEPS: Readonly<Record<string, { readonly down: number; readonly right?: number } | undefined>> = {
  A: { down: -1, right: 0 },
  B: { down: 1, right: 0 },
  C: { down: 0, right: 1 },
  D: { down: 0, right: -1 },
  E: { down: 1 },
  F: { down: -1 },
  a: { down: 0, right: 1 },
  e: { down: 1, right: 0 },
  'ESC D': { down: 1, right: 0 },
  'ESC M': { down: -1, right: 0 },
};

/** The grapheme that was just written, and how far the cursor has gone back over it. */
interface Stroke {
  readonly grapheme: string;
  readonly column: number;
  readonly width: number;
  readonly pen: Pen;
  backs: number;
}

/** Does to a sheet of endless rows what a text would do to a terminal. */
export class Player {
  private readonly main = new Sheet();
  private sheet = this.main;
  /** The rows that scroll. Outside them apt and others keep a bar, which is no part of the log. */
  private scrolling = ALL_ROWS;
  private bar: Sheet | undefined;
  private pen = NO_PEN;
  private saved = { row: 0, column: 0, pen: NO_PEN };
  private stroke: Stroke | undefined;
  /** The cursor was just sent to the top left corner, from where erasing below clears the screen. */
  private isHome = false;

  /** Plays a text that ends outside any sequence, and gives what can no longer change. */
  play(text: string): string {
    let nextMove = -1;
    for (let start = 0; start < text.length; ) {
      const feed = text.indexOf('\n', start);
      const end = feed < 0 ? text.length : feed + 1;
      if (nextMove < start) {
        MOVES.lastIndex = start;
        nextMove = MOVES.exec(text)?.index ?? text.length;
      }
      const isWhole = feed >= 0 && nextMove >= end && this.sheet.isAtFreshRow;
      if (!isWhole || !this.addWhole(text.slice(start, text[feed - 1] === '\r' ? feed - 1 : feed)))
        this.playPiece(text.slice(start, end));
      start = end;
    }
    if (this.sheet !== this.main) this.sheet.take();
    return this.main.take();
  }

  /** A text that ends on the other screen, or in a bar, leaves that showing too. */
  end(): string {
    if (this.sheet === this.main) return this.main.end();
    this.main.startAfresh();
    return this.main.end() + this.sheet.end();
  }

  /** Most lines have only text and styles, and need no columns. Tells whether this was one. */
  private addWhole(given: string): boolean {
    let open = 0;
    let line = '';
    let copied = 0;
    for (let start = given.indexOf('\x1b'), end = 0; start >= 0; start = findSequence(given, end, false)) {
      end = scanSequence(given, start);
      if (end < 0) return false;
      const sequence = given.slice(start, end);
      const effect = effectOf(sequence);
      if (effect) {
        open = (open & ~effect.ends) | groupsOf(effect.starts);
        continue;
      }
      // gcc and grep erase to the end after each style, which on a fresh row is nothing.
      if (sequence !== '\x1b[K' && COMMAND.test(sequence)) return false;
      line += given.slice(copied, start);
      copied = end;
    }
    line += given.slice(copied);
    if (line.includes('\x07')) return false;
    const before = this.pen;
    if (open !== 0 || before.length > 0) this.pen = skim(line, line.length, before).pen;
    this.sheet.addLine(line && openPen(before, TRUECOLOR) + line + closePen(this.pen));
    this.stroke = undefined;
    this.isHome = false;
    return true;
  }

  private playPiece(text: string): void {
    const withC1 = hasC1(text);
    let copied = 0;
    for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
      this.playPlain(text.slice(copied, start));
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      if (end > 0) this.playSequence(text.slice(start, end));
    }
    this.playPlain(text.slice(copied));
  }

  private playPlain(text: string): void {
    for (const [control, printable] of text.matchAll(TEXT_OR_CONTROL)) {
      const { sheet, stroke } = this;
      this.isHome = false;
      if (printable) {
        eachGrapheme(printable, this.print);
      } else if (control === '\b') {
        sheet.column = Math.max(0, sheet.column - 1);
        if (stroke) stroke.backs++;
      } else {
        this.stroke = undefined;
        if (control === '\r') sheet.column = 0;
        else if (control === '\t') sheet.column += TAB_STOP - (sheet.column % TAB_STOP);
        else if ('\n\v\f'.includes(control)) sheet.lineFeed();
      }
    }
  }

  private readonly print = (grapheme: string, width: number): void => {
    const { sheet, stroke } = this;
    if (width === 0) {
      sheet.cells().attach(sheet.column, grapheme);
      return;
    }
    let { pen } = this;
    // A manual page strikes a character twice for bold, and over an underscore for underline.
    const isOver = stroke && stroke.backs > 0 && stroke.backs <= stroke.width && grapheme !== ' ';
    if (isOver && (stroke.grapheme === grapheme || stroke.grapheme === '_')) {
      pen = withCodes(stroke.pen, [namedCode(stroke.grapheme === grapheme ? 'bold' : 'underline')]);
      sheet.column = stroke.column;
    }
    if (sheet.column >= LONGEST_ROW) sheet.breakRow();
    sheet.cells().put(sheet.column, grapheme, width, pen);
    this.stroke = { grapheme, column: sheet.column, width, pen, backs: 0 };
    sheet.column += width;
  };

  private playSequence(sequence: string): void {
    const effect = effectOf(sequence);
    if (effect) {
      this.pen = effect.applyTo(this.pen);
      return;
    }
    const [, isPrivate, parameters = '', final, short] = COMMAND.exec(sequence) ?? [];
    this.stroke = undefined;
    if (!isPrivate) this.obey(short ? `ESC ${short}` : final, parameters.split(';').map(Number));
    else if (OTHER_SCREEN.test(parameters) && 'hl'.includes(final))
      this.switchScreen(final === 'h' ? new Sheet() : this.main);
  }

  private obey(command: string, [mode, second]: readonly number[]): void {
    const { sheet, isHome: wasHome } = this;
    const { row, column } = sheet;
    const count = Math.min(mode || 1, REACH);
    this.isHome = false;
    const step = STEPS[command];
    if (step) sheet.moveTo(row + count * step.down, step.right === undefined ? 0 : column + count * step.right);
    else if (command === 'G' || command === '`') sheet.moveTo(row, (mode || 1) - 1);
    else if (command === 'H' || command === 'f') this.goTo(count - 1, (second || 1) - 1);
    else if (command === 'r') this.scrolling = { first: count - 1, last: (second || Infinity) - 1 };
    else if (command === 'd') this.goTo(count - 1, column);
    else if (command === 's' || command === 'ESC 7') this.saved = { row: sheet.gone + row, column, pen: this.pen };
    else if (command === 'u' || command === 'ESC 8') this.restore();
    else if (command === 'ESC E') sheet.lineFeed();
    else if (command === 'K') sheet.cells().erase(mode === 0 ? column : 0, mode === 1 ? column + 1 : Infinity);
    else if (command === 'X') sheet.cells().erase(column, column + count);
    else if (command === 'P') sheet.cells().shift(column, count, 0);
    else if (command === '@')
      sheet.cells().shift(column, 0, Math.min(count, Math.max(0, LONGEST_ROW - sheet.cells().length)));
    else if (command === 'J') this.eraseInScreen(mode === 0 && wasHome ? 2 : mode);
    else if (command === 'ESC c') this.reset();
  }

  private goTo(row: number, column: number): void {
    this.leaveBar();
    const { sheet, scrolling } = this;
    if (sheet === this.main && (row < scrolling.first || row > scrolling.last)) {
      this.sheet = this.bar = new Sheet();
      this.bar.moveTo(0, column);
      return;
    }
    if (sheet.height > TALLEST_SCREEN) sheet.startAfresh();
    sheet.moveTo(sheet.top + row, column);
    this.isHome = row === 0 && column === 0;
  }

  private leaveBar(): void {
    if (this.sheet === this.bar) this.sheet = this.main;
  }

  private restore(): void {
    this.leaveBar();
    this.sheet.moveTo(this.saved.row - this.sheet.gone, this.saved.column);
    this.pen = this.saved.pen;
  }

  private eraseInScreen(mode: number): void {
    const { sheet } = this;
    if (mode === 2) sheet.startAfresh();
    if (mode === 1) sheet.cells().erase(0, sheet.column + 1);
    if (mode !== 0) return;
    sheet.cells().erase(sheet.column, Infinity);
    sheet.eraseRowsBelow();
  }

  private switchScreen(sheet: Sheet): void {
    this.sheet = sheet;
    this.scrolling = ALL_ROWS;
  }

  private reset(): void {
    this.switchScreen(this.main);
    this.main.startAfresh();
    this.pen = NO_PEN;
  }
}
