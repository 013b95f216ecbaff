import { parseColor, parseSpec, type Spec } from '../core/sgr/spec';
import { strip } from '../kernel/escapes/strip';
import { auto } from '../kernel/host/auto';
import { BACKGROUND, type Layer, linkCode, TEXT, UNDERLINE } from '../kernel/sgr/codes';
import type { Color, Rgb } from '../kernel/sgr/color';
import { hexColor, paletteColor, rgbColor } from '../kernel/sgr/make-color';
import { PLAIN, type Style } from '../kernel/sgr/style';
import { colorStyle, createMembers, define, stylersBy } from './define';
import { extend } from './extend';
import { type BareStyler, CHAIN, lengthen, styleOf } from './styler';
import { CHAINABLE_NAMES, type CodePair } from './surface';

/** The prototype of every styler. */
export const MEMBERS: object = createMembers(CHAINABLE_NAMES);

function defineColorFunctions(layer: Layer, hex: string, rgb: string, paletteNames: readonly string[]): void {
  define(MEMBERS, hex, (chain) => stylersBy(chain, (digits: string) => colorStyle(hexColor(digits), layer)));
  define(MEMBERS, rgb, (chain) => {
    const stylerFor = stylersBy(chain, (color: Color) => colorStyle(color, layer));
    return (red: number, green: number, blue: number) => stylerFor(rgbColor(red, green, blue));
  });
  for (const name of paletteNames) {
    define(MEMBERS, name, (chain) => stylersBy(chain, (index: number) => colorStyle(paletteColor(index), layer)));
  }
}

type ColorArgument = string | number | Rgb | null | undefined;

function layerStyle(color: ColorArgument, layer: Layer): Style {
  if (color === undefined || color === null || color === 'none') return PLAIN;
  return colorStyle(typeof color === 'object' ? rgbColor(...color) : parseColor(color), layer);
}

defineColorFunctions(TEXT, 'hex', 'rgb', ['ansi256', 'fg', 'ansi']);
defineColorFunctions(BACKGROUND, 'bgHex', 'bgRgb', ['bgAnsi256', 'bg', 'bgAnsi']);
defineColorFunctions(UNDERLINE, 'underlineHex', 'underlineRgb', ['underlineAnsi256']);
define(MEMBERS, 'color', (chain) => stylersBy(chain, parseSpec));
define(MEMBERS, 'strip', () => (text: unknown) => strip(String(text)));
define(
  MEMBERS,
  'style',
  (chain) => (text: unknown, foreground: ColorArgument, background: ColorArgument, attribute?: Spec) => {
    const colors = layerStyle(foreground, TEXT).concat(layerStyle(background, BACKGROUND));
    return lengthen(chain, colors.concat(parseSpec(attribute ?? [])))(text);
  },
);
define(MEMBERS, 'extend', (chain, styler) => (styles: Record<string, Spec | CodePair>) => {
  extend(chain, styles);
  return styler;
});

define(MEMBERS, 'link', (chain, styler) => (url: string, text: unknown = url) => {
  const { open, close } = linkCode(url, false);
  const address = text === url ? '' : ` (${url})`;
  if (chain.source.level === 0) return styler(`${text}${address}`);
  // With `auto`, a stream may take the link out again, and must not lose the address with it.
  return styler(`${open}${text}${close}${auto.current ? address : ''}`);
});

define(MEMBERS, 'isSupported', (chain) => () => chain.source.level > 0);

Object.defineProperties(MEMBERS, {
  open: {
    get(this: BareStyler): string {
      return styleOf(this[CHAIN]).open(this[CHAIN].source.level);
    },
  },
  close: {
    get(this: BareStyler): string {
      return styleOf(this[CHAIN]).closeAt(this[CHAIN].source.level);
    },
  },
});
