/** How to know a styled value and have it drawn, at no cost in size to a bundle that makes none itself. */

import type { ColorLevel } from '../sgr/level';
import type { Destination } from './canvas';

/**
 * The key of the method that gives a styled value's data. Every version answers to it, so copies can read each
 * other's values.
 */
export const DESCRIBE = Symbol.for('ttytint.describe');
/** The key of the method that draws a styled value at a level, and since 0.7.0 for a stream if it is given one. */
export const DRAW = Symbol.for('ttytint.draw');
/** The key of Node's inspect hook. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A styled value of any version. */
export interface Drawable {
  [DRAW]?(level: ColorLevel, destination?: Destination): string;
  [INSPECT](depth: number, options: object): string;
}

/** Whether any copy of the package made `value`. */
export function isStyled(value: unknown): value is Drawable {
  try {
    // Asking the prototype keeps a proxy's `get` trap out of it.
    return (
      typeof value === 'object' && value !== null && typeof Object.getPrototypeOf(value)?.[DESCRIBE] === 'function'
    );
  } catch {
    // A revoked proxy, which the console can print but nobody can look into.
    return false;
  }
}

/**
 * The string of a styled value at `level`, made by its own copy of the package. One from 0.1.0 has only its
 * inspect hook for that.
 */
export function renderStyled(value: Drawable, level: ColorLevel, destination?: Destination): string {
  if (value[DRAW]) return value[DRAW](level, destination);
  const inspected = (colors: boolean): string => value[INSPECT](2, { colors, depth: 2, ttytintLevel: level });
  return inspected(false) === String(value) ? inspected(true) : String(value);
}
