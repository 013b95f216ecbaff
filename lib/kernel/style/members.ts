import { strip } from '../escapes/strip';
import { auto } from '../host/auto';
import { BACKGROUND, type Layer, linkCode, TEXT, UNDERLINE } from '../sgr/codes';
import type { Color, Rgb } from '../sgr/color';
import { hexColor, paletteColor, rgbColor } from '../sgr/make-color';
import { colorOfSpec, type ParseSpec, type Spec } from '../sgr/spec';
import { PLAIN, type Style } from '../sgr/style';
import { colorStyle, createMembers, define, stylersBy } from './define';
import { extend, type Words } from './extend';
import { type BareStyler, CHAIN, lengthen, styleOf } from './styler';
import { CHAINABLE_NAMES, type CodePair } from './surface';

type ColorArgument = string | number | Rgb | null | undefined;

function defineColorFunctions(members: object, layer: Layer, [hex, rgb, ...paletteNames]: readonly string[]): void {
  define(members, hex, (chain) => stylersBy(chain, (digits: string) => colorStyle(hexColor(digits), layer)));
  define(members, rgb, (chain) => {
    const stylerFor = stylersBy(chain, (color: Color) => colorStyle(color, layer));
    return (red: number, green: number, blue: number) => stylerFor(rgbColor(red, green, blue));
  });
  for (const name of paletteNames) {
    define(members, name, (chain) => stylersBy(chain, (index: number) => colorStyle(paletteColor(index), layer)));
  }
}

function layerStyle(color: ColorArgument, layer: Layer, parseSpec: ParseSpec): Style {
  if (color === undefined || color === null || color === 'none') return PLAIN;
  return colorStyle(typeof color === 'object' ? rgbColor(...color) : colorOfSpec(color, parseSpec), layer);
}

/** The members that read a spec. */
function defineSpecFunctions(members: object, words: Words): void {
  const { parseSpec } = words;
  define(members, 'color', (chain) => stylersBy(chain, parseSpec));
  define(
    members,
    'style',
    (chain) => (text: unknown, foreground: ColorArgument, background: ColorArgument, attribute?: Spec) => {
      const colors = layerStyle(foreground, TEXT, parseSpec).concat(layerStyle(background, BACKGROUND, parseSpec));
      return lengthen(chain, colors.concat(parseSpec(attribute ?? [])))(text);
    },
  );
  define(members, 'extend', (chain, styler) => (styles: Record<string, Spec | CodePair>) => {
    extend(chain, styles, words);
    return styler;
  });
}

/** The prototype of every styler of a package. */
export function stylerMembers(words: Words): object {
  const members = createMembers(CHAINABLE_NAMES);
  defineColorFunctions(members, TEXT, ['hex', 'rgb', 'ansi256', 'fg', 'ansi']);
  defineColorFunctions(members, BACKGROUND, ['bgHex', 'bgRgb', 'bgAnsi256', 'bg', 'bgAnsi']);
  defineColorFunctions(members, UNDERLINE, ['underlineHex', 'underlineRgb', 'underlineAnsi256']);
  defineSpecFunctions(members, words);
  define(members, 'strip', () => (text: unknown) => strip(String(text)));
  define(members, 'isSupported', (chain) => () => chain.source.level > 0);
  define(members, 'link', (chain, styler) => (url: string, text: unknown = url) => {
    const { open, close } = linkCode(url, false);
    const address = text === url ? '' : ` (${url})`;
    if (chain.source.level === 0) return styler(`${text}${address}`);
    // With `auto`, a stream may take the link out again, and must not lose the address with it.
    return styler(`${open}${text}${close}${auto.current ? address : ''}`);
  });
  return Object.defineProperties(members, {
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
}
