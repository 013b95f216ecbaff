import { mismatch, quote } from '../base/errors';
import type { Level } from './level';

/**
 * A colour packed into one number, so that it compares and caches for free: 0 to 15 are the
 * terminal's own, then come its default, the palette (`PALETTE + index`) and `RGB + 0xRRGGBB`.
 */
export type Color = number;
export type Rgb = readonly [red: number, green: number, blue: number];

export const BRIGHT = 8;
export const DEFAULT_COLOR = 16;
const PALETTE = 0x100;
const RGB = 0x1000000;

const CUBE_START = 16;
const CUBE_STEPS = [0, 95, 135, 175, 215, 255];
const GRAY_START = 232;
const GRAY_COUNT = 24;

/** Every theme has its own sixteen colours; xterm's defaults stand in where numbers are needed. */
const SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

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

/** Not for `DEFAULT_COLOR`, which only the terminal knows. */
export function toRgb(color: Color): Rgb {
  if (color >= RGB) return [(color >> 16) & 255, (color >> 8) & 255, color & 255];
  const index = color & 255;
  if (index < CUBE_START) return toRgb(RGB + SIXTEEN[index]);
  if (index >= GRAY_START) {
    const gray = 8 + 10 * (index - GRAY_START);
    return [gray, gray, gray];
  }
  const cube = index - CUBE_START;
  return [CUBE_STEPS[Math.floor(cube / 36)], CUBE_STEPS[Math.floor(cube / 6) % 6], CUBE_STEPS[cube % 6]];
}

/** The nearest colour that `level` has. */
export function lowerColor(color: Color, level: Level): Color {
  if (color < PALETTE || level === 3) return color;
  if (level === 2) return color < RGB ? color : nearestInPalette(toRgb(color));
  return nearestOfSixteen(toRgb(color));
}

function nearestOfSixteen(rgb: Rgb): Color {
  let nearest = 0;
  for (let color = 1; color < SIXTEEN.length; color++) {
    if (distance(rgb, color) < distance(rgb, nearest)) nearest = color;
  }
  return nearest;
}

/** The first sixteen entries change with the theme, so only the cube and the grays compete. */
function nearestInPalette(rgb: Rgb): Color {
  const [red, green, blue] = rgb;
  const step = (value: number): number => (value < 48 ? 0 : Math.max(1, Math.floor((value - 35) / 40)));
  const inCube = cubeColor(step(red), step(green), step(blue));
  const grayStep = Math.round(((red + green + blue) / 3 - 8) / 10);
  const gray = paletteColor(GRAY_START + Math.min(GRAY_COUNT - 1, Math.max(0, grayStep)));
  return distance(rgb, gray) < distance(rgb, inCube) ? gray : inCube;
}

function distance(rgb: Rgb, color: Color): number {
  const other = toRgb(color);
  return (rgb[0] - other[0]) ** 2 + (rgb[1] - other[1]) ** 2 + (rgb[2] - other[2]) ** 2;
}

/** The SGR parameters that select `color`. `base` is 30 for text, 40 for background, 50 for underline. */
export function colorParameters(color: Color, base: number): string {
  if (color >= RGB) return `${base + 8};2;${(color >> 16) & 255};${(color >> 8) & 255};${color & 255}`;
  if (color >= PALETTE) return `${base + 8};5;${color - PALETTE}`;
  if (color === DEFAULT_COLOR) return `${base + 9}`;
  return `${color < BRIGHT ? base + color : base + 60 + color - BRIGHT}`;
}
