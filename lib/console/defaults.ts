/** Default styles with every word of the spec, and ttycolor's ways to reach their tables. */

import type { Spec } from '../core/sgr/spec';
import type { Optional } from '../kernel/base/option-types';
import { checkTable, type DefaultTable, defaultStyles } from '../kernel/console/defaults';
import { type Defaults, defaultsOf } from '../kernel/console/init';
import type { ByMethod, MethodStyles as MethodStylesOf } from '../kernel/console/methods';
import { state } from '../kernel/console/state';
import { FULL } from './edition';

/** The default styles of one method of the console. */
export interface MethodStyles extends MethodStylesOf<Spec> {}

/** The default styles of each method of the console. */
export type StyleTable = Optional<ByMethod<MethodStyles>>;

/**
 * Gives each console method a default style, such as red for `console.error`, and returns a function that undoes
 * this. It calls `init` with the other arguments if that has not run. A boolean `option` is also passed to `stderr`.
 */
export const defaults: Defaults<StyleTable> = /* @__PURE__ */ defaultsOf(FULL);

/** Removes the newest table of default styles that is still in force. */
export function revert(): void {
  state.overrides = state.overrides.slice(0, -1);
}

/** Receives the current table, after replacing it if one is given. */
function currentStyles(table?: StyleTable): StyleTable {
  const newest = state.overrides.at(-1);
  if (table) {
    state.table = checkTable(table, FULL.renderer);
    if (newest) newest.table = table;
  }
  return newest?.table ?? state.table ?? defaultStyles;
}

/**
 * The table of default styles. Called as a function, it returns the current table, after replacing it if one is
 * passed.
 */
export const styles: typeof currentStyles & DefaultTable = Object.assign(currentStyles, defaultStyles);
