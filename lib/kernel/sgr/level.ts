import { mismatch } from '../base/errors';

/** A colour level: 0 is no colour, 1 is 16 colours, 2 is 256 colours and 3 is truecolor. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** The level of a stream with no colour. */
export const NO_COLOR = 0;
/** The level at which every colour is written as it is. */
export const TRUECOLOR = 3;

/** Gives `level` if it is one, and throws otherwise. */
export function checkLevel(level: unknown): ColorLevel {
  if (level === 0 || level === 1 || level === 2 || level === 3) return level;
  throw new RangeError(mismatch('level', 'an integer from 0 to 3', level));
}
