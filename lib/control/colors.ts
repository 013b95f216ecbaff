import type { KnownName, Named } from '../core/sgr/name-types';
import { LAYER_TAGS, tagStyle } from '../core/sgr/tags';
import { withoutRoles } from '../core/text/theme';
import { checkString, mismatch } from '../kernel/base/errors';
import { BACKGROUND, BASE_COLORS, type BaseColorName, colorCode, type Layer, sgr, TEXT } from '../kernel/sgr/codes';
import { BRIGHT, type Channels, type Color, DEFAULT_COLOR, type Rgb } from '../kernel/sgr/color';
import { TRUECOLOR } from '../kernel/sgr/level';
import { hexColor, paletteColor, rgbColor } from '../kernel/sgr/make-color';

/** Hex digits, an RGB array or a palette index. */
type ColorValue = string | Rgb | number;

type Codes<Name extends KnownName> = Named<Name, string>;

/** The codes of the colours of text, or of backgrounds. */
interface LayerCodes extends Codes<BaseColorName | 'default' | 'gray' | 'grey'> {
  /** The codes of the bright colours. */
  readonly bright: Codes<BaseColorName>;
  /** The code for hex digits. */
  setHex(hex: string): string;
  /** The code for channels of 0 to 255. */
  setRgb(rgb: Rgb): string;
  /** The code for an index of the palette. */
  set256(index: number): string;
  /** The code for hex digits, RGB channels or a palette index. */
  set(color?: ColorValue): string;
}

function codesFor<Name extends KnownName>(
  names: readonly Name[],
  code: (name: Name, index: number) => string,
): Codes<Name> {
  return Object.fromEntries(names.map((name, index) => [name, code(name, index)])) as Codes<Name>;
}

function fromRgb(rgb: Rgb): Color {
  if (!Array.isArray(rgb)) throw new TypeError(mismatch('An RGB colour', 'an array of three numbers', rgb));
  return rgbColor(rgb[0], rgb[1], rgb[2]);
}

function layerCodes(layer: Layer): LayerCodes {
  const select = (color: Color): string => colorCode(color, layer).open;
  return {
    ...codesFor(BASE_COLORS, (_, index) => select(index)),
    ...codesFor(['gray', 'grey'], () => select(BRIGHT)),
    default: select(DEFAULT_COLOR),
    bright: codesFor(BASE_COLORS, (_, index) => select(BRIGHT + index)),
    setHex: (hex) => select(hexColor(hex)),
    setRgb: (rgb) => select(fromRgb(rgb)),
    set256: (index) => select(paletteColor(index)),
    set(color) {
      if (color === undefined || color === null) return '';
      if (typeof color === 'number') return select(paletteColor(color));
      return select(typeof color === 'string' ? hexColor(color) : fromRgb(color));
    },
  };
}

const text = layerCodes(TEXT);
const background = layerCodes(BACKGROUND);

/** The codes of text colours, with those of backgrounds under `bg`. */
interface ColorCodes extends LayerCodes {
  /** The same codes for the background. */
  readonly background: LayerCodes;
  /** The same codes for the background. */
  readonly bg: LayerCodes;
  /** The codes for a text colour and a background, each as hex digits, RGB channels or a palette index. */
  set(foreground?: ColorValue, background?: ColorValue): string;
}

/** The codes that select a colour. */
export const color: ColorCodes = {
  ...text,
  background,
  bg: background,
  set: (foreground?: ColorValue, behind?: ColorValue): string => text.set(foreground) + background.set(behind),
};

const SWITCHES = [
  ...(['bold', 'dim', 'italic', 'underline', 'blink', 'inverse'] as const),
  ...(['conceal', 'strike', 'fraktur', 'frame', 'encircle', 'overline'] as const),
];
const FONT_NAMES = ([0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map((font) => `font${font}` as const);

const opening = (tag: string): string => withoutRoles(tagStyle(tag)).open(TRUECOLOR);
const closing = (tag: string): string => LAYER_TAGS.get(tag)?.close ?? withoutRoles(tagStyle(tag)).close;

/** One code for each attribute. */
interface SwitchCodes extends Codes<(typeof SWITCHES)[number]> {
  /** The code for a double underline. */
  readonly double: Codes<'underline'>;
  /** The code for fast blinking. */
  readonly rapid: Codes<'blink'>;
}

/** The codes that switch attributes on, with those that switch them off under `no`. */
interface StyleCodes extends SwitchCodes, Codes<'reset' | 'reveal' | (typeof FONT_NAMES)[number]> {
  /** Neither bold nor dim. */
  readonly normal: string;
  /** The codes that switch each attribute off. */
  readonly no: SwitchCodes;
}

function switchCodes(code: (tag: string) => string): SwitchCodes {
  return {
    ...codesFor(SWITCHES, code),
    double: { underline: code('double.underline') },
    rapid: { blink: code('rapid.blink') },
  };
}

/** The codes that switch an attribute on. */
export const style: StyleCodes = {
  ...switchCodes(opening),
  ...codesFor(['reset', 'normal', 'reveal', ...FONT_NAMES], opening),
  no: switchCodes(closing),
};

/** Returns `content` with the codes of `tags` before it and a reset after it. */
export function apply(tags: readonly string[], content = ''): string {
  if (!Array.isArray(tags)) throw new TypeError(mismatch('tags', 'an array', tags));
  const codes = tags.map((tag) => (checkString('A tag', tag).startsWith('/') ? closing(tag.slice(1)) : opening(tag)));
  return codes.join('') + content + sgr(0);
}

/** Returns the escape code for a text colour. */
export function toAnsiCode(rgb: Channels): string {
  return text.setRgb([rgb?.red, rgb?.green, rgb?.blue]);
}
