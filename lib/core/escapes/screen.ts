import { checkCount, mismatch } from '../base/errors';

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

export const cursor = {
  up,
  down,
  right,
  left,
  nextLine: (count?: number): string => nextLine(count) || `${CSI}G`,
  prevLine: (count?: number): string => prevLine(count) || `${CSI}G`,
  toColumn: (column = 0): string => `${CSI}${checkCount('column', column) + 1}G`,
  to: (column = 0, row = 0): string => `${CSI}${checkCount('row', row) + 1};${checkCount('column', column) + 1}H`,
  move: (columns = 0, rows = 0): string => offset('columns', columns, left, right) + offset('rows', rows, up, down),
  /** Asks the terminal to report where the cursor is, on standard input. */
  position: `${CSI}6n`,
  // The DEC forms, which unlike `CSI s` and `CSI u` every terminal knows.
  save: '\x1b7',
  restore: '\x1b8',
  hide: `${CSI}?25l`,
  show: `${CSI}?25h`,
  home: `${CSI}H`,
  default: shape(0),
  block: shape(2),
  underline: shape(4),
  bar: shape(6),
  blinking: { block: shape(1), underline: shape(3), bar: shape(5) },
};

export const clear = {
  down: `${CSI}0J`,
  up: `${CSI}1J`,
  screen: `${CSI}2J`,
  toLineEnd: `${CSI}0K`,
  toLineStart: `${CSI}1K`,
  line: `${CSI}2K`,
};

export const terminal = {
  scrollUp: counted('S'),
  scrollDown: counted('T'),
  reset: '\x1bc',
  clear: cursor.home + clear.screen,
  beep: '\x07',
};
