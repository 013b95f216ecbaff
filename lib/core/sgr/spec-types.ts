import type { BaseColorName, StyleName } from '../../kernel/sgr/codes';
import type { Spec as SpecOf } from '../../kernel/sgr/spec';
import type { CssName, XtermName } from './color-names';
import type { Roles } from './role-types';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type BrightName = `${BaseColorName}-bright` | `bright${Capitalize<BaseColorName>}` | Capitalize<BaseColorName>;
type AnyColorName = CssName | XtermName | BrightName | `${BaseColorName}Bright` | 'normal' | 'default';
type GrayName = `gray${Exclude<`${'0' | '1'}${Digit}`, '00'> | '20' | '21' | '22'}`;
type NumericWord =
  | `#${string}`
  | `${'rgb' | 'hex' | 'ansi256' | 'ansi' | 'fg'}(${string})`
  | `${'' | '*'}${number},${number},${number}`
  | `${number}`;

/** The words that an editor offers. */
type CommonWord =
  keyof Roles | StyleName | CssName | XtermName | BrightName | GrayName | 'default' | 'none' | `bg-${BaseColorName}`;

type ColorWord = AnyColorName | GrayName | NumericWord;
type Word =
  | StyleName
  | ColorWord
  | `bg${Capitalize<ColorWord>}`
  | `bg-${ColorWord}`
  | `${ColorWord}Bg`
  | `bg(${string})`
  | `underline${Capitalize<NumericWord | CssName>}`
  | keyof Roles
  | 'none'
  | 'bg'
  | 'background';

type Checked<Text extends string> = Text extends `${infer First}.${infer Rest}`
  ? First extends Word | ''
    ? `${First}.${Checked<Rest>}`
    : never
  : Text extends Word
    ? Text
    : never;

/** A style as text: words joined by `.` or given as an array, such as `'red.bold'` or `['#f80', 'bg-blue', 208]`. */
export type Spec = SpecOf<CommonWord>;

/**
 * A spec in which a misspelt word does not compile: one word, two built-in names, or a list of words.
 * `StrictSpec<'red.bold.italic'>` checks a longer text, and is `never` if that is no spec.
 */
export type StrictSpec<Text extends string = never> = [Text] extends [never]
  ? Word | `${StyleName | keyof Roles}.${StyleName}` | number | readonly (Word | number)[]
  : Checked<Text>;
