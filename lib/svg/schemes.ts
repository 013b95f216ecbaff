/** The colours of a picture on a light and on a dark screen. They are those of an HTML page. */
import type { Appearance } from '../core/sgr/appearance';
import { ON_DARK, ON_LIGHT, takesBlackText } from '../html/theme';
import { type Color, DEFAULT_COLOR, RGB } from '../kernel/sgr/color';
import { toRgb } from '../kernel/sgr/lower';

/** The colours of one scheme. */
export interface Scheme {
  readonly paper: Color;
  readonly ink: Color;
  /** The terminal's sixteen colours as text. */
  readonly palette: readonly Color[];
}

const colorsOf = (list: string): Color[] => list.split(' ').map((digits) => RGB + Number.parseInt(digits, 16));

/** Each scheme, by its background. The light paper is a little gray, so that the picture stands out from a white page. */
export const SCHEMES: Readonly<Record<'light' | 'dark', Scheme>> = {
  light: { paper: RGB + 0xf8f9fa, ink: RGB + 0x1f2328, palette: colorsOf(ON_LIGHT) },
  dark: { paper: RGB + 0x16191f, ink: RGB + 0xe2e5e9, palette: colorsOf(ON_DARK) },
};

/** The share of its colour that dim text keeps. */
const DIM = 0.62;

/** The hex digits of `color` mixed into `behind`, of which it makes `share`. */
export function digitsOf(color: Color, behind = color, share = 1): string {
  const [front, back] = [toRgb(color), toRgb(behind)];
  return front
    .map((channel, index) =>
      Math.round(share * channel + (1 - share) * back[index])
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');
}

/** The hex digits of a text in `scheme`, and of what is behind it unless that is the paper. `share` thins the text, as a shade does. */
export function paintOf(
  { color, background, attributes }: Appearance,
  scheme: Scheme,
  share = 1,
): { text: string; behind?: string } {
  const hasBackground = background !== DEFAULT_COLOR;
  // A background is the same in both schemes, so text on it is too.
  const ink = hasBackground ? RGB + (takesBlackText(background) ? 0 : 0xffffff) : scheme.ink;
  const foreground = color === DEFAULT_COLOR ? ink : hasBackground ? color : (scheme.palette[color] ?? color);
  const colors = [foreground, hasBackground ? background : scheme.paper];
  const isInverse = attributes.includes('inverse');
  const [front, behind] = isInverse ? colors.reverse() : colors;
  const strength = attributes.includes('hidden') ? 0 : attributes.includes('dim') ? DIM : 1;
  return {
    text: digitsOf(front, behind, share * strength),
    behind: hasBackground || isInverse ? digitsOf(behind) : undefined,
  };
}
