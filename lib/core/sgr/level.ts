import { mismatch } from '../base/errors';

/** 0 is plain, 1 sixteen colours, 2 the 256 palette, 3 truecolor. */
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
