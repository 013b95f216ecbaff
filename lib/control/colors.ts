import { checkString, mismatch } from '../core/base/errors';
import { BACKGROUND, BASE_COLORS, type BaseColorName, colorCode, type Layer, sgr, TEXT } from '../core/sgr/codes';
import { BRIGHT, type Color, DEFAULT_COLOR, type Rgb } from '../core/sgr/color';
import { hexColor, paletteColor, rgbColor } from '../core/sgr/make-color';
import { LAYER_TAGS, tagStyle } from '../core/sgr/tags';

/** Hex digits, an RGB array or a palette index. */
type ColorValue = string | Rgb | number;

type Codes<Name extends string> = Readonly<Record<Name, string>>;

interface LayerCodes extends Codes<BaseColorName | 'default' | 'gray' | 'grey'> {
  readonly bright: Codes<BaseColorName>;
  setHex(hex: string): string;
  setRgb(rgb: Rgb): string;
  set256(index: number): string;
  set(color?: ColorValue): string;
}

function codesFor<Name extends string>(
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

export const color = {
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

const opening = (tag: string): string => tagStyle(tag).open(3);
const closing = (tag: string): string => LAYER_TAGS.get(tag)?.close ?? tagStyle(tag).close;

function switchCodes(code: (tag: string) => string) {
  return {
    ...codesFor(SWITCHES, code),
    double: { underline: code('double.underline') },
    rapid: { blink: code('rapid.blink') },
  };
}

export const style = {
  ...switchCodes(opening),
  ...codesFor(['reset', 'normal', 'reveal', ...FONT_NAMES], opening),
  no: switchCodes(closing),
};

/** `content` after the codes of `tags`, and before a reset. */
export function apply(tags: readonly string[], content: string): string {
  if (!Array.isArray(tags)) throw new TypeError(mismatch('tags', 'an array', tags));
  const codes = tags.map((tag) => (checkString('A tag', tag).startsWith('/') ? closing(tag.slice(1)) : opening(tag)));
  return codes.join('') + content + sgr(0);
}

/** The code that selects a text colour. */
export function toAnsiCode(rgb: { readonly red: number; readonly green: number; readonly blue: number }): string {
  return text.setRgb([rgb?.red, rgb?.green, rgb?.blue]);
}
