import { checkWidth } from '../core/block/layout';
import { checkCount, mismatch } from '../kernel/base/errors';

/** Space around something, as one number for both directions or as `[blank lines, spaces]`. */
export type Spacing = number | readonly [vertical: number, horizontal: number];

/** The blank lines and the spaces of the option `name`. */
export function readSpacing(name: string, spacing: Spacing): number[] {
  const both = Array.isArray(spacing) ? spacing : [spacing, spacing];
  if (both.length !== 2) throw new TypeError(mismatch(name, 'a number or two of them', spacing));
  return both.map((count) => checkCount(name, count));
}

/** The options `min` and `max` of a width. `nameOf` gives the name that each has in an error. */
export function readLimits(
  nameOf: (option: string) => string,
  given: { min?: number; max?: number },
): { min: number; max: number } {
  const min = given.min === undefined ? 0 : checkWidth(nameOf('min'), given.min);
  const max = given.max === undefined ? Infinity : checkWidth(nameOf('max'), given.max);
  if (min > max || min === Infinity) throw new RangeError(mismatch(nameOf('min'), 'finite and at most its max', min));
  return { min, max };
}
