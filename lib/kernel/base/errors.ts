import { nearMiss } from './spelling';

/** Whether `value` is an object, and neither null nor a function. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const LONGEST_QUOTE = 60;

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** The error for `value` where `expected` was wanted: "level must be 0 to 3, not 7". */
export function mismatch(name: string, expected: string, value: unknown): string {
  return `${name} must be ${expected}, not ${quote(value)}`;
}

/** Gives `value` if it is a whole number from 0, and throws otherwise. */
export function checkCount(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 0) return value;
  throw new RangeError(mismatch(name, 'a whole number from 0', value));
}

/**
 * Gives `value` as a number of columns. A width is often computed, so a fraction rounds down and a negative one is
 * 0.
 */
export function checkColumns(name: string, value: number): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return Math.max(0, Math.floor(value));
  throw new RangeError(mismatch(name, 'a number of columns', value));
}

/** Gives `options` if it is an object with only `known` keys. A misspelt option would otherwise do nothing. */
export function checkKeys<Options extends object>(name: string, options: Options, known: readonly string[]): Options {
  if (!isObject(options) || Array.isArray(options)) {
    throw new TypeError(mismatch(`The options of ${name}`, 'an object', options));
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return options;
  throw new TypeError(`Unknown option ${quote(unknown)} of ${name}${optionHint(unknown, known)}`);
}

/** The end of a message about an unknown option: the one that was likely meant, or else all of them. */
export function optionHint(unknown: string, known: readonly string[]): string {
  return didYouMean(unknown, known) || `; the options are ${known.join(', ')}`;
}

/** The end of a message about an unknown word, as in `; did you mean "red"?`. It is empty if no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearMiss(word, candidates);
  return meant ? `; did you mean ${quote(meant)}?` : '';
}

/** A copy of the items. A string is refused, since its characters are not what anyone means. */
export function checkList<Item>(name: string, items: Iterable<Item>): Item[] {
  if (typeof items === 'object' && typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw new TypeError(mismatch(name, 'an array or another iterable', items));
}

/** Gives `value` if it is one of `choices`, and throws otherwise. */
export function checkChoice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new TypeError(mismatch(name, `one of ${choices.map(quote).join(', ')}`, value));
}

/** Gives `value` if it is a function, and throws otherwise. */
export function checkFunction<Value>(name: string, value: Value): Value {
  if (typeof value === 'function') return value;
  throw new TypeError(mismatch(name, 'a function', value));
}

/** Gives `value` if it is a string, and throws otherwise. */
export function checkString(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new TypeError(mismatch(name, 'a string', value));
}
