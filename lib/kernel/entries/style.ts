import type { WithBackgrounds } from '../sgr/name-types';
import { parseBasicSpec, type Spec } from '../sgr/spec';
import { createModule } from '../style/chalk';
import { stylerMembers } from '../style/members';
import type { CodePair, StylerChain } from '../style/surface';

export type * from '../style/exported-types';

/** A function from text to a styled string. `Added` are the names that it has beyond the built-in ones. */
export type Styler<Added extends string = never> = StylerMembers<Added> & { readonly [Name in Added]: Styler<Added> };
/** chalk's name for a styler. */
export type ChalkInstance = Styler;
/** ansis's name for a styler. */
export type Ansis = Styler;

interface StylerMembers<Added extends string> extends StylerChain<Styler<Added>, Spec> {
  /** Adds names to every styler of this instance, and returns this one with them in its type. */
  extend<Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>): Styler<Added | WithBackgrounds<Name>>;
}

/**
 * The styler for stdout. It has chalk's names, and returns strings.
 * @example
 * const style = require('ttytint-core/style');
 * console.log(style.red.bold('Error:'), style.hex('#f80')('hot'));
 */
const style = createModule<Styler>(stylerMembers({ parseSpec: parseBasicSpec }));

export default style;
