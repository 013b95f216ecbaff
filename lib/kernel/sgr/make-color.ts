/** Colours from what a user gives, checked. */
import { mismatch } from '../base/errors';
import { type Color, CUBE_START, PALETTE, RGB } from './color';

/** A channel or a palette index. A fraction rounds. */
export type Amount = number | `${number}`;

const HASH = 0x23;

/** The colour at `index` of the 256-colour palette. */
export function paletteColor(index: Amount): Color {
  return PALETTE + checkRange(index, 255, 'palette index');
}

/** The palette colour with three steps of 0 to 5 in the colour cube. */
export function cubeColor(red: Amount, green: Amount, blue: Amount): Color {
  const step = (value: Amount): number => checkRange(value, 5, 'cube step');
  return paletteColor(CUBE_START + 36 * step(red) + 6 * step(green) + step(blue));
}

/** The colour with three channels of 0 to 255. */
export function rgbColor(red: Amount, green: Amount, blue: Amount): Color {
  return (
    RGB + (checkRange(red, 255, 'red') << 16) + (checkRange(green, 255, 'green') << 8) + checkRange(blue, 255, 'blue')
  );
}

/** The colour of 3, 4, 6 or 8 hex digits, with or without `#`. An alpha is dropped. */
export function hexColor(hex: string): Color {
  const start = typeof hex === 'string' && hex.charCodeAt(0) === HASH ? 1 : 0;
  const count = typeof hex === 'string' ? hex.length - start : 0;
  let isValid = count === 6 || count === 3 || count === 8 || count === 4;
  let value = 0;
  for (let index = 0; isValid && index < count; index++) {
    const unit = hex.charCodeAt(start + index);
    const digit = unit <= 0x39 ? unit - 0x30 : (unit | 0x20) - 0x57;
    isValid = digit >= (unit <= 0x39 ? 0 : 10) && digit < 16;
    if (index < (count < 6 ? 3 : 6)) value = count < 6 ? (value << 8) + 0x11 * digit : (value << 4) + digit;
  }
  if (isValid) return RGB + value;
  throw new TypeError(mismatch('A hex colour', '3, 4, 6 or 8 hex digits, as in "#f80" or "#ff8800"', hex));
}

/**
 * Gives a number from 0 to `highest`. Colours are often computed or read from a setting, so a fraction rounds and
 * a numeric string counts.
 */
function checkRange(given: Amount, highest: number, name: string): number {
  const isNumeric =
    typeof given === 'number' || (typeof given === 'string' && /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/.test(given));
  const value = isNumeric ? Math.round(Number(given)) + 0 : Number.NaN;
  if (value >= 0 && value <= highest) return value;
  const problem = mismatch(name, `a number from 0 to ${highest}`, given);
  if (Number.isNaN(value)) throw new TypeError(problem);
  throw new RangeError(`${problem}; did you mean ${value < 0 ? 0 : highest}?`);
}
