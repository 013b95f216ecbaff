/** The colours of a page that must be readable on a light and on a dark background. */

import { type Ink, plainInk, rgbCss } from '../core/sgr/css';
import { type Color, DEFAULT_COLOR, PALETTE } from '../kernel/sgr/color';
import { toRgb } from '../kernel/sgr/lower';

/** The sixteen colours as text. Each has a contrast of 4.5 or more with its background; xterm's own stay where they do. */
export const ON_LIGHT =
  '000000 cd0000 007a00 7d6c00 0000ee cd00cd 007878 666666 6e6e6e e00000 008500 857300 5252f5 c800c8 008080 444444';
/** The same on a dark background. */
export const ON_DARK =
  '8a8a8a f05c5c 00cd00 cdcd00 7a8cff e060e0 00cdcd e5e5e5 9a9a9a ff6e6e 00ff00 ffff00 9aa6ff ff00ff 00ffff ffffff';

function variables(colors: string): string {
  return colors
    .split(' ')
    .map((digits, color) => `--tt-${color}:#${digits}`)
    .join(';');
}

export const THEME = `:root{${variables(ON_LIGHT)}}\n@media (prefers-color-scheme:dark){:root{${variables(ON_DARK)}}}\n`;

/** Whether black text reads better on `color` than white does. */
export function takesBlackText(color: Color): boolean {
  const [red, green, blue] = toRgb(color).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
}

/** A background is the same in both themes, so text on it is too. Elsewhere the terminal's own colours follow the theme. */
export const themedInk: Ink = (text, background) => {
  if (background !== DEFAULT_COLOR) return plainInk(text) ?? (takesBlackText(background) ? 'black' : 'white');
  const entry = text >= PALETTE ? text - PALETTE : text;
  return entry < DEFAULT_COLOR ? `var(--tt-${entry},${rgbCss(text)})` : plainInk(text);
};
