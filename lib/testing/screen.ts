/** The screen and the scrollback of an emulated terminal. */
import { textWidth } from '../core/columns/width';
import { ChunkPlayer } from '../core/player/chunk-player';
import { cellRows } from '../core/player/grid';
import { Terminal } from '../core/player/terminal';
import type { TerminalSize } from '../core/player/viewport';

/** Plays output only when it is read, since many tests write much and read once. */
export class Screen {
  private size: TerminalSize;
  private terminal: Terminal;
  private player: ChunkPlayer;
  private unplayed = '';
  /** The text that has left the top of the main screen. */
  private scrollback = '';

  constructor(size: TerminalSize) {
    this.size = size;
    this.terminal = this.newTerminal(size);
    this.player = new ChunkPlayer(size, this.terminal);
  }

  write(text: string): void {
    this.unplayed += text;
  }

  /** The lines that show, with their escape codes. One that the terminal has wrapped is still one line. */
  lines(): string[] {
    this.play();
    const { screen, main } = this.terminal;
    return ((screen === main ? this.scrollback : '') + screen.sheet.peek(screen.sheet.first, Infinity)).split('\n');
  }

  /** Wraps all lines anew, and keeps the cursor in its line. Rows below it that no longer fit are lost. */
  resize(size: TerminalSize): void {
    this.play();
    const { main, screen, typewriter } = this.terminal;
    const { sheet } = main;
    const pastEnd = sheet.column - sheet.current().cells.length;
    const terminal = this.newTerminal(size);
    const { sheet: resized } = terminal.main;
    terminal.write(this.scrollback + sheet.peek(sheet.first, sheet.row + 1));
    this.scrollback = '';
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

  private newTerminal(size: TerminalSize): Terminal {
    return new Terminal(size, 'erase', () => (this.scrollback = ''));
  }

  private play(): void {
    const gone = this.player.push(this.unplayed, true);
    this.scrollback += gone;
    this.unplayed = '';
  }
}
