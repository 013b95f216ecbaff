/** The types that chalk and ansis export, by their names there. */
import type { BackgroundColorName, ColorName, ColorSupport, ForegroundColorName, ModifierName } from './chalk';

export type { UnderlineColorName } from '../sgr/codes';
export type { ColorLevel as ColorSupportLevel } from '../sgr/level';
export type { Options } from './chalk';
export type { BackgroundColorName, ColorName, ColorSupport, ForegroundColorName, ModifierName };
/** ansis's name for the names of text colours and backgrounds. */
export type AnsiColors = ColorName;
/** ansis's name for the names of attributes. */
export type AnsiStyles = ModifierName | 'visible';
/** What a stream can show, or `false` where colour is off. */
export type ColorInfo = ColorSupport | false;
/** An older name of `ModifierName`. */
export type Modifiers = ModifierName;
/** An older name of `ForegroundColorName`. */
export type ForegroundColor = ForegroundColorName;
/** An older name of `BackgroundColorName`. */
export type BackgroundColor = BackgroundColorName;
/** An older name of `ColorName`. */
export type Color = ColorName;
