/** The means to give stylers their members. */
import { memoize } from '../base/cache';
import { backgroundName, colorCode, type Layer, namedCode, UNDERLINE, underlineCode } from '../sgr/codes';
import type { Color } from '../sgr/color';
import type { ColorLevel } from '../sgr/level';
import { Style } from '../sgr/style';
import { type BareStyler, CHAIN, type Chain, createStyler, lengthen } from './styler';

/** A member is made on first use, bound to its styler, and is a plain property of it from then on. */
export function define(prototype: object, name: string, make: (chain: Chain, styler: BareStyler) => unknown): void {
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

export function colorStyle(color: Color, layer: Layer): Style {
  return new Style([layer === UNDERLINE ? underlineCode(color) : colorCode(color, layer)]);
}

export function stylersBy<Key extends string | number>(
  chain: Chain,
  styleOf: (key: Key) => Style,
): (key: Key) => BareStyler {
  const make = (key: Key): BareStyler => lengthen(chain, styleOf(key), true);
  return chain.isComputed ? make : memoize(make);
}

/** A prototype for stylers with the given built-in names, `visible` and `level`. */
export function createMembers(names: Iterable<string>): object {
  const members: object = Object.create(Function.prototype, {
    level: {
      get(this: BareStyler): ColorLevel {
        return this[CHAIN].source.level;
      },
      set(this: BareStyler, level: ColorLevel) {
        this[CHAIN].source.level = level;
      },
    },
  });
  defineNames(members, names, builtInStyle);
  define(members, 'visible', (chain) => createStyler({ ...chain, isOnlyForColor: true }));
  return members;
}
