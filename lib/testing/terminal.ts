import type { Writable } from 'node:stream';
import { checkChoice, checkKeys, mismatch } from '../core/base/errors';
import { expandTabs, separateLines } from '../core/columns/lines';
import { streams, tty } from '../core/host/runtime';
import { ChunkDecoder } from '../core/output/chunk-text';
import type { TerminalSize } from '../core/player/viewport';
import { type ColorLevel, checkLevel } from '../core/sgr/level';
import { EMULATION, type Emulation } from '../core/target/emulation';
import { ISOLATED } from '../core/target/surroundings';
import type { Background } from '../core/target/target';
import { ManualClock } from './clock';
import { informConsoles } from './consoles';
import { markupText, plainText } from './readers';
import { Screen } from './screen';

/** The options of `createTerminal`. */
export interface TerminalOptions {
  /** Its width. The default is 80. */
  columns?: number;
  /** Its height. The default is 24. */
  rows?: number;
  /** Its colour level, from 0 for none to 3 for truecolor, which is the default. */
  level?: ColorLevel;
  /** Whether it shows links. By default it does if it has colour. */
  links?: boolean;
  /** Whether it shows characters beyond ASCII. The default is true. */
  unicode?: boolean;
  /** Whether its screen is dark or light. By default that is unknown, as on most real terminals. */
  background?: Background | undefined;
  /** Whether rows may be redrawn on it. The default is true. */
  live?: boolean;
}

/** A stream that a test can read back. */
export interface TestStream extends Writable {
  /** Whether it is a terminal. */
  readonly isTTY: boolean;
  /** Everything that was written, with its escape codes. */
  readonly output: string;
  /** Returns what shows as plain text, with no trailing spaces and no empty rows at the end. */
  text(): string;
  /** Returns the same as `text`, with the styles in ttytint's markup. Equal looks give equal text. */
  markup(): string;
  /** Moves its clock, by which spinners, durations, heartbeats and throttling run. The clock stands still otherwise. */
  advance(milliseconds: number): void;
}

/** An emulated terminal. `text` and `markup` read its scrollback and its screen. */
export interface TestTerminal extends TestStream {
  /** Its width. */
  readonly columns: number;
  /** Its height. */
  readonly rows: number;
  /** Changes its size as a user would: lines are wrapped anew, and it emits `resize`. By default the height stays. */
  resize(columns: number, rows?: number): void;
}

const LARGEST_SIZE = 1000;
/** The bits of colour that Node's `getColorDepth` gives for each level. */
const COLOR_DEPTHS = [1, 4, 8, 24];

function checkSize(size: TerminalSize): TerminalSize {
  for (const [name, count] of Object.entries(size))
    if (!Number.isInteger(count) || count < 1 || count > LARGEST_SIZE)
      throw new RangeError(mismatch(name, `a whole number from 1 to ${LARGEST_SIZE}`, count));
  return size;
}

/** What shows of the text that was written to a stream. */
interface Surface {
  readonly columns: number;
  write(text: string): void;
  lines(): readonly string[];
}

function createStream(target: Omit<Emulation, 'clock'>, isTTY: boolean, surface: Surface): TestStream {
  const [clock, decoder] = [new ManualClock(), new ChunkDecoder()];
  const surroundings = { ...ISOLATED, clock, events: {} };
  let output = '';
  const stream = new (streams().Writable)({
    decodeStrings: false,
    // It is never full, so that no writer has to wait for a later turn.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write(chunk: string | Uint8Array, encoding, done) {
      const text = decoder.decode(chunk, encoding);
      output += text;
      surface.write(text);
      done();
    },
  });
  const read = (reader: typeof plainText) => (): string => {
    clock.redraw();
    return reader(surface.lines(), surface.columns);
  };
  informConsoles();
  Object.defineProperties(stream, {
    output: { get: () => output },
    [EMULATION]: { value: { ...target, clock, surroundings } },
  });
  return Object.assign(stream as Writable & Pick<TestStream, 'output'>, {
    isTTY,
    text: read(plainText),
    markup: read(markupText),
    advance(milliseconds: number) {
      if (!Number.isFinite(milliseconds) || milliseconds < 0)
        throw new RangeError(mismatch('The time to advance', 'a number of milliseconds from 0', milliseconds));
      clock.advance(milliseconds);
    },
  });
}

/** A stream that stands for a pipe. Its readers give the lines that were written, since nothing plays them. */
export function createPipe(): TestStream {
  const lines = (): string[] => expandTabs(separateLines(pipe.output.replaceAll('\r\n', '\n'))).split('\n');
  const target = { level: 0, links: false, unicode: true, live: false, background: undefined } as const;
  const pipe = createStream(target, false, { columns: Infinity, write() {}, lines });
  return pipe;
}

/**
 * Returns an emulated terminal for a test: a Writable TTY whose screen can be read at any time. It has exactly the
 * abilities that are given, whatever the flags and the environment say.
 * @example
 * const { ansi, write } = require('ttytint');
 * const terminal = require('ttytint/testing').createTerminal();
 * write(terminal, 'build %s', ansi('failed').red);
 * console.log(terminal.markup());
 */
export function createTerminal(options: TerminalOptions = {}): TestTerminal {
  checkKeys('createTerminal', options, ['columns', 'rows', 'level', 'links', 'unicode', 'background', 'live']);
  const { columns = 80, rows = 24, level = 3, links = level > 0, unicode = true, live = true } = options;
  const size = checkSize({ columns, rows });
  for (const [name, value] of Object.entries({ links, unicode, live })) checkChoice(name, value, [true, false]);
  const background = checkChoice('background', options.background, ['dark', 'light', undefined] as const);
  const screen = new Screen(size);
  const terminal: TestTerminal = Object.assign(
    createStream({ level: checkLevel(level), links, unicode, live, background }, true, screen),
    {
      ...size,
      ...ttyMethods(),
      getColorDepth: () => COLOR_DEPTHS[level],
      hasColors: (count: unknown) => (typeof count === 'number' ? count : 16) <= 2 ** COLOR_DEPTHS[level],
      getWindowSize: () => [terminal.columns, terminal.rows],
      resize(newColumns: number, newRows = terminal.rows) {
        const newSize = checkSize({ columns: newColumns, rows: newRows });
        screen.resize(newSize);
        Object.assign(terminal, newSize).emit('resize');
      },
    },
  );
  return terminal;
}

/** The methods of Node's own terminal streams that only write an escape code. Packages such as ora call them. */
function ttyMethods(): object {
  const { cursorTo, moveCursor, clearLine, clearScreenDown } = tty().WriteStream.prototype;
  return { cursorTo, moveCursor, clearLine, clearScreenDown };
}
