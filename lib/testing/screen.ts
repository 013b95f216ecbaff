/** The screen and the scrollback of an emulated terminal. */
import { textWidth } from '../core/columns/width';
import type { Command, Mode } from '../core/escapes/command';
import { ChunkPlayer } from '../core/player/chunk-player';
import { cellRows } from '../core/player/grid';
import { Terminal } from '../core/player/terminal';
import type { TerminalSize } from '../core/player/viewport';

const ERASE_SCROLLBACK = '\x1b[3J';

/** The player's terminal keeps what a program clears, since a log should lose nothing. This one really erases. */
class ErasingTerminal extends Terminal {
  /** The text that has left the top of the main screen. */
  scrollback = '';

  constructor(size: TerminalSize) {
    super(size);
    this.main.sheet.keepsWrappedBlanks = true;
  }

  protected override obeySequence(sequence: string): void {
    if (sequence === ERASE_SCROLLBACK) this.dropScrollback();
    else super.obeySequence(sequence);
  }

  protected override setModes(modes: readonly Mode[], isOn: boolean): void {
    const { row, column } = this.screen.position;
    super.setModes(modes, isOn);
    if (this.screen !== this.main) this.screen.moveTo(this.screen.top + row, column);
  }

  protected override obey(command: Command): void {
    const { screen } = this;
    if (command.kind === 'eraseInScreen') this.erase(command.part);
    else if (command.kind === 'scrollUp') screen.deleteLines(screen.top + screen.margins.first, command.count);
    else super.obey(command);
    if (command.kind === 'reset') this.dropScrollback();
  }

  private erase(part: 'after' | 'before' | 'all'): void {
    const { sheet, top } = this.screen;
    const { row, column } = sheet;
    super.obey({ kind: 'eraseInLine', part });
    if (part !== 'before') sheet.eraseRowsBelow();
    if (part !== 'after') for (sheet.row = top; sheet.row < row; sheet.row++) sheet.erase(0, Infinity);
    Object.assign(sheet, { row, column });
  }

  private dropScrollback(): void {
    this.main.sheet.take();
    this.scrollback = '';
  }
}

/** Plays output only when it is read, since many tests write much and read once. */
export class Screen {
  private size: TerminalSize;
  private terminal: ErasingTerminal;
  private player: ChunkPlayer;
  private unplayed = '';

  constructor(size: TerminalSize) {
    this.size = size;
    this.terminal = new ErasingTerminal(size);
    this.player = new ChunkPlayer(size, this.terminal);
  }

  write(text: string): void {
    this.unplayed += text;
  }

  /** The lines that show, with their escape codes. One that the terminal has wrapped is still one line. */
  lines(): string[] {
    this.play();
    const { screen, main, scrollback } = this.terminal;
    return ((screen === main ? scrollback : '') + screen.sheet.peek(screen.sheet.first, Infinity)).split('\n');
  }

  /** Wraps all lines anew, and keeps the cursor in its line. Rows below it that no longer fit are lost. */
  resize(size: TerminalSize): void {
    this.play();
    const { main, screen, scrollback, typewriter } = this.terminal;
    const { sheet } = main;
    const pastEnd = sheet.column - sheet.current().cells.length;
    const terminal = new ErasingTerminal(size);
    const { sheet: resized } = terminal.main;
    terminal.write(scrollback + sheet.peek(sheet.first, sheet.row + 1));
    const { row } = resized;
    const column = pastEnd >= 0 ? resized.column + pastEnd : sheet.column;
    let room = size.rows - 1;
    for (const line of sheet.row < sheet.last ? sheet.peek(sheet.row + 1, Infinity).split('\n') : [])
      if ((room -= textWidth(line) > size.columns ? cellRows(line, size.columns).length : 1) >= 0)
        terminal.write(`\n${line}`);
    terminal.main.moveTo(row, column);
    terminal.typewriter = typewriter;
    if (screen !== main) terminal.screen = screen;
    [this.size, this.terminal, this.player] = [size, terminal, new ChunkPlayer(size, terminal)];
  }

  get columns(): number {
    return this.size.columns;
  }

  private play(): void {
    const gone = this.player.push(this.unplayed, true);
    this.terminal.scrollback += gone;
    this.unplayed = '';
  }
}
