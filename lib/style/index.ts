import {
  type BackgroundColorName,
  type ColorName,
  type ColorSupport,
  createModule,
  type ForegroundColorName,
  type ModifierName,
} from './chalk';
import { MEMBERS } from './members';
import type { Styler } from './surface';

export type { UnderlineColorName } from '../kernel/sgr/codes';
export type { ColorLevel as ColorSupportLevel } from '../kernel/sgr/level';
export type { Options } from './chalk';
export type { BackgroundColorName, ColorName, ColorSupport, ForegroundColorName, ModifierName, Styler };
/** chalk's name for a styler. */
export type ChalkInstance = Styler;
/** ansis's name for a styler. */
export type Ansis = Styler;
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

/**
 * The styler for stdout. It has chalk's names, and returns strings.
 * @example
 * const style = require('ttytint/style');
 * console.log(style.red.bold('Error:'), style.hex('#f80')('hot'));
 */
const style = createModule<never>(MEMBERS);

export default style;
