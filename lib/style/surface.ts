/** What a styler offers: its names, and the types that spell them out. */
import { type ColorName, NAMED_COLORS, STYLE_NAMES, type StyleName } from '../core/sgr/codes';
import type { Rgb } from '../core/sgr/color';
import type { Level } from '../core/sgr/level';
import type { Spec } from '../core/sgr/spec';

export const CHAINABLE_NAMES = [...STYLE_NAMES, ...[...NAMED_COLORS.keys(), 'default'].map((name) => `${name}Bg`)];

export type TinterName = `${ColorName | 'default'}Bg`;

/** A colour's name with its two background forms. */
export type WithBackgrounds<Name extends string> = Name | `bg${Capitalize<Name>}` | `${Name}Bg`;

/** A function from text to a styled string. `Added` are the names that it has beyond the built-in ones. */
export type Styler<Added extends string = never> = StylerMembers<Added> & {
  readonly [Name in Added]: Styler<Added>;
};

type BuiltInStyles<Added extends string> = { readonly [Name in StyleName | TinterName | 'visible']: Styler<Added> };

export interface StylerMembers<Added extends string> extends BuiltInStyles<Added> {
  (...text: unknown[]): string;
  /** Follows the colour decision until it is set. Every styler of one instance shares it. */
  level: Level;
  readonly open: string;
  readonly close: string;
  hex(hex: string): Styler<Added>;
  bgHex(hex: string): Styler<Added>;
  rgb(red: number, green: number, blue: number): Styler<Added>;
  bgRgb(red: number, green: number, blue: number): Styler<Added>;
  ansi256(index: number): Styler<Added>;
  bgAnsi256(index: number): Styler<Added>;
  fg(index: number): Styler<Added>;
  bg(index: number): Styler<Added>;
  ansi(index: number): Styler<Added>;
  bgAnsi(index: number): Styler<Added>;
  color(spec: Spec): Styler<Added>;
  /** Styles `text` in one call. */
  style(
    text: unknown,
    foreground?: string | number | Rgb | null,
    background?: string | number | Rgb | null,
    attribute?: Spec | null,
  ): string;
  strip(text: string): string;
  /** Adds names to every styler of this instance, and returns this one with them in its type. */
  extend<Name extends string>(styles: Readonly<Record<Name, Spec>>): Styler<Added | WithBackgrounds<Name>>;
}
