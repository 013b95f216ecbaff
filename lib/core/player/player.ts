import { effectOf } from '../../kernel/escapes/effect';
import { findSequence, scanSequence } from '../../kernel/escapes/scanner';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { closePen, groupsOf, openPen } from '../../kernel/sgr/pen';
import { textWidth } from '../columns/width';
import { commandOf } from '../escapes/command';
import { skim } from '../escapes/skim';
import { Terminal } from './terminal';
import type { TerminalSize } from './viewport';

/** The options of `replay` and `createReplay`. */
export interface ReplayOptions {
  /** The width of the recorded terminal. With it, line wrapping is followed, and wrapped rows are joined again. */
  columns?: number | undefined;
  /** The height of the recorded terminal. With it, absolute positions and scrolling are followed exactly. */
  rows?: number | undefined;
  /** Whether to keep the timestamp that GitHub Actions puts before each line of a raw log. The default is `'keep'`. */
  timestamps?: 'keep' | 'drop' | undefined;
}

/** What a line cannot have if it is to be kept as it is. */
const MOVES = /[\0-\x06\x08\x09\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f]|\r(?!\n)/g;
/** GitHub writes seven digits of a second and Docker nine, which a program's own timestamps seldom have. */
const TIMESTAMP = /\ufeff?(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7,9}Z )/y;
/** The first line of a recording by `script`, in any language. */
const SCRIPT_HEADER = /^[^\n]{0,4096} COLUMNS="([1-9]\d*)" LINES="([1-9]\d*)"\]\r?\n/;
/** gcc, grep and tput write these beside their styles, and on a fresh row they do nothing. */
const IDLE_COMMANDS = ['\x1b[K', '\x1b(B'];

/** Turns terminal output into the lines that stayed on the screen. */
export class Player {
  private readonly terminal: Terminal;
  private readonly options: ReplayOptions;
  private hasStarted = false;
  private isAtLineStart = true;

  /** Timestamps are looked for only if `options` say what becomes of them. */
  constructor(options: ReplayOptions = {}, terminal = new Terminal({ columns: Infinity, rows: Infinity })) {
    this.terminal = terminal;
    this.options = options;
    this.resize({ columns: Infinity, rows: Infinity });
  }

  /** Takes a size that a recording states. One from the options stands. */
  resize(size: TerminalSize): void {
    const { columns = size.columns, rows = size.rows } = this.options;
    this.terminal.main.size = this.terminal.screen.size = { columns, rows };
  }

  /** Plays a text that ends outside any sequence, and gives what can no longer change. */
  play(text: string): string {
    const { terminal } = this;
    const header = this.hasStarted ? '' : this.readHeader(text);
    this.hasStarted ||= text !== '';
    let nextMove = -1;
    for (let start = header.length; start < text.length; ) {
      if (this.isAtLineStart && this.options.timestamps) start = this.readTimestamp(text, start);
      const feed = text.indexOf('\n', start);
      const end = feed < 0 ? text.length : feed + 1;
      if (nextMove < start) {
        MOVES.lastIndex = start;
        nextMove = MOVES.exec(text)?.index ?? text.length;
      }
      const isWhole = feed >= 0 && nextMove >= end && terminal.screen.sheet.isAtFreshRow;
      if (!isWhole || !this.playWhole(text.slice(start, text[feed - 1] === '\r' ? feed - 1 : feed)))
        terminal.write(text.slice(start, end));
      this.isAtLineStart = feed >= 0;
      start = end;
    }
    if (terminal.screen !== terminal.main) terminal.screen.sheet.take();
    return header.replace('\r\n', '\n') + terminal.main.sheet.take();
  }

  /** Whether a line of text and styles would now stay just as it is. */
  get isAtRest(): boolean {
    const { screen, main, typewriter } = this.terminal;
    const isPlain = typewriter.isLiteral && typewriter.pen.length === 0 && this.options.timestamps !== 'drop';
    const isEndless = screen === main && main.size.columns === Infinity && main.size.rows === Infinity;
    return this.hasStarted && this.isAtLineStart && main.sheet.isAtFreshRow && isPlain && isEndless;
  }

  /** Gives the lines above the cursor now, though a later move might have changed them. */
  flush(): string {
    const { sheet } = this.terminal.main;
    sheet.release(sheet.row);
    return sheet.take();
  }

  /** The last `count` rows that show, of those that have not been given yet. */
  lastRows(count: number): string[] {
    return this.terminal.screen.sheet.lastRows(count);
  }

  /** Gives all that is left. A text that ends on the other screen, or in a bar, leaves that showing too. */
  end(): string {
    const { main, screen } = this.terminal;
    if (screen === main) return main.sheet.end();
    main.clear();
    return main.sheet.end() + screen.sheet.end();
  }

  /** Gives the header of `script`, which was never on the screen, and takes its size. */
  private readHeader(text: string): string {
    const [header = '', columns, rows] = SCRIPT_HEADER.exec(text) ?? [];
    if (header) this.resize({ columns: Number(columns), rows: Number(rows) });
    return header;
  }

  /** Gives the index after the timestamp at `start`, if there is one. */
  private readTimestamp(text: string, start: number): number {
    TIMESTAMP.lastIndex = start;
    // One look at its T or its last dash saves most lines the search.
    const match = text[start + 10] === 'T' || text[start + 8] === '-' ? TIMESTAMP.exec(text) : null;
    this.terminal.typewriter.timestamp = match && this.options.timestamps === 'keep' ? match[1] : '';
    return match ? TIMESTAMP.lastIndex : start;
  }

  /** Plays a line that has only text and styles, as most do, without taking it apart. Tells whether it was one. */
  private playWhole(given: string): boolean {
    const { screen, typewriter } = this.terminal;
    const { columns } = screen.size;
    if (!typewriter.isLiteral || (columns !== Infinity && textWidth(given) > columns)) return false;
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
      if (!IDLE_COMMANDS.includes(sequence) && commandOf(sequence)) return false;
      line += given.slice(copied, start);
      copied = end;
    }
    line += given.slice(copied);
    if (line.includes('\x07')) return false;
    const before = typewriter.pen;
    if (open !== 0 || before.length > 0) typewriter.pen = skim(line, line.length, before).pen;
    this.terminal.writeLine(line && openPen(before, TRUECOLOR) + line + closePen(typewriter.pen));
    return true;
  }
}
