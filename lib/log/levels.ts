import { mismatch } from '../core/base/errors';

/** One bit for each kind of entry. */
export const Mask = Object.freeze({ ERROR: 1, WARN: 2, SUCCESS: 4, LOG: 8, INFO: 16, DEBUG: 32, VERBOSE: 64 });

/** Each kind of entry together with all that are more severe. */
export const Level = Object.freeze({
  SILENT: 0,
  ERROR: 1,
  WARN: 3,
  SUCCESS: 7,
  LOG: 15,
  INFO: 31,
  DEBUG: 63,
  VERBOSE: 127,
});

export type MaskName = keyof typeof Mask;
export type LevelName = keyof typeof Level | Lowercase<keyof typeof Level>;

export const MASK_NAMES = Object.keys(Mask) as MaskName[];
export const GOES_TO_STDERR = Mask.ERROR | Mask.WARN;

export function readLevel(level: number | string): number {
  const mask = typeof level === 'string' ? Level[level.toUpperCase() as keyof typeof Level] : level;
  if (Number.isInteger(mask) && mask >= 0 && mask <= Level.VERBOSE) return mask;
  const problem = mismatch(
    'logLevel',
    `a mask from 0 to ${Level.VERBOSE} or one of ${Object.keys(Level).join(', ')}`,
    level,
  );
  throw typeof level === 'number' ? new RangeError(problem) : new TypeError(problem);
}

/** The place in `MASK_NAMES` of a mask's highest bit, which is the kind that a level is named for. */
export function kindOf(mask: number): number {
  return 31 - Math.clz32(mask);
}
