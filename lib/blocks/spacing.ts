import { checkCount, mismatch } from '../core/base/errors';
import { checkWidth } from '../core/block/layout';

/** Space around something, as one number for both directions or as `[blank lines, spaces]`. */
export type Spacing = number | readonly [vertical: number, horizontal: number];

/** The blank lines and the spaces of the option `name`. */
export function readSpacing(name: string, spacing: Spacing): number[] {
  const both = Array.isArray(spacing) ? spacing : [spacing, spacing];
  if (both.length !== 2) throw new TypeError(mismatch(name, 'a number or two of them', spacing));
  return both.map((count) => checkCount(name, count));
}

/** The options `min` and `max` of a width, whose names in an error start with `prefix`. */
export function readLimits(prefix: string, given: { min?: number; max?: number }): [min: number, max: number] {
  const min = given.min === undefined ? 0 : checkWidth(`${prefix}min`, given.min);
  const max = checkWidth(`${prefix}max`, given.max);
  if (min > max || min === Infinity) throw new RangeError(mismatch(`${prefix}min`, 'finite and at most its max', min));
  return [min, max];
}
