/** Colours from what a user gives, checked. */
import { mismatch, quote } from '../base/errors';
import { type Color, CUBE_START, PALETTE, RGB } from './color';

export function paletteColor(index: number): Color {
  return PALETTE + checkRange(index, 255, 'palette index');
}

export function cubeColor(red: number, green: number, blue: number): Color {
  const step = (value: number): number => checkRange(value, 5, 'cube step');
  return paletteColor(CUBE_START + 36 * step(red) + 6 * step(green) + step(blue));
}

export function rgbColor(red: number, green: number, blue: number): Color {
  return (
    RGB + (checkRange(red, 255, 'red') << 16) + (checkRange(green, 255, 'green') << 8) + checkRange(blue, 255, 'blue')
  );
}

export function hexColor(hex: string): Color {
  if (typeof hex !== 'string' || !/^#?(?:[\da-f]{3}){1,2}$/i.test(hex)) {
    throw new TypeError(mismatch('A hex colour', '3 or 6 hex digits, as in "#f80" or "#ff8800"', hex));
  }
  let value = 0;
  for (let index = hex.length % 3; index < hex.length; index++) {
    const unit = hex.charCodeAt(index);
    const digit = (unit & 15) + (unit > 0x39 ? 9 : 0);
    value = hex.length < 6 ? (value << 8) + 0x11 * digit : (value << 4) + digit;
  }
  return RGB + value;
}

function checkRange(value: number, highest: number, name: string): number {
  if (Number.isInteger(value) && value >= 0 && value <= highest) return value;
  const problem = mismatch(name, `an integer from 0 to ${highest}`, value);
  if (typeof value !== 'number' || Number.isNaN(value)) throw new TypeError(problem);
  throw new RangeError(`${problem}; did you mean ${quote(Math.min(highest, Math.max(0, Math.round(value))))}?`);
}
