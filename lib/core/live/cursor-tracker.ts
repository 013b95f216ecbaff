import { effectOf } from '../../kernel/escapes/effect';
import { awaitsMore, findSequence, scanSequence } from '../../kernel/escapes/scanner';
import { NO_PEN, type Pen } from '../../kernel/sgr/pen';
import { type Command, commandOf, type Mode } from '../escapes/command';

/** Enough of an unfinished sequence for the scanner to carry on inside it. */
const LONGEST_HELD = 4096;
const VISIBLE = /[^\0-\x08\x0a-\x1f\x7f]/;

/**
 * Follows what the program writes, to know whether the cursor is below all of it, where rows can be drawn.
 *
 *     first line     rowsToEnd is 2 here,
 *     second line    1 here,
 *     _              and 0 here.
 *
 * Where a text leaves that uncertain, the cursor counts as further up or right, so nothing is drawn over.
 */
export class CursorTracker {
  /** The styles that the program has left open. */
  pen: Pen = NO_PEN;
  isCursorHidden = false;
  private rowsToEnd: number;
  private column: number;
  /** The cursor was sent into earlier lines, and has not written on the last one since. */
  private isRewriting = false;
  /** Nothing has been written since the whole screen was erased. */
  private isCleared = false;
  private isOnOtherScreen = false;
  private isSynchronizing = false;
  /** `isFresh` holds until the next line feed. Rows that scroll the screen would spoil a saved position. */
  private saved = { rowsToEnd: Infinity, column: 0, isFresh: false };
  private unfinished = '';
  private readonly height: () => number;

  /** `height` gives the rows of the terminal. */
  constructor(isMidLine: boolean, height: () => number) {
    this.rowsToEnd = this.column = isMidLine ? 1 : 0;
    this.height = height;
  }

  /** Whether the cursor is at the start of a blank line below all output. */
  get isAtEnd(): boolean {
    const isBusy = this.isOnOtherScreen || this.isSynchronizing || this.saved.isFresh || this.unfinished !== '';
    return this.rowsToEnd === 0 && this.column === 0 && !isBusy;
  }

  /** Whether the last line, or a sequence, has been started and not ended. */
  get isMidLine(): boolean {
    return !this.isOnOtherScreen && !this.isRewriting && (this.rowsToEnd === 1 || this.unfinished !== '');
  }

  /** The line feeds that lead to the start of a blank line below all output. */
  get wayToEnd(): string {
    return '\n'.repeat(Math.max(this.rowsToEnd, this.column > 0 || this.unfinished !== '' ? 1 : 0));
  }

  /** Notes that the unfinished lines have been erased. */
  returnToEnd(): void {
    this.rowsToEnd = this.column = 0;
    this.isRewriting = false;
  }

  follow(chunk: string | Uint8Array): void {
    const text = this.unfinished + (typeof chunk === 'string' ? chunk : new TextDecoder().decode(chunk));
    this.unfinished = '';
    let copied = 0;
    for (let start = findSequence(text, 0, false); start >= 0; start = findSequence(text, copied, false)) {
      this.followPlain(text.slice(copied, start));
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      if (end > 0) this.followSequence(text.slice(start, end));
      else if (awaitsMore(text, start, end)) this.unfinished += text.slice(start, copied).slice(0, LONGEST_HELD);
    }
    this.followPlain(text.slice(copied));
  }

  private followPlain(text: string): void {
    if (this.isOnOtherScreen || text === '') return;
    this.isCleared = false;
    let lineStart = 0;
    for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', lineStart)) {
      if (this.rowsToEnd > 0) this.rowsToEnd--;
      else this.saved.rowsToEnd++;
      this.column = 0;
      this.saved.isFresh = false;
      lineStart = feed + 1;
    }
    const lastLine = text.slice(lineStart);
    if (VISIBLE.test(lastLine) && this.rowsToEnd <= 1) {
      if (this.rowsToEnd === 0) this.saved.rowsToEnd++;
      this.rowsToEnd = 1;
      this.isRewriting = false;
    }
    const afterReturn = lastLine.slice(lastLine.lastIndexOf('\r') + 1);
    if (afterReturn !== lastLine) this.column = 0;
    // No character but a tab is wider than two columns.
    if (VISIBLE.test(afterReturn)) this.column += (afterReturn.includes('\t') ? 8 : 2) * afterReturn.length;
  }

  private followSequence(sequence: string): void {
    const effect = effectOf(sequence);
    if (effect) this.pen = effect.applyTo(this.pen);
    const command = effect ? null : commandOf(sequence);
    if (command?.kind === 'modes') this.setModes(command.modes, command.isOn);
    else if (command && !this.isOnOtherScreen) this.obey(command);
  }

  private setModes(modes: readonly Mode[], isOn: boolean): void {
    if (modes.includes('cursor')) this.isCursorHidden = !isOn;
    if (modes.includes('synchronized')) this.isSynchronizing = isOn;
    if (!modes.includes('otherScreen')) return;
    // Entering the other screen saves the cursor, and leaving restores it.
    if (!isOn || !this.isOnOtherScreen) this.obey({ kind: isOn ? 'save' : 'restore' });
    this.isOnOtherScreen = isOn;
  }

  private obey(command: Command): void {
    const { rowsToEnd, column, isCleared } = this;
    this.isCleared = command.kind === 'eraseInScreen' && (command.part === 'all' || isCleared);
    switch (command.kind) {
      case 'move':
        if (command.down === 0) this.column = Math.max(0, column + (command.right as number));
        else this.moveTo(rowsToEnd - command.down, command.right === undefined ? 0 : column);
        break;
      case 'index':
      case 'reverseIndex':
      case 'nextLine':
        this.moveTo(rowsToEnd + (command.kind === 'reverseIndex' ? 1 : -1), command.kind === 'nextLine' ? 0 : column);
        break;
      case 'goTo':
        this.column = command.column ?? column;
        if (command.row === undefined) break;
        this.saved.rowsToEnd = Infinity;
        // Any row of the screen may hold text, unless it was just cleared.
        this.moveTo(isCleared && command.row === 0 ? rowsToEnd : Math.max(1, this.height() - command.row), this.column);
        break;
      case 'eraseInScreen':
        if (command.part !== 'before')
          this.rowsToEnd = command.part === 'all' || column === 0 ? 0 : Math.min(1, rowsToEnd);
        break;
      case 'eraseInLine':
        if (rowsToEnd === 1 && (command.part === 'all' || (command.part === 'after' && column === 0)))
          this.rowsToEnd = 0;
        break;
      case 'insertLines':
        this.saved.rowsToEnd += command.count;
        this.moveTo(rowsToEnd && rowsToEnd + command.count, 0);
        break;
      case 'save':
        this.saved = { rowsToEnd, column, isFresh: true };
        break;
      case 'restore':
        this.moveTo(this.saved.rowsToEnd, this.saved.column);
        this.saved.isFresh = false;
        break;
      case 'reset':
        this.saved.rowsToEnd = Infinity;
        this.moveTo(0, 0);
    }
  }

  private moveTo(rowsToEnd: number, column: number): void {
    if (rowsToEnd < 0) this.saved.rowsToEnd -= rowsToEnd;
    this.rowsToEnd = Math.max(0, Math.min(rowsToEnd, this.height()));
    this.column = column;
    this.isRewriting = true;
  }
}
