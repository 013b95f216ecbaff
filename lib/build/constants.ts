import { NAMED_GRAYS, parseColor } from '../core/sgr/spec';
import { mismatch } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { ATTRIBUTES, BACKGROUND, colorCode, NAMED_COLORS, namedCode, TEXT } from '../kernel/sgr/codes';

/** The options of the build-time constants. */
export interface ConstantOptions {
  /** Makes every constant the empty string. */
  strip?: boolean | undefined;
  /** The start of each constant's name. The default is `__TINT_`. */
  prefix?: string | undefined;
}

/** The two aliases are dye's names. */
const ATTRIBUTE_NAMES = [...Object.keys(ATTRIBUTES).filter((name) => name !== 'reset'), 'underscore', 'crossed'];
const GRAYS = Array.from({ length: NAMED_GRAYS }, (_, index) => `gray${String(index + 1).padStart(2, '0')}`);
const COLOR_NAMES = [...NAMED_COLORS.keys(), ...GRAYS].filter((name) => name !== 'normal');

function codes(): [name: string, code: string][] {
  return [
    ['reset', namedCode('reset').open],
    ['color_off', namedCode('normal').close],
    ['bg_off', namedCode('bgNormal').close],
    ...ATTRIBUTE_NAMES.flatMap((name): [string, string][] => [
      [name, namedCode(name).open],
      [`${name}_off`, namedCode(name).close],
    ]),
    ...COLOR_NAMES.flatMap((name): [string, string][] => [
      [name, colorCode(parseColor(name), TEXT).open],
      [`bg_${name}`, colorCode(parseColor(name), BACKGROUND).open],
    ]),
  ];
}

/** Each constant's name, with what `form` makes of its code. */
export function mapConstants<Value>(options: ConstantOptions, form: (code: string) => Value): Record<string, Value> {
  const { strip = false, prefix = '__TINT_' } = warnOfTypos('the constants', options, ['strip', 'prefix']);
  if (typeof prefix !== 'string' || !/^[a-z_$][\w$]*$/i.test(prefix)) {
    throw new TypeError(mismatch('prefix', 'the start of a JavaScript name', prefix));
  }
  const nameOf = (name: string): string => `${prefix}${name.replace(/[A-Z]/g, '_$&').toUpperCase()}__`;
  return Object.fromEntries(codes().map(([name, code]) => [nameOf(name), form(strip ? '' : code)]));
}

/**
 * Returns the constants for a bundler's `define` option. Each value is a JavaScript string literal.
 * @example
 * const { defines } = require('ttytint/build');
 * console.log(defines().__TINT_RED__);
 */
export function defines(options: ConstantOptions = {}): Record<string, string> {
  return mapConstants(options, (code) => JSON.stringify(code));
}

/** Returns the constants for a linter's `globals` setting. */
export function globals(options: ConstantOptions = {}): Record<string, 'readonly'> {
  return mapConstants(options, () => 'readonly' as const);
}
