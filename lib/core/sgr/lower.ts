/** What a colour looks like, and which stands in for it at a lower level. */
import { type Color, CUBE_START, PALETTE, RGB, type Rgb } from './color';
import type { Level } from './level';
import { cubeColor, paletteColor } from './make-color';

const CUBE_STEPS = [0, 95, 135, 175, 215, 255];
const GRAY_START = 232;
const GRAY_COUNT = 24;

/** Every theme has its own sixteen colours; xterm's defaults stand in where numbers are needed. */
const SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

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
