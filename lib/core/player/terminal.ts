import { effectOf } from '../../kernel/escapes/effect';
import { findSequence, hasC1, scanSequence } from '../../kernel/escapes/scanner';
import { NO_PEN } from '../../kernel/sgr/pen';
import { type Command, commandOf, type Mode } from '../escapes/command';
import { eachGrapheme } from './graphemes';
import { REACH } from './sheet';
import { Typewriter } from './typewriter';
import { type TerminalSize, Viewport } from './viewport';

const TAB_STOP = 8;
const TEXT_OR_CONTROL = /([^\0-\x1f\x7f-\x9f]+)|./gs;
const [SHIFT_OUT, SHIFT_IN] = ['\x0e', '\x0f'];
/** What a restore gives when no cursor was saved. */
const NOTHING_SAVED = { row: 0, column: 0, pen: NO_PEN };

const withinReach = (distance: number): number => Math.max(-REACH, Math.min(distance, REACH));

/**
 * What becomes of text that a program clears or scrolls away. A log should lose nothing, and so keeps it. An emulated
 * screen erases it, as a terminal does.
 */
export type Clearing = 'keep' | 'erase';

const ERASE_SCROLLBACK = '\x1b[3J';

/** Does to its screens what each character and sequence would do to a terminal. */
export class Terminal {
  readonly main: Viewport;
  /** The main screen, the alternate one, or a bar. */
  screen: Viewport;
  typewriter = new Typewriter();
  /** Outside the rows that scroll, apt and others keep a bar, which is no part of the log. */
  private bar: Viewport | undefined;
  private saved = NOTHING_SAVED;
  /** The cursor was just sent to the top left corner, from where erasing below clears the screen. */
  private isHome = false;

  private readonly erases: boolean;
  private readonly onScrollbackErased: (() => void) | undefined;

  /** `onScrollbackErased` tells whoever has the text that left the screen to drop it. */
  constructor(size: TerminalSize, clearing: Clearing = 'keep', onScrollbackErased?: () => void) {
    this.screen = this.main = new Viewport(size);
    this.erases = this.main.sheet.keepsWrappedBlanks = clearing === 'erase';
    this.onScrollbackErased = onScrollbackErased;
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
    const command = commandOf(sequence);
    if (command?.kind === 'characterSet') typewriter.drawsLines[command.slot] = command.drawsLines;
    else if (command?.kind === 'modes') this.setModes(command.modes, command.isOn);
    else if (command) this.obey(command);
    if (this.erases && (sequence === ERASE_SCROLLBACK || command?.kind === 'reset')) {
      this.main.sheet.take();
      this.onScrollbackErased?.();
    }
  }

  private setModes(modes: readonly Mode[], isOn: boolean): void {
    if (modes.includes('wrap')) this.typewriter.wraps = isOn;
    if (!modes.includes('otherScreen')) return;
    const { row, column } = this.screen.position;
    this.screen = isOn ? new Viewport(this.main.size) : this.main;
    if (isOn && this.erases) this.screen.moveTo(row, column);
    this.main.resetMargins();
  }

  private obey(command: Command): void {
    const { screen, isHome: wasHome } = this;
    const { row } = screen.sheet;
    // After the last column is written, the cursor waits in it.
    const column = Math.min(screen.sheet.column, screen.size.columns - 1);
    const { kind } = command;
    this.isHome = false;
    if (kind === 'move')
      screen.moveTo(
        row + withinReach(command.down),
        command.right === undefined ? 0 : column + withinReach(command.right),
      );
    else if (kind === 'goTo' && command.row === undefined) screen.moveTo(row, command.column as number);
    else if (kind === 'goTo') this.goTo(Math.min(command.row as number, REACH - 1), command.column ?? column);
    else if (kind === 'margins') this.setMargins(Math.min(command.first, REACH - 1), command.last);
    else if (kind === 'save') this.saved = { ...screen.position, pen: this.typewriter.pen };
    else if (kind === 'restore' || kind === 'reset') this[kind]();
    else if (kind === 'index' || kind === 'reverseIndex') screen[kind]();
    else if (kind === 'nextLine') screen.lineFeed();
    else if (kind === 'eraseInScreen') this.eraseInScreen(command.part === 'after' && wasHome ? 'all' : command.part);
    else if (kind === 'eraseInLine') this.eraseInLine(command.part);
    else if ('count' in command) this.edit(command.kind, withinReach(command.count));
  }

  /** Erases, inserts, deletes, repeats or scrolls by a count. */
  private edit(kind: Extract<Command, { count: number }>['kind'], count: number): void {
    const { screen } = this;
    const { sheet } = screen;
    const { row, column } = sheet;
    if (kind === 'scrollUp' && this.erases) {
      screen.deleteLines(screen.top + screen.margins.first, count);
    } else if (kind === 'scrollUp' || kind === 'scrollDown') {
      screen[kind](count);
    } else if (kind === 'repeat') {
      this.typewriter.repeat(screen, count);
    } else if (kind === 'eraseCharacters') {
      sheet.erase(column, column + count);
    } else if (kind === 'deleteCharacters') {
      sheet.current().cells.shift(column, count, 0);
    } else if (kind === 'insertCharacters') {
      const { cells } = sheet.current();
      cells.shift(column, 0, Math.min(count, Math.max(1, REACH - cells.length)));
      if (cells.length > screen.size.columns) cells.erase(screen.size.columns, Infinity);
    } else {
      screen[kind](row, count);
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

  private eraseInLine(part: 'after' | 'before' | 'all'): void {
    const { sheet } = this.screen;
    sheet.erase(part === 'after' ? sheet.column : 0, part === 'before' ? sheet.column + 1 : Infinity);
  }

  private eraseInScreen(part: 'after' | 'before' | 'all'): void {
    const { screen } = this;
    if (part === 'all' && !this.erases) {
      screen.clear();
      return;
    }
    this.eraseInLine(part);
    if (part !== 'before') screen.sheet.eraseRowsBelow();
    if (part !== 'after' && this.erases) screen.eraseRowsAbove();
  }

  private reset(): void {
    this.screen = this.main;
    this.saved = NOTHING_SAVED;
    this.main.resetMargins();
    this.main.clear();
    this.typewriter = Object.assign(new Typewriter(), { timestamp: this.typewriter.timestamp });
  }
}
