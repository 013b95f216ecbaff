import { mismatch, quote } from '../base/errors';
import { BACKGROUND, backgroundName, NAMED_COLORS, TEXT, UNKNOWN } from '../sgr/codes';
import { rgbColor } from '../sgr/make-color';
import type { ParseSpec, Spec } from '../sgr/spec';
import { PLAIN, Style } from '../sgr/style';
import { colorStyle } from './define';
import { type BareStyler, CHAIN, type Chain, lengthen } from './styler';
import type { CodePair } from './surface';

/** Built-in names that a program written for an earlier release may have taken for itself. */
const ONCE_FREE = /^(?:plain|blink2|isSupported|link|underline.+)$/;

/** The words that a package's stylers know. */
export interface Words {
  readonly parseSpec: ParseSpec;
  isCssName?(name: string): boolean;
}

function isPair(spec: Spec | CodePair): spec is CodePair {
  return typeof (spec as CodePair | undefined)?.open === 'string';
}

/** Both are empty where they were read from a styler at level 0. */
function pairStyle({ open, close }: CodePair): Style {
  if (open === '' && close === '') return PLAIN;
  if (!/^\x1b./.test(close)) throw new TypeError(mismatch('close', 'an escape sequence', close));
  return new Style([{ open, close, group: UNKNOWN, color: undefined }]);
}

function styleOf(spec: Spec | CodePair, parseSpec: ParseSpec): Style {
  if (isPair(spec)) return pairStyle(spec);
  // Three numbers are the channels of one colour, as in the color-name package.
  const isRgb = Array.isArray(spec) && spec.length === 3 && spec.every((word) => typeof word === 'number');
  return isRgb ? colorStyle(rgbColor(spec[0], spec[1], spec[2]), TEXT) : parseSpec(spec);
}

/** Adds names to the instance of a chain. */
export function extend(
  { prototype }: Chain,
  styles: Readonly<Record<string, Spec | CodePair>>,
  { parseSpec, isCssName }: Words,
): void {
  if (Object(styles) !== styles) throw new TypeError(mismatch('styles', 'an object of names and specs', styles));
  const builtIn = Object.getPrototypeOf(prototype);
  // A table of all the CSS names has `red` too, which stays the terminal's own.
  const wanted = Object.entries(styles).filter(
    ([name]) => !(name in builtIn && (NAMED_COLORS.has(name) || isCssName?.(name))),
  );
  const added = wanted.flatMap(([name, spec]): [string, Style][] => {
    const style = styleOf(spec, parseSpec);
    const color = style.codes.find((code) => code.color !== undefined)?.color;
    const background = color === undefined ? style : colorStyle(color, BACKGROUND);
    return [
      [name, style],
      [backgroundName(name), background],
      [`${name}Bg`, background],
    ];
  });
  for (const [name] of added) {
    if (name in builtIn && !ONCE_FREE.test(name))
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
