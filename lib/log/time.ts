import { mismatch } from '../kernel/base/errors';
import { compileTime } from './time-tokens';

/** A pattern of tokens, a function of the date, or `false` for no time. */
export type TimeFormat = string | ((date: Date) => string) | false;

/** Gives the function that tells the time now. */
export function createClock(format: TimeFormat): () => string | null {
  if (format === false) return () => null;
  if (typeof format === 'function') return () => String(format(new Date()));
  if (typeof format !== 'string') throw new TypeError(mismatch('timeformat', 'a string, a function or false', format));

  const timeAt = compileTime(format);
  // A busy logger writes many entries in one millisecond.
  let last = Number.NaN;
  let text = '';
  return () => {
    const now = Date.now();
    if (now !== last) {
      text = timeAt(new Date(now));
      last = now;
    }
    return text;
  };
}
