import { expandTabs, separateLines } from '../core/columns/lines';
import type { TerminalSize } from '../core/player/viewport';
import { emulationOf } from '../core/target/emulation';
import { checkChoice, checkKeys, mismatch } from '../kernel/base/errors';
import { tty } from '../kernel/host/runtime';
import { checkLevel } from '../kernel/sgr/level';
import type { EmulatedTarget } from './emulated-target';
import { Screen } from './screen';
import { createStream } from './stream';
import type { TerminalOptions, TestStream, TestTerminal } from './stream-types';

const LARGEST_SIZE = 1000;
/** The bits of colour that Node's `getColorDepth` gives for each level. */
const COLOR_DEPTHS = [1, 4, 8, 24];

function checkSize(size: TerminalSize): TerminalSize {
  for (const [name, count] of Object.entries(size))
    if (!Number.isInteger(count) || count < 1 || count > LARGEST_SIZE)
      throw new RangeError(mismatch(name, `a whole number from 1 to ${LARGEST_SIZE}`, count));
  return size;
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
 * abilities that are given, whatever the flags and the environment say, except for those of a `run`.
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
  // Node and other packages ask these two methods, and for them only the variables count.
  const depth = (): number => COLOR_DEPTHS[(emulationOf(terminal) as EmulatedTarget).levelFor({ mode: 'auto' })];
  const terminal: TestTerminal = Object.assign(
    createStream({ level: checkLevel(level), links, unicode, live, background }, true, screen),
    {
      ...size,
      ...ttyMethods(),
      getColorDepth: depth,
      hasColors: (count: unknown) => (typeof count === 'number' ? count : 16) <= 2 ** depth(),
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
