import { checkCount, mismatch } from '../../kernel/base/errors';

const CSI = '\x1b[';

/** A terminal reads a count of 0 as 1, so no movement is no code. */
function counted(final: string): (count?: number) => string {
  return (count = 1) => (checkCount('count', count) === 0 ? '' : CSI + count + final);
}

const [up, down, right, left] = ['A', 'B', 'C', 'D'].map(counted);
const [nextLine, prevLine] = ['E', 'F'].map(counted);

function offset(name: string, distance: number, back: typeof up, forward: typeof up): string {
  if (!Number.isInteger(distance)) throw new RangeError(mismatch(name, 'an integer', distance));
  return distance < 0 ? back(-distance) : forward(distance);
}

const shape = (number: number): string => `${CSI}${number} q`;

/**
 * The codes that move and shape the cursor. Coordinates start at 0, and a count of 0 moves nothing.
 * @example
 * const { clear, cursor } = require('ttytint/control');
 * process.stdout.write(cursor.up(2) + clear.line);
 */
export const cursor = {
  /** Moves up by a count of rows. */
  up,
  /** Moves down by a count of rows. */
  down,
  /** Moves right by a count of columns. */
  right,
  /** Moves left by a count of columns. */
  left,
  /** Moves to the start of a later line. */
  nextLine: (count?: number): string => nextLine(count) || `${CSI}G`,
  /** Moves to the start of an earlier line. */
  prevLine: (count?: number): string => prevLine(count) || `${CSI}G`,
  /** Moves to a column of this line. */
  toColumn: (column = 0): string => `${CSI}${checkCount('column', column) + 1}G`,
  /** Moves to a column and row of the screen. */
  to: (column = 0, row = 0): string => `${CSI}${checkCount('row', row) + 1};${checkCount('column', column) + 1}H`,
  /** Moves right and down, or left and up for a negative distance. */
  move: (columns = 0, rows = 0): string => offset('columns', columns, left, right) + offset('rows', rows, up, down),
  /** Asks the terminal to report where the cursor is, on standard input. */
  position: `${CSI}6n`,
  /** Remembers the position, by the DEC code, which unlike `CSI s` every terminal knows. */
  save: '\x1b7',
  /** Goes back to the remembered position. */
  restore: '\x1b8',
  /** Hides the cursor. */
  hide: `${CSI}?25l`,
  /** Shows the cursor. */
  show: `${CSI}?25h`,
  /** Moves to the top left corner. */
  home: `${CSI}H`,
  /** Gives it the user's own shape. */
  default: shape(0),
  /** Makes it a steady block. */
  block: shape(2),
  /** Makes it a steady underline. */
  underline: shape(4),
  /** Makes it a steady bar. */
  bar: shape(6),
  /** The blinking shapes. */
  blinking: {
    /** Makes it a blinking block. */
    block: shape(1),
    /** Makes it a blinking underline. */
    underline: shape(3),
    /** Makes it a blinking bar. */
    bar: shape(5),
  },
};

/** The codes that erase. */
export const clear = {
  /** Erases from the cursor to the end of the screen. */
  down: `${CSI}0J`,
  /** Erases from the start of the screen to the cursor. */
  up: `${CSI}1J`,
  /** Erases the whole screen. */
  screen: `${CSI}2J`,
  /** Erases from the cursor to the end of its line. */
  toLineEnd: `${CSI}0K`,
  /** Erases from the start of the line to the cursor. */
  toLineStart: `${CSI}1K`,
  /** Erases the cursor's line. */
  line: `${CSI}2K`,
};

/** The codes for the terminal as a whole. */
export const terminal = {
  /** Scrolls the text up by a count of rows. */
  scrollUp: counted('S'),
  /** Scrolls the text down by a count of rows. */
  scrollDown: counted('T'),
  /** Puts the terminal into its first state. */
  reset: '\x1bc',
  /** Erases the screen and moves to its top left corner. */
  clear: cursor.home + clear.screen,
  /** Rings the bell. */
  beep: '\x07',
};
