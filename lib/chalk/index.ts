import { attempt } from '../kernel/base/attempt';
import type { BackgroundColorName, ColorName, ColorSupport, ForegroundColorName } from '../kernel/style/chalk';
import type { Chalk, ChalkModule, ModifierName, TypeProperties } from './chalk-types';
import { createChalk } from './create';
import { fillTemplate } from './template';

export type { UnderlineColorName } from '../kernel/sgr/codes';
export type { ColorLevel as ColorSupportLevel, ColorLevel as Level } from '../kernel/sgr/level';
export type { ChalkFunction, Instance, Options } from './chalk-types';
export type { BackgroundColorName, Chalk, ColorName, ColorSupport, ForegroundColorName, ModifierName };
/** The name that chalk 5 and 6 have for a styler. */
export type ChalkInstance = Chalk;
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
 * A drop-in replacement for chalk 4, 5 and 6. It reads a template as chalk 4 does, and one that chalk 4 would refuse as
 * plain text.
 * @example
 * const chalk = require('ttytint/chalk');
 * console.log(chalk.red.bold('Error:'), chalk.hex('not a colour')('no throw'));
 */
const chalk = createChalk((...template) => attempt(() => fillTemplate(...template))) as ChalkModule & TypeProperties;

export default chalk;
