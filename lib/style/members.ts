/** The kernel's styler with every word of the spec. */
import { cssColors } from '../core/sgr/color-names';
import type { KnownName, Named } from '../core/sgr/name-types';
import { parseSpec, type Spec } from '../core/sgr/spec';
import { withoutRoles } from '../core/text/theme';
import type { WithBackgrounds } from '../kernel/sgr/name-types';
import { type ChalkExports, createModule } from '../kernel/style/chalk';
import { stylerMembers } from '../kernel/style/members';
import type { CodePair, StylerChain } from '../kernel/style/surface';

/** A function from text to a styled string. `Added` are the names that it has beyond the built-in ones. */
export type Styler<Added extends string = never> = StylerMembers<Added> & {
  readonly [Name in Added]: Styler<Added>;
} & Named<Added & KnownName, unknown>;

/** What every styler has. */
export interface StylerMembers<Added extends string> extends StylerChain<Styler<Added>, Spec> {
  /** Adds names to every styler of this instance, and returns this one with them in its type. */
  extend<Name extends string>(styles: Readonly<Record<Name, Spec | CodePair>>): Styler<Added | WithBackgrounds<Name>>;
}

/** The prototype of every styler. */
export const MEMBERS = stylerMembers({ parseSpec, isCssName: (name) => cssColors().has(name) });

/** The styler for stdout with the given members, which is also the module that holds the rest. */
export function moduleOf<Added extends string>(members: object): Styler<Added> & ChalkExports<Styler<Added>> {
  return createModule<Styler<Added>>(members, withoutRoles);
}
