import { textWidth } from '../core/columns/width';
import { checkChoice, checkKeys, isObject, mismatch } from '../kernel/base/errors';

/** The characters of a line across: left end, stroke, junction and right end. */
export type Stroke = string | readonly string[];

/** The characters of one kind of frame. A Markdown table has no top or bottom. */
export interface Border {
  readonly top?: Stroke;
  readonly belowHead: Stroke;
  readonly bottom?: Stroke;
  /** The left side, the line between two columns, and the right side. */
  readonly sides: Stroke;
}

/** The style of a border. Where the terminal has no Unicode, each is drawn as `'ascii'`. */
export type BorderName = 'none' | 'line' | 'round' | 'double' | 'bold' | 'ascii';

/** `Options` with boxen's name for the border `'line'` too. `BorderName` lacks it, since programs may list all its names. */
export type WithSingle<Options extends { border?: unknown }> = Omit<Options, 'border'> & {
  /** The style of the border, or its characters. `'single'` is another name for `'line'`. */
  border?: Options['border'] | 'single' | undefined;
};

/** A border of your own. Each character takes one column. A box needs only the first eight. */
export interface BorderCharacters {
  /** The top left corner. */
  topLeft: string;
  /** The top edge. */
  top: string;
  /** The top right corner. */
  topRight: string;
  /** The left side. */
  left: string;
  /** The right side. */
  right: string;
  /** The bottom left corner. */
  bottomLeft: string;
  /** The bottom edge. */
  bottom: string;
  /** The bottom right corner. */
  bottomRight: string;
  /** The line between two columns. The default is `left`. */
  vertical?: string | undefined;
  /** The line between two rows. The default is `top`. */
  horizontal?: string | undefined;
  /** Where a column's line meets the top. The default is `top`. */
  topJoin?: string | undefined;
  /** Where a column's line meets the bottom. The default is `bottom`. */
  bottomJoin?: string | undefined;
  /** Where a row's line meets the left side. The default is `left`. */
  leftJoin?: string | undefined;
  /** Where a row's line meets the right side. The default is `right`. */
  rightJoin?: string | undefined;
  /** Where two lines cross. The default is `horizontal`. */
  cross?: string | undefined;
}

/** Gives the border for a terminal with or without Unicode. */
export type BorderFor = (unicode: boolean) => Required<Border> | undefined;

const BORDERS = {
  none: undefined,
  line: { top: '┌─┬┐', belowHead: '├─┼┤', bottom: '└─┴┘', sides: '│││' },
  round: { top: '╭─┬╮', belowHead: '├─┼┤', bottom: '╰─┴╯', sides: '│││' },
  double: { top: '╔═╦╗', belowHead: '╠═╬╣', bottom: '╚═╩╝', sides: '║║║' },
  bold: { top: '┏━┳┓', belowHead: '┣━╋┫', bottom: '┗━┻┛', sides: '┃┃┃' },
  ascii: { top: '+-++', belowHead: '+-++', bottom: '+-++', sides: '|||' },
} satisfies Record<BorderName, Border | undefined>;
const NAMES = Object.keys(BORDERS);
const NEEDED = ['topLeft', 'top', 'topRight', 'left', 'right', 'bottomLeft', 'bottom', 'bottomRight'];
const OPTIONAL = ['vertical', 'horizontal', 'topJoin', 'bottomJoin', 'leftJoin', 'rightJoin', 'cross'];

/** The frame of a Markdown table. */
export const MARKDOWN: Border = { belowHead: '|-||', sides: '|||' };
/** The narrowest column of a Markdown table: the width of `:-:`. */
export const NARROWEST_MARKDOWN = 3;

function readCharacters(given: BorderCharacters): BorderFor {
  checkKeys('border', given, [...NEEDED, ...OPTIONAL]);
  for (const name of [...NEEDED, ...OPTIONAL]) {
    const character = given[name as 'top'];
    const isValid = typeof character === 'string' && !/\p{Cc}/u.test(character) && textWidth(character) === 1;
    if (!isValid && (character !== undefined || NEEDED.includes(name)))
      throw new TypeError(mismatch(`border.${name}`, 'a character of one column', character));
  }
  const { top, bottom, left, right, horizontal = top } = given;
  const border = {
    top: [given.topLeft, top, given.topJoin ?? top, given.topRight],
    belowHead: [given.leftJoin ?? left, horizontal, given.cross ?? horizontal, given.rightJoin ?? right],
    bottom: [given.bottomLeft, bottom, given.bottomJoin ?? bottom, given.bottomRight],
    sides: [left, given.vertical ?? left, right],
  };
  const isAscii = /^[ -~]*$/.test(Object.values(given).join(''));
  return (unicode) => (unicode || isAscii ? border : BORDERS.ascii);
}

/** Checks the option `border`. `others` are the further names that its error lists. */
export function readBorder(given: BorderName | 'single' | BorderCharacters, others: readonly string[] = []): BorderFor {
  if (given === 'single') return readBorder('line');
  if (isObject(given)) return readCharacters(given);
  if (!NAMES.includes(given)) checkChoice('border', given, [...NAMES, ...others]);
  return (unicode) => BORDERS[unicode || given === 'none' ? given : 'ascii'];
}
