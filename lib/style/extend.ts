import { mismatch, quote } from '../core/base/errors';
import { BACKGROUND, backgroundName, NAMED_COLORS, TEXT } from '../core/sgr/codes';
import { cssColors } from '../core/sgr/color-names';
import { rgbColor } from '../core/sgr/make-color';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { Style } from '../core/sgr/style';
import { colorStyle } from './define';
import { type BareStyler, CHAIN, type Chain, lengthen } from './styler';

/** Built-in names that a program written for 0.1.0 may have taken for itself. */
const ONCE_FREE = ['plain', 'blink2', 'isSupported'];

/** Three numbers are the channels of one colour, as in the color-name package. */
function styleOf(spec: Spec): Style {
  const isRgb = Array.isArray(spec) && spec.length === 3 && spec.every((word) => typeof word === 'number');
  return isRgb ? colorStyle(rgbColor(spec[0], spec[1], spec[2]), TEXT) : parseSpec(spec);
}

export function extend({ prototype }: Chain, styles: Readonly<Record<string, Spec>>): void {
  if (Object(styles) !== styles) throw new TypeError(mismatch('styles', 'an object of names and specs', styles));
  const builtIn = Object.getPrototypeOf(prototype);
  // A table of all the CSS names has `red` too, which stays the terminal's own.
  const wanted = Object.entries(styles).filter(
    ([name]) => !(name in builtIn && (NAMED_COLORS.has(name) || cssColors().has(name))),
  );
  const added = wanted.flatMap(([name, spec]): [string, Style][] => {
    const style = styleOf(spec);
    const color = style.codes.find((code) => code.color !== undefined)?.color;
    const background = color === undefined ? style : colorStyle(color, BACKGROUND);
    return [
      [name, style],
      [backgroundName(name), background],
      [`${name}Bg`, background],
    ];
  });
  for (const [name] of added) {
    if (name in builtIn && !ONCE_FREE.includes(name))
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
