import type { Cell } from '../core/player/grid';
import { ISOLATED, placedIn } from '../core/target/surroundings';
import { type Background, bareTarget } from '../core/target/target';
import { canvasOf } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { checkChoice, checkColumns, checkKeys, checkString } from '../kernel/base/errors';
import { TRUECOLOR } from '../kernel/sgr/level';
import { drawPicture } from './picture';
import { rowsOf } from './rows';
import { SCHEMES } from './schemes';

/** The options of `toSvg`. */
export interface SvgOptions {
  /** A caption above the output, such as the command that was run. */
  title?: string | undefined;
  /** Fixes the colour scheme. By default the picture follows that of its reader. */
  background?: Background | undefined;
  /** The width of the picture in columns, for which blocks are laid out and at which lines wrap. The default fits the widest line. */
  columns?: number | undefined;
}

const textsOf = (rows: readonly Cell[][]): string => JSON.stringify(rows.map((row) => row.map(({ text }) => text)));

/**
 * Returns a picture of a text with escape codes, a styled value or a block, as one self-contained SVG file. Throws a
 * RangeError for more than 2,000 rows.
 * @example
 * const { ansi } = require('ttytint');
 * const { toSvg } = require('ttytint/svg');
 * require('node:fs').writeFileSync('demo.svg', toSvg(ansi`tests ${ansi('passed').green}`, { title: '$ npm test' }));
 */
export function toSvg(textOrValue: unknown, options: SvgOptions = {}): string {
  const {
    title = '',
    background,
    columns = Infinity,
  } = checkKeys('toSvg', options, ['title', 'background', 'columns']);
  const room = Math.max(1, checkColumns('columns', columns));
  checkChoice('background', background, ['dark', 'light', undefined]);
  const schemes = [SCHEMES[background ?? 'light'], SCHEMES[background ?? 'dark']] as const;
  const [first, second] = schemes.map(({ paper }) => {
    // A picture is the same wherever it is made, so neither the user's theme nor a CI service changes it.
    const target = { ...bareTarget(TRUECOLOR), links: false, columns: room, ground: paper, ...placedIn(ISOLATED) };
    return typeof textOrValue === 'string' ? textOrValue : draw(textOrValue, canvasOf(target));
  });
  const rows = rowsOf(first, room);
  const other = second === first ? rows : rowsOf(second, room);
  // A value may say something else each time that it is drawn.
  const darkRows = other === rows || textsOf(other) === textsOf(rows) ? other : rows;
  return drawPicture({ rows, darkRows, schemes, columns: room, title: checkString('title', title) });
}
