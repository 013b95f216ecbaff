import { mismatch } from '../core/base/errors';

/** A pattern of tokens, a function of the date, or `false` for no time. */
export type TimeFormat = string | ((date: Date) => string) | false;

const padded = (value: number, digits = 2): string => String(value).padStart(digits, '0');
const inWords = (options: Intl.DateTimeFormatOptions) => (date: Date) => date.toLocaleString('en-US', options);

function zone(date: Date, separator: string): string {
  const minutes = -date.getTimezoneOffset();
  const size = Math.abs(minutes);
  return (minutes < 0 ? '-' : '+') + padded(Math.floor(size / 60)) + separator + padded(size % 60);
}

/** Doubled, each of these tokens has two digits. */
const NUMBERS: Readonly<Record<string, (date: Date) => number>> = {
  M: (date) => date.getMonth() + 1,
  D: (date) => date.getDate(),
  H: (date) => date.getHours(),
  h: (date) => date.getHours() % 12 || 12,
  m: (date) => date.getMinutes(),
  s: (date) => date.getSeconds(),
};

const TOKENS: Record<string, (date: Date) => string | number> = {
  YYYY: (date) => padded(date.getFullYear(), 4),
  YY: (date) => padded(date.getFullYear() % 100),
  MMMM: inWords({ month: 'long' }),
  MMM: inWords({ month: 'short' }),
  dddd: inWords({ weekday: 'long' }),
  ddd: inWords({ weekday: 'short' }),
  SSS: (date) => padded(date.getMilliseconds(), 3),
  SS: (date) => padded(Math.floor(date.getMilliseconds() / 10)),
  S: (date) => Math.floor(date.getMilliseconds() / 100),
  A: (date) => (date.getHours() < 12 ? 'AM' : 'PM'),
  a: (date) => (date.getHours() < 12 ? 'am' : 'pm'),
  ZZ: (date) => zone(date, ''),
  Z: (date) => zone(date, ':'),
  X: (date) => Math.floor(date.getTime() / 1000),
  x: (date) => date.getTime(),
};
for (const [letter, read] of Object.entries(NUMBERS)) {
  TOKENS[letter + letter] = (date) => padded(read(date));
  TOKENS[letter] = read;
}

/** Longer tokens come first in the table, and so win. Brackets hold literal text. */
const TOKEN = new RegExp(String.raw`\[([^\]]*)\]|${Object.keys(TOKENS).join('|')}`, 'g');

/** Gives the function that tells the time now. */
export function createClock(format: TimeFormat): () => string | null {
  if (format === false) return () => null;
  if (typeof format === 'function') return () => String(format(new Date()));
  if (typeof format !== 'string') throw new TypeError(mismatch('timeformat', 'a string, a function or false', format));

  // A busy logger writes many entries in one millisecond.
  let last = Number.NaN;
  let text = '';
  return () => {
    const now = Date.now();
    if (now !== last) {
      const date = new Date(now);
      text = format.replace(TOKEN, (token, literal) => literal ?? TOKENS[token](date));
      last = now;
    }
    return text;
  };
}
