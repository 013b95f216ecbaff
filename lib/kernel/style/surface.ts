/** What a styler offers: its names, and the types that spell them out. */

import { type ColorName, NAMED_COLORS, STYLE_NAMES, type StyleName } from '../sgr/codes';
import type { Rgb } from '../sgr/color';
import type { ColorLevel } from '../sgr/level';
import type { Amount } from '../sgr/make-color';
import type { Named } from '../sgr/name-types';

export const CHAINABLE_NAMES = [...STYLE_NAMES, ...[...NAMED_COLORS.keys(), 'default'].map((name) => `${name}Bg`)];

export type TinterName = `${ColorName | 'default'}Bg`;

/** A style as its own escape codes. */
export interface CodePair {
  /** The codes that start it. */
  readonly open: string;
  /** The codes that end it. */
  readonly close: string;
}

/** What every styler has, apart from `extend`. `Self` is the type of the styler, and `Spec` that of a spec. */
export interface StylerChain<Self, Spec> extends Named<StyleName | TinterName | 'visible', Self> {
  /** Styles its arguments, joined by spaces, or a template. */
  (...text: unknown[]): string;
  /** The colour level. It follows that of the stream until it is set. Every styler of one instance shares it. */
  level: ColorLevel;
  /** The codes that start the style, which are empty at level 0. */
  readonly open: string;
  /** The codes that end the style, which are empty at level 0. */
  readonly close: string;
  /** A text colour from hex digits, as in `'#f80'`. */
  hex(hex: string): Self;
  /** A background from hex digits, as in `'#f80'`. */
  bgHex(hex: string): Self;
  /** A text colour from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A background from channels of 0 to 255. */
  bgRgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A text colour from the palette of 256. */
  ansi256(index: Amount): Self;
  /** A background from the palette of 256. */
  bgAnsi256(index: Amount): Self;
  /** A colour for the underline from hex digits, as in `'#f80'`. */
  underlineHex(hex: string): Self;
  /** A colour for the underline from channels of 0 to 255. */
  underlineRgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A colour for the underline from the palette of 256. */
  underlineAnsi256(index: Amount): Self;
  /** Another name for `ansi256`. */
  fg(index: Amount): Self;
  /** Another name for `bgAnsi256`. */
  bg(index: Amount): Self;
  /** Another name for `ansi256`. */
  ansi(index: Amount): Self;
  /** Another name for `bgAnsi256`. */
  bgAnsi(index: Amount): Self;
  /** Any styles by their words, as in `'red.bold'`. */
  color(spec: Spec): Self;
  /** Styles `text` in one call. */
  style(
    text: unknown,
    foreground?: string | number | Rgb | null,
    background?: string | number | Rgb | null,
    attribute?: Spec | null,
  ): string;
  /** Makes `text` a hyperlink to `url`. Where colour is off, it gives `text (url)`. */
  link(url: string, text?: string): string;
  /** Removes every escape sequence. */
  strip(text: string): string;
  /** Whether colour is on for this styler. */
  isSupported(): boolean;
}
