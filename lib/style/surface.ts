/** What a styler offers: its names, and the types that spell them out. */

import type { KnownName, Named } from '../core/sgr/name-types';
import type { Spec } from '../core/sgr/spec';
import { type ColorName, NAMED_COLORS, STYLE_NAMES, type StyleName } from '../kernel/sgr/codes';
import type { Rgb } from '../kernel/sgr/color';
import type { ColorLevel } from '../kernel/sgr/level';
import type { Amount } from '../kernel/sgr/make-color';
import type { WithBackgrounds } from '../kernel/sgr/name-types';

export const CHAINABLE_NAMES = [...STYLE_NAMES, ...[...NAMED_COLORS.keys(), 'default'].map((name) => `${name}Bg`)];

export type TinterName = `${ColorName | 'default'}Bg`;

/** A style as its own escape codes. */
export interface CodePair {
  /** The codes that start it. */
  readonly open: string;
  /** The codes that end it. */
  readonly close: string;
}

/** A function from text to a styled string. `Added` are the names that it has beyond the built-in ones. */
export type Styler<Added extends string = never> = StylerMembers<Added> & {
  readonly [Name in Added]: Styler<Added>;
} & Named<Added & KnownName, unknown>;

type BuiltInStyles<Added extends string> = Named<StyleName | TinterName | 'visible', Styler<Added>>;

/** What every styler has, beside the names of styles. */
export interface StylerMembers<Added extends string> extends BuiltInStyles<Added> {
  /** Styles its arguments, joined by spaces, or a template. */
  (...text: unknown[]): string;
  /** The colour level. It follows that of the stream until it is set. Every styler of one instance shares it. */
  level: ColorLevel;
  /** The codes that start the style, which are empty at level 0. */
  readonly open: string;
  /** The codes that end the style, which are empty at level 0. */
  readonly close: string;
  /** A text colour from hex digits, as in `'#f80'`. */
  hex(hex: string): Styler<Added>;
  /** A background from hex digits, as in `'#f80'`. */
  bgHex(hex: string): Styler<Added>;
  /** A text colour from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Styler<Added>;
  /** A background from channels of 0 to 255. */
  bgRgb(red: Amount, green: Amount, blue: Amount): Styler<Added>;
  /** A text colour from the palette of 256. */
  ansi256(index: Amount): Styler<Added>;
  /** A background from the palette of 256. */
  bgAnsi256(index: Amount): Styler<Added>;
  /** A colour for the underline from hex digits, as in `'#f80'`. */
  underlineHex(hex: string): Styler<Added>;
  /** A colour for the underline from channels of 0 to 255. */
  underlineRgb(red: Amount, green: Amount, blue: Amount): Styler<Added>;
  /** A colour for the underline from the palette of 256. */
  underlineAnsi256(index: Amount): Styler<Added>;
  /** Another name for `ansi256`. */
  fg(index: Amount): Styler<Added>;
  /** Another name for `bgAnsi256`. */
  bg(index: Amount): Styler<Added>;
  /** Another name for `ansi256`. */
  ansi(index: Amount): Styler<Added>;
  /** Another name for `bgAnsi256`. */
  bgAnsi(index: Amount): Styler<Added>;
  /** Any styles by their words, as in `'orange.bold'`. */
  color(spec: Spec): Styler<Added>;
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
  /** Adds names to every styler of this instance, and returns this one with them in its type. */
  extend<Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>): Styler<Added | WithBackgrounds<Name>>;
}
