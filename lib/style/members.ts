import { memoize } from '../core/base/cache';
import { mismatch, quote } from '../core/base/errors';
import { strip } from '../core/escapes/strip';
import { BACKGROUND, backgroundName, colorCode, type Layer, namedCode, TEXT } from '../core/sgr/codes';
import type { Color, Rgb } from '../core/sgr/color';
import type { Level } from '../core/sgr/level';
import { hexColor, paletteColor, rgbColor } from '../core/sgr/make-color';
import { parseColor, parseSpec, type Spec } from '../core/sgr/spec';
import { PLAIN, Style } from '../core/sgr/style';
import { type BareStyler, CHAIN, type Chain, createStyler, lengthen } from './styler';
import { CHAINABLE_NAMES } from './surface';

/** The prototype of every styler. */
export const MEMBERS: object = Object.create(Function.prototype);

/** A member is made on first use, bound to its styler, and is a plain property of it from then on. */
function define(prototype: object, name: string, make: (chain: Chain, styler: BareStyler) => unknown): void {
  Object.defineProperty(prototype, name, {
    get(this: BareStyler) {
      const value = make(this[CHAIN], this);
      Reflect.defineProperty(this, name, { value, configurable: true });
      return value;
    },
  });
}

export function defineNames(prototype: object, names: Iterable<string>, styleOf: (name: string) => Style): void {
  for (const name of names) define(prototype, name, (chain) => lengthen(chain, styleOf(name)));
}

/** `parseSpec` would give the same, but loading it slows start-up. */
function builtInStyle(name: string): Style {
  return new Style([
    namedCode(name.endsWith('Bg') ? backgroundName(name.slice(0, -2).replace('default', 'normal')) : name),
  ]);
}

function colorStyle(color: Color, layer: Layer): Style {
  return new Style([colorCode(color, layer)]);
}

function stylersBy<Key extends string | number>(chain: Chain, styleOf: (key: Key) => Style): (key: Key) => BareStyler {
  const make = (key: Key): BareStyler => lengthen(chain, styleOf(key), true);
  return chain.isComputed ? make : memoize(make);
}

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
  if (color === undefined || color === null) return PLAIN;
  return colorStyle(typeof color === 'object' ? rgbColor(...color) : parseColor(color), layer);
}

function extend({ prototype }: Chain, styles: Readonly<Record<string, Spec>>): void {
  if (Object(styles) !== styles) throw new TypeError(mismatch('styles', 'an object of names and specs', styles));
  const added = Object.entries(styles).flatMap(([name, spec]): [string, Style][] => {
    const style = parseSpec(spec);
    const color = style.codes.find((code) => code.color !== undefined)?.color;
    const background = color === undefined ? style : colorStyle(color, BACKGROUND);
    return [
      [name, style],
      [backgroundName(name), background],
      [`${name}Bg`, background],
    ];
  });
  for (const [name] of added) {
    if (name in Object.getPrototypeOf(prototype))
      throw new TypeError(`Cannot add ${quote(name)}: it is a built-in name`);
  }
  for (const [name, style] of added) {
    // Not kept on the styler, where a later `extend` of the same name could not reach it.
    const made = new WeakMap<BareStyler, BareStyler>();
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: BareStyler) {
        if (!made.has(this)) made.set(this, lengthen(this[CHAIN], style));
        return made.get(this);
      },
    });
  }
}

defineNames(MEMBERS, CHAINABLE_NAMES, builtInStyle);
defineColorFunctions(TEXT, 'hex', 'rgb', ['ansi256', 'fg', 'ansi']);
defineColorFunctions(BACKGROUND, 'bgHex', 'bgRgb', ['bgAnsi256', 'bg', 'bgAnsi']);
define(MEMBERS, 'visible', (chain) => createStyler({ ...chain, isOnlyForColor: true }));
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
define(MEMBERS, 'extend', (chain, styler) => (styles: Record<string, Spec>) => {
  extend(chain, styles);
  return styler;
});

Object.defineProperties(MEMBERS, {
  level: {
    get(this: BareStyler): Level {
      return this[CHAIN].source.level;
    },
    set(this: BareStyler, level: Level) {
      this[CHAIN].source.level = level;
    },
  },
  open: {
    get(this: BareStyler): string {
      const { style, source } = this[CHAIN];
      return style.open(source.level);
    },
  },
  close: {
    get(this: BareStyler): string {
      const { style, source } = this[CHAIN];
      return style.closeAt(source.level);
    },
  },
});
