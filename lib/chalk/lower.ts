/**
 * The colour that chalk picks at a lower level. It is often not the nearest, which is the one that ttytint picks
 * everywhere else, but a program that moves from chalk must write the same bytes.
 */
import { type Code, colorCode, type Layer, UNDERLINE, underlineSgr } from '../kernel/sgr/codes';
import { BRIGHT, type Color, CUBE_START, PALETTE, RGB } from '../kernel/sgr/color';
import type { ColorLevel } from '../kernel/sgr/level';
import { GRAY_COUNT, GRAY_START, toRgb } from '../kernel/sgr/lower';
import { cubeColor } from '../kernel/sgr/make-color';
import { Style } from '../kernel/sgr/style';

/** chalk takes the steps of the cube, and those of the grays between 8 and 248, to be evenly spaced. */
function inPalette(color: Color): Color {
  const [red, green, blue] = toRgb(color);
  const isGray = red === green && green === blue && red >= 8 && red <= 248;
  if (isGray) return PALETTE + GRAY_START + Math.round(((red - 8) / 247) * GRAY_COUNT);
  return cubeColor(red / 51, green / 51, blue / 51);
}

/** Each channel is on or off, and only a full channel makes the colour bright. */
function amongSixteen(entry: Color): Color {
  const index = entry - PALETTE;
  if (index < CUBE_START) return index;
  if (index >= GRAY_START) return toRgb(entry)[0] < 128 ? 0 : 7;
  const steps = [36, 6, 1].map((size) => Math.floor((index - CUBE_START) / size) % 6);
  return steps.reduce((sum, step, channel) => sum + (step >= 3 ? 1 << channel : 0), steps.includes(5) ? BRIGHT : 0);
}

function lowered(color: Color, level: ColorLevel): Color {
  const entry = color >= RGB ? inPalette(color) : color;
  return level === 1 && entry >= PALETTE ? amongSixteen(entry) : entry;
}

/** The style that puts `color` on `layer` with chalk's bytes at every level. */
export function chalkStyle(color: Color, layer: Layer): Style {
  const openOf = (shown: Color): string => (layer === UNDERLINE ? underlineSgr(shown) : colorCode(shown, layer).open);
  const lower: Code['lower'] = (level) => openOf(lowered(color, level));
  return new Style([{ ...colorCode(color, layer), open: openOf(color), color: undefined, lower }]);
}
