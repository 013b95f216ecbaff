/** What a colour looks like, and which stands in for it at a lower level. */
import { BRIGHT, type Color, CUBE_START, PALETTE, RGB, type Rgb } from './color';
import { type ColorLevel, TRUECOLOR } from './level';
import { cubeColor, paletteColor } from './make-color';

const CUBE_STEPS = [0, 95, 135, 175, 215, 255];
/** The palette index at which the grays start, and how many they are. */
export const GRAY_START = 232;
export const GRAY_COUNT = 24;

/** Every theme has its own sixteen colours; xterm's defaults stand in where numbers are needed. */
const SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** A colour whose channels are this far apart has a hue to keep. */
const CLEAR_CHROMA = 64;
/** So has a very dark or pale one, whose channels cannot be, if they are this far apart and use a third of their room. */
const TINT_CHROMA = 14;
/** Red, yellow, green, cyan, blue, magenta and red again, each with the angle at which it ends. Azure looks blue. */
const HUES = [1, 3, 2, 6, 4, 5, 1];
const HUE_ENDS = [30, 90, 150, 205, 270, 330, 360];

/** The channels of any colour but `DEFAULT_COLOR`, which only the terminal knows. */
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
export function lowerColor(color: Color, level: ColorLevel): Color {
  if (color < PALETTE || level === TRUECOLOR) return color;
  if (level === 2) return color < RGB ? color : nearestInPalette(toRgb(color));
  return nearestOfSixteen(toRgb(color));
}

/** `lowerColor`, but never the colour that a different `other` becomes, in which text would vanish. */
export function lowerApart(color: Color, other: Color, level: ColorLevel): Color {
  const lowered = lowerColor(color, level);
  const isSameGiven = other === color || other + PALETTE === color;
  if (isSameGiven || lowered === color || lowered !== lowerColor(other, level)) return lowered;
  if (level === 1) return lowered ^ BRIGHT;
  return nearestOf(
    toRgb(color),
    fixedPalette().filter((entry) => entry !== lowered),
  );
}

function hasHue(rgb: Rgb): boolean {
  const [highest, lowest] = [Math.max(...rgb), Math.min(...rgb)];
  const chroma = highest - lowest;
  return chroma >= CLEAR_CHROMA || (chroma >= TINT_CHROMA && 3 * chroma >= 255 - Math.abs(highest + lowest - 255));
}

/** The palette without its first sixteen entries, which change with the theme. */
const fixedPalette = (): Color[] =>
  Array.from({ length: 256 - CUBE_START }, (_, index) => PALETTE + CUBE_START + index);

/** By distance alone most soft colours would be grey, so a clear one is sought among those of its hue. */
function nearestOfSixteen(rgb: Rgb): Color {
  if (!hasHue(rgb)) return nearestOf(rgb, SIXTEEN.keys());
  const degrees = 60 * hueOf(rgb);
  const color = HUES[HUE_ENDS.findIndex((end) => degrees < end)];
  return nearestOf(rgb, [color, color + BRIGHT]);
}

/** The hue of a colour, in sixths of a turn from red. A grey has NaN. */
export function hueOf(rgb: Rgb): number {
  const highest = Math.max(...rgb);
  const top = rgb.indexOf(highest);
  return (2 * top + (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / (highest - Math.min(...rgb)) + 6) % 6;
}

function nearestOf(rgb: Rgb, colors: Iterable<Color>): Color {
  return [...colors].reduce((nearest, color) => (distance(rgb, color) < distance(rgb, nearest) ? color : nearest));
}

/** The nearest entry of the cube or the grays. A colour with a hue never becomes a gray, but the nearest of that hue. */
function nearestInPalette(rgb: Rgb): Color {
  const [red, green, blue] = rgb;
  const step = (value: number): number => (value < 48 ? 0 : Math.max(1, Math.floor((value - 35) / 40)));
  const inCube = cubeColor(step(red), step(green), step(blue));
  const grayStep = Math.round(((red + green + blue) / 3 - 8) / 10);
  const gray = paletteColor(GRAY_START + Math.min(GRAY_COUNT - 1, Math.max(0, grayStep)));
  const nearest = distance(rgb, gray) < distance(rgb, inCube) ? gray : inCube;
  if (!hasHue(rgb) || !Number.isNaN(hueOf(toRgb(nearest)))) return nearest;
  const isSameHue = (entry: Color): boolean => Math.abs(((hueOf(toRgb(entry)) - hueOf(rgb) + 9) % 6) - 3) <= 0.5;
  return nearestOf(rgb, fixedPalette().filter(isSameHue));
}

function distance(rgb: Rgb, color: Color): number {
  const other = toRgb(color);
  return (rgb[0] - other[0]) ** 2 + (rgb[1] - other[1]) ** 2 + (rgb[2] - other[2]) ** 2;
}
