import { memoize } from '../base/cache';
import { mismatch } from '../base/errors';
import type { Address } from '../base/text';
import { BRIGHT, type Color, colorParameters, DEFAULT_COLOR, PALETTE } from './color';
import { type ColorLevel, TRUECOLOR } from './level';
import { lowerApart, lowerColor } from './lower';

/** One attribute, colour or link, with the sequences that start and end it. */
export interface Code {
  /** The opening sequence at level 3. */
  readonly open: string;
  readonly close: string;
  /** One bit shared by all codes with the same closer. A reset has none. */
  readonly group: number;
  readonly color: Color | undefined;
  /** The address that a link shows after its text where links are off. */
  readonly fallback?: string;
  /** The role that it stands for. It has no sequences, and is replaced by the theme's codes when it is drawn. */
  readonly role?: string;
  /** Gives the opening sequence at level 1 or 2, for a colour that is not lowered in the usual way. */
  readonly lower?: (level: ColorLevel) => string;
}

/** Where a colour goes, as the base of its SGR parameters. */
export type Layer = typeof TEXT | typeof BACKGROUND | typeof UNDERLINE;
/** The layer of the text colour. */
export const TEXT = 30;
/** The layer of the background. */
export const BACKGROUND = 40;
/** The layer of the underline's colour. */
export const UNDERLINE = 50;

const CLOSERS = [39, 49, 59, 24, 10, 22, 23, 25, 27, 28, 29, 54, 55];

/** The group that an SGR parameter closes, or 0. */
export function groupClosedBy(parameter: number): number {
  const index = CLOSERS.indexOf(parameter);
  return index < 0 ? 0 : 1 << index;
}

/** The group of text colours. */
export const TEXT_COLOR = groupClosedBy(39);
/** The group of backgrounds. */
export const BACKGROUND_COLOR = groupClosedBy(49);
/** The group of links. */
export const LINK = 1 << CLOSERS.length;
/** The group of the codes that we cannot model. Only a reset is sure to end them. */
export const UNKNOWN = LINK << 1;
/** The group of roles. */
export const ROLE = UNKNOWN << 1;
/** The groups that a reset ends, which are all but links. */
export const EVERY_SGR = (LINK - 1) | UNKNOWN;
/** Groups in which a new code replaces the old one, as green does red but dim does not bold. */
export const EXCLUSIVE =
  TEXT_COLOR | BACKGROUND_COLOR | groupClosedBy(59) | groupClosedBy(24) | groupClosedBy(10) | LINK | UNKNOWN;

/** Opening and closing parameter of each attribute. */
export const ATTRIBUTES = {
  reset: [0, 0],
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  overline: [53, 55],
  inverse: [7, 27],
  hidden: [8, 28],
  strikethrough: [9, 29],
  doubleUnderline: [21, 24],
  blink: [5, 25],
  frame: [51, 54],
  encircle: [52, 54],
} as const;

/** Other libraries' names for attributes. */
export const ATTRIBUTE_ALIASES = {
  bright: 'bold',
  faint: 'dim',
  underscore: 'underline',
  reverse: 'inverse',
  conceal: 'hidden',
  strike: 'strikethrough',
  crossed: 'strikethrough',
  plain: 'reset',
  blink2: 'rapidBlink',
} as const;

/** The kinds of underline, each with the number that follows `4:` in its code. */
const UNDERLINE_KINDS = { underlineDouble: 2, underlineCurly: 3, underlineDotted: 4, underlineDashed: 5 } as const;

/** Attributes that few terminals draw. They are read and written, but have no name on a chain. */
export const RARE_ATTRIBUTES = { rapidBlink: [6, 25], fraktur: [20, 23] } as const;
/** The parameter that ends the nine other fonts, which follow it. */
export const DEFAULT_FONT = 10;

/** The terminal's eight colours, in the order of their codes. */
export const BASE_COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;

/** One of the terminal's eight colours. */
export type BaseColorName = (typeof BASE_COLORS)[number];
/** The name of an attribute, such as `bold`. */
export type AttributeName = keyof typeof ATTRIBUTES | keyof typeof ATTRIBUTE_ALIASES;
/** The name of a kind of underline. */
export type UnderlineKindName = keyof typeof UNDERLINE_KINDS;
/** The name of one of the terminal's own colours. */
export type ColorName = BaseColorName | `${BaseColorName}Bright` | 'gray' | 'grey' | 'normal';
/** The name of one of the terminal's own colours as a background. */
export type BackgroundName = `bg${Capitalize<ColorName>}`;
/** The name of one of the terminal's own colours for the underline. */
export type UnderlineColorName = `underline${Capitalize<Exclude<ColorName, 'normal'>>}`;
/** Any name that a chain has as a property. */
export type StyleName = AttributeName | ColorName | BackgroundName | UnderlineKindName | UnderlineColorName;

/** The SGR ("select graphic rendition") sequence with `parameters`. */
export function sgr(parameters: number | string): string {
  return `\x1b[${parameters}m`;
}

/** The code of an attribute, from its opening and closing parameters. */
export function attributeCode(open: number | string, close: number): Code {
  return { open: sgr(open), close: sgr(close), group: groupClosedBy(close), color: undefined };
}

/** The code that ends the group of `code`, as a style of its own. */
export function offCode({ close, group }: Code): Code {
  return { open: close, close, group, color: undefined };
}

/** By layer, the code of the default colour, which closes every other. */
const DEFAULT_CODES: Code[] = [];

/** The code that puts `color` on `layer`. */
export function colorCode(color: Color, layer: Layer): Code {
  const { close, group } = (DEFAULT_CODES[layer] ??= attributeCode(layer + 9, layer + 9));
  return { open: sgr(colorParameters(color, layer)), close, group, color };
}

/** The sequence that colours the underline. It has no short form for the terminal's own colours, so those are palette entries. */
export function underlineSgr(color: Color): string {
  return sgr(colorParameters(color < DEFAULT_COLOR ? PALETTE + color : color, UNDERLINE));
}

/** The code of an underline colour that the program asks for. Unlike one in other people's text, it lasts at level 1, as chalk's does. */
export function underlineCode(color: Color): Code {
  const lower = (level: ColorLevel): string => underlineSgr(lowerColor(color, level));
  return { ...attributeCode('', UNDERLINE + 9), open: underlineSgr(color), lower };
}

/** The sequence that ends a link. */
export const LINK_END = '\x1b]8;;\x1b\\';

/** The code of a link to `url`. That is percent-encoded, so nothing in it can end the sequence. */
export function linkCode(url: string | Address, hasFallback: boolean): Code {
  const address = typeof url === 'string' ? url : url?.href;
  if (typeof address !== 'string' || address === '') throw new TypeError(mismatch('A link', 'a URL', url));
  const encoded = address.toWellFormed().replace(/[^!-~]/gu, encodeURIComponent);
  return {
    open: `\x1b]8;;${encoded}\x1b\\`,
    close: LINK_END,
    group: LINK,
    color: undefined,
    fallback: hasFallback ? address : undefined,
  };
}

/** The groups that end when `code` closes. */
export function groupsEndedBy(code: Code): number {
  return code.group & ~UNKNOWN || EVERY_SGR;
}

/** The opening sequence of `code` at a level above 0. Lowered, it stays apart from the other colour of `pen`. */
export function openCode(code: Code, level: ColorLevel, pen: readonly Code[]): string {
  if (level === TRUECOLOR) return code.open;
  if (code.color === undefined || code.color < PALETTE) return code.lower?.(level) ?? code.open;
  const color = lowerIn(pen, code, code.color, level);
  if (color === code.color) return code.open;
  const layer = CLOSERS[Math.log2(code.group)] - 9;
  // The sixteen colours have no underline form.
  return layer === UNDERLINE && level === 1 ? '' : sgr(colorParameters(color, layer));
}

/** The colour that `pen` has in one group. */
export function colorIn(pen: readonly Code[], group: number): Color {
  return pen.findLast((code) => code.group === group)?.color ?? DEFAULT_COLOR;
}

/**
 * `color` lowered to `level`, and kept apart from the other colour of `pen`. The text colour is the one that
 * moves, unless the level has it as it is.
 */
function lowerIn(pen: readonly Code[], { group }: Code, color: Color, level: ColorLevel): Color {
  if (group === TEXT_COLOR) return lowerApart(color, colorIn(pen, BACKGROUND_COLOR), level);
  const text = colorIn(pen, TEXT_COLOR);
  const isTextFixed = group === BACKGROUND_COLOR && lowerColor(text, level) === text;
  return lowerApart(color, isTextFixed ? text : DEFAULT_COLOR, level);
}

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** `bgRed` for `red`. */
export const backgroundName = (colorName: string): string => `bg${capitalized(colorName)}`;

/** `underlineRed` for `red`. */
export const underlineName = (colorName: string): string => `underline${capitalized(colorName)}`;

/** The terminal's own colours, by name. */
export const NAMED_COLORS = new Map<string, Color>([
  ['normal', DEFAULT_COLOR],
  ['gray', BRIGHT],
  ['grey', BRIGHT],
]);
BASE_COLORS.forEach((name, color) => {
  NAMED_COLORS.set(name, color).set(`${name}Bright`, color + BRIGHT);
});

/** The names of the kinds of underline. */
export const UNDERLINE_KIND_NAMES = Object.keys(UNDERLINE_KINDS);

/** Every name that a chain has as a property. */
export const STYLE_NAMES: readonly string[] = [
  ...Object.keys(ATTRIBUTES),
  ...Object.keys(ATTRIBUTE_ALIASES),
  ...NAMED_COLORS.keys(),
  ...[...NAMED_COLORS.keys()].map(backgroundName),
  ...UNDERLINE_KIND_NAMES,
  ...[...NAMED_COLORS.keys()].filter((name) => name !== 'normal').map(underlineName),
];

/** The code of one of `STYLE_NAMES`, made on first use to keep start-up short. */
export const namedCode = memoize(makeNamedCode);

function makeNamedCode(name: string): Code {
  const prefix = ['bg', 'underline'].find((start) => name.startsWith(start)) ?? '';
  const color = NAMED_COLORS.get(name.charAt(prefix.length).toLowerCase() + name.slice(prefix.length + 1));
  if (color !== undefined)
    return prefix === 'underline' ? underlineCode(color) : colorCode(color, prefix ? BACKGROUND : TEXT);
  if (name in UNDERLINE_KINDS)
    return attributeCode(`4:${UNDERLINE_KINDS[name as UnderlineKindName]}`, ATTRIBUTES.underline[1]);
  const attribute = ATTRIBUTE_ALIASES[name as keyof typeof ATTRIBUTE_ALIASES] ?? name;
  const [open, close] = attribute === 'rapidBlink' ? RARE_ATTRIBUTES[attribute] : ATTRIBUTES[attribute];
  return attributeCode(open, close);
}
