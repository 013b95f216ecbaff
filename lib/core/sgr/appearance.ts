/** How a pen looks, whichever codes have led to it. */
import { ATTRIBUTES, BACKGROUND_COLOR, colorIn, namedCode, TEXT_COLOR } from '../../kernel/sgr/codes';
import { type Color, DEFAULT_COLOR, PALETTE } from '../../kernel/sgr/color';
import type { Pen } from '../../kernel/sgr/pen';

type Attribute = keyof typeof ATTRIBUTES;

/** The colours and attributes of a text. */
export interface Appearance {
  readonly color: Color;
  readonly background: Color;
  /** Always in the same order. */
  readonly attributes: readonly Attribute[];
}

/** Other codes for an attribute: the kinds of underline, and the fast blink. */
const VARIANTS: Partial<Record<Attribute, RegExp>> = {
  underline: /\[4:[13-9]m/,
  doubleUnderline: /\[4:2m/,
  blink: /\[6m/,
};

/** The first sixteen of the palette are the terminal's own colours. */
const simplest = (color: Color): Color =>
  color >= PALETTE && color < PALETTE + DEFAULT_COLOR ? color - PALETTE : color;

/** The look of `pen`. */
export function appearanceOf(pen: Pen): Appearance {
  const has = (name: Attribute): boolean =>
    pen.some(({ open }) => open === namedCode(name).open || VARIANTS[name]?.test(open));
  return {
    color: simplest(colorIn(pen, TEXT_COLOR)),
    background: simplest(colorIn(pen, BACKGROUND_COLOR)),
    attributes: (Object.keys(ATTRIBUTES) as Attribute[]).filter(has),
  };
}
