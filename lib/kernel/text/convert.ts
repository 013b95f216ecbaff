import { formatValue, type InspectOptions, inspectValue, NO_OPTIONS } from './inspection';

/** The place of an argument that no specifier takes. */
export const EXTRA = 'extra';
/** The place of a value outside any format. */
export const ALONE = 'alone';

/** Where a value stands, which decides its text: a specifier's letter, `EXTRA` or `ALONE`. */
export type Place = string;

/** The text of an unwrapped value. */
export function convert(value: unknown, place: Place, options = NO_OPTIONS): string {
  if (typeof value === 'string' && takesText(place)) return value;
  if (place === ALONE) return textOf(value, options);
  return place === EXTRA ? inspectValue(value, options) : formatValue(value, place, options);
}

/** Whether a string in this place is printed as it is. */
export function takesText(place: Place): boolean {
  return place === 's' || place === ALONE || place === EXTRA;
}

/**
 * The text of a value outside any format. An object with a `toString` of its own gives that, and any other is
 * inspected.
 */
function textOf(value: unknown, options: InspectOptions): string {
  if (Object(value) !== value) return String(value);
  const { toString: toText, [Symbol.toPrimitive]: toPrimitive } = value as Record<PropertyKey, unknown>;
  return isAuthored(toText) || isAuthored(toPrimitive) ? String(value) : inspectValue(value, options);
}

function isAuthored(method: unknown): boolean {
  return typeof method === 'function' && !Function.prototype.toString.call(method).includes('[native code]');
}
