import { parseSpec, type Spec } from '../core/sgr/spec';
import { didYouMean, mismatch, quote } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import type { Style } from '../kernel/sgr/style';
import { type ByMethod, METHODS, type Method, type MethodStyles, type StyleTable } from './methods';
import { state } from './state';

/** The table of default styles, which can also be called to read or replace the current one. */
interface DefaultStyles {
  /** The style of the format. */
  format: string[];
  /** The style of the arguments after it. */
  parameters: string[];
}

export type DefaultTable = Omit<ByMethod<DefaultStyles>, 'debug'>;

/** The styles that `defaults` uses when it is called with none. */
export const defaultStyles: DefaultTable = {
  log: { format: ['normal'], parameters: ['normal', 'bright'] },
  info: { format: ['normal'], parameters: ['normal', 'bright'] },
  warn: { format: ['magenta'], parameters: ['magenta', 'bright'] },
  error: { format: ['red'], parameters: ['red', 'bright'] },
};

/** In a list of names `bright` is bold, as on a chain, even before a colour. */
export function styleFrom(names: Spec | undefined): Style | undefined {
  if (names === undefined || names === null) return undefined;
  return parseSpec(Array.isArray(names) ? names.map((name) => (name === 'bright' ? 'bold' : name)) : names);
}

function checkTable(table: StyleTable): StyleTable {
  if (Object(table) !== table) throw new TypeError(mismatch('styles', 'an object with a key for each method', table));
  for (const [method, styles] of Object.entries(table)) {
    if (!METHODS.includes(method as Method)) {
      throw new TypeError(`Unknown console method ${quote(method)}${didYouMean(method, METHODS)}`);
    }
    if (!styles) continue;
    if (typeof styles !== 'object' || Array.isArray(styles)) {
      throw new TypeError(mismatch(`styles.${method}`, 'an object with format, parameters or params', styles));
    }
    warnOfTypos(`styles.${method}`, styles, ['format', 'parameters', 'params']);
    for (const names of [styles.format, styles.parameters, ...Object.values(styles.params ?? {})]) {
      if (typeof names !== 'function') styleFrom(names);
    }
  }
  return table;
}

/** Puts a table in force and returns the function that takes it out again. */
export function override(table?: StyleTable | null): () => void {
  const entry = { table: checkTable(table ?? state.table ?? defaultStyles) };
  state.overrides = [...state.overrides, entry];
  return () => {
    state.overrides = state.overrides.filter((other) => other !== entry);
  };
}

/** Removes the newest table of default styles that is still in force. */
export function revert(): void {
  state.overrides = state.overrides.slice(0, -1);
}

/** Receives the current table, after replacing it if one is given. */
function currentStyles(table?: StyleTable): StyleTable {
  const newest = state.overrides.at(-1);
  if (table) {
    state.table = checkTable(table);
    if (newest) newest.table = table;
  }
  return newest?.table ?? state.table ?? defaultStyles;
}

/**
 * The table of default styles. Called as a function, it returns the current table, after replacing it if one is
 * passed.
 */
export const styles: typeof currentStyles & DefaultTable = Object.assign(currentStyles, defaultStyles);

/** The newest table that names `method` decides. */
export function stylesFor(method: Method): MethodStyles | undefined {
  for (let index = state.overrides.length - 1; index >= 0; index--) {
    const found = state.overrides[index].table[method];
    if (found) return found;
  }
  return undefined;
}
