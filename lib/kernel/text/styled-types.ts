import type { ColorName, StyleName } from '../sgr/codes';
import type { Amount } from '../sgr/make-color';
import type { Named } from '../sgr/name-types';

/** What follows `.bg` on a chain. */
export type Backgrounds<Chain> = Named<ColorName, Chain> & {
  /** A background from hex digits, as in `'#f80'`. */
  hex(hex: string): Chain;
  /** A background from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Chain;
  /** A background from the palette of 256. */
  ansi256(index: Amount): Chain;
};

/** What a styled value has in either package. `Self` is the type that each step of a chain gives. */
export interface StyledChain<Self> extends Named<StyleName, Self> {
  /** The backgrounds, as in `.bg.red`. */
  readonly bg: Backgrounds<Self>;
  /** A text colour from hex digits, as in `'#f80'`. */
  hex(hex: string): Self;
  /** A text colour from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A text colour from the palette of 256. */
  ansi256(index: Amount): Self;
  /** A background from hex digits, as in `'#f80'`. */
  bgHex(hex: string): Self;
  /** A background from channels of 0 to 255. */
  bgRgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A background from the palette of 256. */
  bgAnsi256(index: Amount): Self;
  /** A colour for the underline from hex digits, as in `'#f80'`. */
  underlineHex(hex: string): Self;
  /** A colour for the underline from channels of 0 to 255. */
  underlineRgb(red: Amount, green: Amount, blue: Amount): Self;
  /** A colour for the underline from the palette of 256. */
  underlineAnsi256(index: Amount): Self;
  /** Returns the plain text. With `ttytint/auto`, the text has its codes. */
  toString(): string;
  /** With `true`, returns the text with its codes, whatever the stream. With `false`, returns the plain text. */
  valueOf(isColored: boolean): string;
  /** Returns this value itself, as any object does. */
  valueOf(): this;
  /** Returns the plain value. */
  toJSON(): unknown;
}
