import { effectOf } from '../escapes/effect';
import { findSequence, hasC1, scanSequence } from '../escapes/scanner';
import { NO_PEN } from '../sgr/pen';
import { eachGrapheme } from './graphemes';
import { REACH } from './sheet';
import { Typewriter } from './typewriter';
import { type TerminalSize, Viewport } from './viewport';

const TAB_STOP = 8;
const TEXT_OR_CONTROL = /([^\0-\x1f\x7f-\x9f]+)|./gs;
const [SHIFT_OUT, SHIFT_IN] = ['\x0e', '\x0f'];

/** The sequences that can change what stays: a control sequence, an escape of one character, or a choice of character set. */
export const COMMAND = /^(?:(?:\x1b\[|\x9b)(\??)([\d;]*)([@-~])|\x1b([78DEMc])|\x1b([()])(.))$/;
const OTHER_SCREENS = [47, 1047, 1049];
const AUTO_WRAP = 7;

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
};

/** Does to its screens what each character and sequence would do to a terminal. */
export class Terminal {
  readonly main: Viewport;
  /** The main screen, the alternate one, or a bar. */
  screen: Viewport;
  typewriter = new Typewriter();
  /** Outside the rows that scroll, apt and others keep a bar, which is no part of the log. */
  private bar: Viewport | undefined;
  private saved = { row: 0, column: 0, pen: NO_PEN };
  /** The cursor was just sent to the top left corner, from where erasing below clears the screen. */
  private isHome = false;

  constructor(size: TerminalSize) {
    this.screen = this.main = new Viewport(size);
  }

  /** Plays a text that ends outside any sequence. */
  write(text: string): void {
    const withC1 = hasC1(text);
    let copied = 0;
    for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
      this.writePlain(text.slice(copied, start));
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      if (end > 0) this.obeySequence(text.slice(start, end));
    }
    this.writePlain(text.slice(copied));
  }

  /** Writes a finished line on a fresh row, without going through its characters. */
  writeLine(line: string): void {
    this.screen.sheet.fill(line, this.typewriter.timestamp);
    this.screen.lineFeed();
    this.typewriter.endStroke();
    this.isHome = false;
  }

  private writePlain(text: string): void {
    const { screen, typewriter } = this;
    const { sheet, size } = screen;
    for (const [control, printable] of text.matchAll(TEXT_OR_CONTROL)) {
      this.isHome = false;
      if (printable) {
        eachGrapheme(printable, (grapheme, width) => typewriter.print(screen, grapheme, width));
      } else if (control === '\b') {
        sheet.column = Math.max(0, Math.min(sheet.column, size.columns - 1) - 1);
        typewriter.backspace();
      } else {
        typewriter.endStroke();
        this.obeyControl(control);
      }
    }
  }

  private obeyControl(control: string): void {
    const { screen, typewriter } = this;
    const { sheet } = screen;
    if (control === '\r') {
      sheet.column = 0;
    } else if (control === '\t') {
      const stop = sheet.column + TAB_STOP - (sheet.column % TAB_STOP);
      sheet.column = Math.max(sheet.column, Math.min(stop, screen.size.columns - 1));
    } else if (control === SHIFT_OUT || control === SHIFT_IN) {
      typewriter.activeSet = control === SHIFT_OUT ? 1 : 0;
    } else if ('\n\v\f'.includes(control)) {
      if (typewriter.timestamp !== '') sheet.current().timestamp ||= typewriter.timestamp;
      screen.lineFeed();
    }
  }

  private obeySequence(sequence: string): void {
    const { typewriter } = this;
    // A shell that recolours what was typed strikes it again too, but changes the style in between.
    typewriter.endStroke();
    const effect = effectOf(sequence);
    if (effect) {
      typewriter.pen = effect.applyTo(typewriter.pen);
      return;
    }
    const [, isPrivate, parameters = '', final, short, slot, characterSet] = COMMAND.exec(sequence) ?? [];
    const numbers = parameters.split(';').map(Number);
    if (slot) typewriter.drawsLines[slot === '(' ? 0 : 1] = characterSet === '0';
    else if (!isPrivate) this.obey(short ? `ESC ${short}` : final, numbers);
    else if (final === 'h' || final === 'l') this.setModes(numbers, final === 'h');
  }

  private setModes(modes: readonly number[], isOn: boolean): void {
    if (modes.includes(AUTO_WRAP)) this.typewriter.wraps = isOn;
    if (!modes.some((mode) => OTHER_SCREENS.includes(mode))) return;
    this.screen = isOn ? new Viewport(this.main.size) : this.main;
    this.main.resetMargins();
  }

  private obey(command: string | undefined, [mode, second]: readonly number[]): void {
    const { screen, isHome: wasHome } = this;
    const { sheet } = screen;
    const { row } = sheet;
    // After the last column is written, the cursor waits in it.
    const column = Math.min(sheet.column, screen.size.columns - 1);
    const count = Math.min(mode || 1, REACH);
    this.isHome = false;
    const step = STEPS[command as string];
    if (step) screen.moveTo(row + count * step.down, step.right === undefined ? 0 : column + count * step.right);
    else if (command === 'G' || command === '`') screen.moveTo(row, (mode || 1) - 1);
    else if (command === 'H' || command === 'f') this.goTo(count - 1, (second || 1) - 1);
    else if (command === 'd') this.goTo(count - 1, column);
    else if (command === 'r') this.setMargins(count - 1, (second || Infinity) - 1);
    else if (command === 's' || command === 'ESC 7') this.saved = { ...screen.position, pen: this.typewriter.pen };
    else if (command === 'u' || command === 'ESC 8') this.restore();
    else if (command === 'ESC D') screen.index();
    else if (command === 'ESC E') screen.lineFeed();
    else if (command === 'ESC M') screen.reverseIndex();
    else if (command === 'S') screen.scrollUp(count);
    else if (command === 'T') screen.scrollDown(count);
    else if (command === 'b') this.typewriter.repeat(screen, count);
    else if (command === 'J') this.eraseInScreen(mode === 0 && wasHome ? 2 : mode);
    else if (command === 'ESC c') this.reset();
    else this.edit(command, mode, count);
  }

  /** Erases, inserts or deletes at the cursor. */
  private edit(command: string | undefined, mode: number, count: number): void {
    const { screen } = this;
    const { sheet } = screen;
    const { row, column } = sheet;
    if (command === 'K') {
      sheet.erase(mode === 0 ? column : 0, mode === 1 ? column + 1 : Infinity);
    } else if (command === 'X') {
      sheet.erase(column, column + count);
    } else if (command === 'P') {
      sheet.current().cells.shift(column, count, 0);
    } else if (command === '@') {
      const { cells } = sheet.current();
      cells.shift(column, 0, Math.min(count, Math.max(1, REACH - cells.length)));
      if (cells.length > screen.size.columns) cells.erase(screen.size.columns, Infinity);
    } else if (command === 'L' || command === 'M') {
      screen[command === 'L' ? 'insertLines' : 'deleteLines'](row, count);
      sheet.column = 0;
    }
  }

  private setMargins(first: number, last: number): void {
    if (first < last) (this.screen === this.bar ? this.main : this.screen).margins = { first, last };
  }

  private goTo(row: number, column: number): void {
    this.leaveBar();
    const { screen } = this;
    const reached = Math.min(row, screen.size.rows - 1);
    if (screen === this.main && (reached < screen.margins.first || reached > screen.margins.last)) {
      this.screen = this.bar = new Viewport(screen.size);
      this.bar.moveTo(0, column);
      return;
    }
    screen.goTo(row, column);
    this.isHome = row === 0 && column === 0;
  }

  private leaveBar(): void {
    if (this.screen === this.bar) this.screen = this.main;
  }

  private restore(): void {
    this.leaveBar();
    this.screen.restore(this.saved);
    this.typewriter.pen = this.saved.pen;
  }

  private eraseInScreen(mode: number): void {
    const { sheet } = this.screen;
    if (mode === 2) this.screen.clear();
    if (mode === 1) sheet.erase(0, sheet.column + 1);
    if (mode !== 0) return;
    sheet.erase(sheet.column, Infinity);
    sheet.eraseRowsBelow();
  }

  private reset(): void {
    this.screen = this.main;
    this.main.resetMargins();
    this.main.clear();
    this.typewriter = Object.assign(new Typewriter(), { timestamp: this.typewriter.timestamp });
  }
}
