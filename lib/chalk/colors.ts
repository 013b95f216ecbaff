/** chalk's colour functions. They are called by other people's code, so they take anything and never throw. */

import { cssColors } from '../core/sgr/color-names';
import { BRIGHT, type Color, DEFAULT_COLOR } from '../kernel/sgr/color';
import { hexColor, paletteColor, rgbColor } from '../kernel/sgr/make-color';

function numberOf(value: unknown): number {
  try {
    return Number(value) || 0;
  } catch {
    return 0;
  }
}

export function clamped(value: unknown, highest: number): number {
  return Math.min(highest, Math.max(0, numberOf(value)));
}

const rgb = (red: unknown, green: unknown, blue: unknown): Color =>
  rgbColor(clamped(red, 255), clamped(green, 255), clamped(blue, 255));
const fromShares = ([red, green, blue]: readonly number[]): Color => rgb(255 * red, 255 * green, 255 * blue);
const share = (percent: unknown): number => clamped(percent, 100) / 100;

function degreesOf(hue: unknown): number {
  const degrees = numberOf(hue) === 360 ? 360 : numberOf(hue) % 360 || 0;
  return degrees < 0 ? degrees + 360 : degrees;
}

/** In each sixth of the hue circle one channel is at the top, one at the bottom, and one on its way. */
function bySixth(
  sixths: number,
  top: number,
  bottom: number,
  between: (rise: number, isFalling: boolean) => number,
): number[] {
  const sixth = Math.floor(sixths) % 6;
  const middle = between(sixths - Math.floor(sixths), sixth % 2 === 1);
  const order = [top, middle, bottom, bottom, middle, top];
  return [0, 4, 2].map((shift) => order[(sixth + shift) % 6]);
}

/** By the steps of CSS Color 3, whose rounding chalk shares. */
function hsl(hue: unknown, saturation: unknown, lightness: unknown): Color {
  const [light, strength] = [share(lightness), share(saturation)];
  const top = light < 0.5 ? light * (1 + strength) : light + strength - light * strength;
  const bottom = 2 * light - top;
  const channelAt = (offset: number): number => {
    const place = degreesOf(hue) / 360 + offset;
    const turn = place < 0 ? place + 1 : place > 1 ? place - 1 : place;
    if (6 * turn < 1) return bottom + (top - bottom) * 6 * turn;
    if (2 * turn < 1) return top;
    return 3 * turn < 2 ? bottom + (top - bottom) * (2 / 3 - turn) * 6 : bottom;
  };
  return fromShares([1 / 3, 0, -1 / 3].map(channelAt));
}

function hsv(hue: unknown, saturation: unknown, value: unknown): Color {
  const [top, strength] = [255 * share(value), share(saturation)];
  const between = (rise: number, isFalling: boolean): number => top * (1 - strength * (isFalling ? rise : 1 - rise));
  const [red, green, blue] = bySixth(degreesOf(hue) / 60, top, top * (1 - strength), between);
  return rgb(red, green, blue);
}

function hwb(hue: unknown, whiteness: unknown, blackness: unknown): Color {
  const total = Math.max(1, share(whiteness) + share(blackness));
  const [bottom, top] = [share(whiteness) / total, 1 - share(blackness) / total];
  const between = (rise: number, isFalling: boolean): number => bottom + (isFalling ? 1 - rise : rise) * (top - bottom);
  return fromShares(bySixth(6 * (degreesOf(hue) / 360), top, bottom, between));
}

/** Like chalk, it takes the first digits that could be a colour, or else black. */
function hex(digits: unknown): Color {
  const text = typeof digits === 'number' ? digits.toString(16) : String(digits);
  return hexColor(/[\da-f]{6}|[\da-f]{3}/i.exec(text)?.[0] ?? '000');
}

/** By its SGR parameter, of the text or the background. */
function ansi(parameter: unknown): Color {
  const code = Math.round(numberOf(parameter));
  const index = code % 10;
  if (index > 7 || ![3, 4, 9, 10].includes(Math.floor(code / 10))) return DEFAULT_COLOR;
  return code >= 90 ? index + BRIGHT : index;
}

export const COLOR_MODELS: Readonly<Record<string, (...args: unknown[]) => Color>> = {
  rgb,
  hex,
  hsl,
  hsv,
  hwb,
  ansi,
  ansi256: (index) => paletteColor(clamped(index, 255)),
  keyword: (name) => cssColors().get(name as string) ?? DEFAULT_COLOR,
};
