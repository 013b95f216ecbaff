import { mismatch } from '../kernel/base/errors';

/** One bit for each kind of entry. */
export const Mask = Object.freeze({
  /** Entries of `error`. */
  ERROR: 1,
  /** Entries of `warn`. */
  WARN: 2,
  /** Entries of `success`. */
  SUCCESS: 4,
  /** Entries of `log`. */
  LOG: 8,
  /** Entries of `info`. */
  INFO: 16,
  /** Entries of `debug`. */
  DEBUG: 32,
  /** Entries of `verbose`. */
  VERBOSE: 64,
});

/** Each kind of entry together with all that are more severe. */
export const LogLevel = Object.freeze({
  /** No entries. */
  SILENT: 0,
  /** Entries of `error` only. */
  ERROR: 1,
  /** Entries of `warn` and all that are more severe. */
  WARN: 3,
  /** Entries of `success` and all that are more severe. */
  SUCCESS: 7,
  /** Entries of `log` and all that are more severe. */
  LOG: 15,
  /** Entries of `info` and all that are more severe. */
  INFO: 31,
  /** Entries of `debug` and all that are more severe. */
  DEBUG: 63,
  /** Entries of `verbose` and all that are more severe. */
  VERBOSE: 127,
});

export type MaskName = keyof typeof Mask;
/** The name of a level, in either case. */
export type LevelName = keyof typeof LogLevel | Lowercase<keyof typeof LogLevel>;

export const MASK_NAMES = Object.keys(Mask) as MaskName[];
export const GOES_TO_STDERR = Mask.ERROR | Mask.WARN;

export function readLevel(level: number | string): number {
  const mask = typeof level === 'string' ? LogLevel[level.toUpperCase() as keyof typeof LogLevel] : level;
  if (Number.isInteger(mask) && mask >= 0 && mask <= LogLevel.VERBOSE) return mask;
  const problem = mismatch(
    'logLevel',
    `a mask from 0 to ${LogLevel.VERBOSE} or one of ${Object.keys(LogLevel).join(', ')}`,
    level,
  );
  throw typeof level === 'number' ? new RangeError(problem) : new TypeError(problem);
}

/** The place in `MASK_NAMES` of a mask's highest bit, which is the kind that a level is named for. */
export function kindOf(mask: number): number {
  return 31 - Math.clz32(mask);
}
