/** Contrast as WCAG 2 defines it, and how a colour is moved to have enough. */
import { type Color, RGB } from '../../kernel/sgr/color';
import { toRgb } from '../../kernel/sgr/lower';

const READABLE = 4.5;
/** The luminance at which black and white text have the same contrast. */
const MIDDLE = 0.179;

function luminanceOf(color: Color): number {
  const [red, green, blue] = toRgb(color).map((channel) =>
    channel < 11 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Whether dark text reads better on `color` than light text does. */
export function isLight(color: Color): boolean {
  return luminanceOf(color) > MIDDLE;
}

/** `color`, mixed with just enough black or white to be readable on `background`. That keeps its hue. */
export function readableOn(background: Color, color: Color): Color {
  const goal = isLight(background) ? 0 : 255;
  for (let step = 0; ; step++) {
    const mixed = toRgb(color).reduce(
      (sum, channel) => 256 * sum + Math.round(channel + ((goal - channel) * step) / 255),
      0,
    );
    const ratio = (luminanceOf(RGB + mixed) + 0.05) / (luminanceOf(background) + 0.05);
    if (Math.max(ratio, 1 / ratio) >= READABLE) return RGB + mixed;
  }
}
