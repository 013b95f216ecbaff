import type chalk4 from './index.js';

/** A styler. */
export type ChalkInstance = chalk4.Chalk;
/** The options of an instance. */
export type Options = chalk4.Options;
/** What a stream can show. */
export type ColorSupport = chalk4.ColorSupport;
/** A level from 0 to 3. */
export type ColorSupportLevel = chalk4.Level;
/** What a stream can show, or `false` where colour is off. */
export type ColorInfo = chalk4.ColorSupport | false;
/** The name of any attribute. */
export type ModifierName = chalk4.Modifiers;
/** An older name of `ModifierName`. */
export type Modifiers = ModifierName;
/** Every attribute. */
export const modifierNames: readonly ModifierName[];
/** An older name of `modifierNames`. */
export const modifiers: typeof modifierNames;
/** The name of any text colour. */
export type ForegroundColorName = chalk4.ForegroundColor;
/** An older name of `ForegroundColorName`. */
export type ForegroundColor = ForegroundColorName;
/** Every text colour. */
export const foregroundColorNames: readonly ForegroundColorName[];
/** An older name of `foregroundColorNames`. */
export const foregroundColors: typeof foregroundColorNames;
/** The name of any background. */
export type BackgroundColorName = chalk4.BackgroundColor;
/** An older name of `BackgroundColorName`. */
export type BackgroundColor = BackgroundColorName;
/** Every background. */
export const backgroundColorNames: readonly BackgroundColorName[];
/** An older name of `backgroundColorNames`. */
export const backgroundColors: typeof backgroundColorNames;
/** The name of a colour for the underline. */
export type UnderlineColorName = chalk4.UnderlineColor;
/** Every colour for the underline. */
export const underlineColorNames: readonly UnderlineColorName[];
/** The name of any colour. */
export type ColorName = chalk4.Color;
/** An older name of `ColorName`. */
export type Color = ColorName;
/** Every colour. */
export const colorNames: readonly ColorName[];
/** An older name of `colorNames`. */
export const colors: typeof colorNames;

/** Makes an instance with a level of its own. */
export const Chalk: chalk4.Instance;
/** chalk 4's name for `Chalk`. */
export const Instance: chalk4.Instance;
/** The styler for stderr. */
export const chalkStderr: ChalkInstance;
/** chalk 4's name for `chalkStderr`. */
export const stderr: typeof chalk4.stderr;
/** What stdout could show when this module was loaded. */
export const supportsColor: ColorInfo;
/** What stderr could show when this module was loaded. */
export const supportsColorStderr: ColorInfo;

/** The styler for stdout. */
declare const chalk: ChalkInstance & Pick<typeof chalk4, 'stderr' | 'supportsColor'>;
export default chalk;
