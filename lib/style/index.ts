import type { Styler } from './members';
import { MEMBERS, moduleOf } from './members';

export type * from '../kernel/style/exported-types';
export type { Styler };
/** chalk's name for a styler. */
export type ChalkInstance = Styler;
/** ansis's name for a styler. */
export type Ansis = Styler;

/**
 * The styler for stdout. It has chalk's names, and returns strings.
 * @example
 * const style = require('ttytint/style');
 * console.log(style.red.bold('Error:'), style.hex('#f80')('hot'));
 */
const style = moduleOf<never>(MEMBERS);

export default style;
