import { didYouMean, mismatch, quote } from '../base/errors';
import { warnOfTypos } from '../base/typos';
import type { Spec } from '../sgr/spec';
import type { Style } from '../sgr/style';
import type { Renderer } from '../text/renderer';
import { type ByMethod, METHODS, type Method, type MethodStyles, type StyleTable } from './methods';
import { state } from './state';

/** The styles that one method has unless a program gives others. */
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
export function styleFrom(names: Spec | undefined, { parseSpec }: Renderer): Style | undefined {
  if (names === undefined || names === null) return undefined;
  return parseSpec(Array.isArray(names) ? names.map((name) => (name === 'bright' ? 'bold' : name)) : names);
}

/** Gives `table`, or throws for the first thing that is wrong with it. */
export function checkTable(table: StyleTable, renderer: Renderer): StyleTable {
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
      if (typeof names !== 'function') styleFrom(names, renderer);
    }
  }
  return table;
}

/** Puts a table in force and returns the function that takes it out again. */
export function override(renderer: Renderer, table?: StyleTable | null): () => void {
  const entry = { table: checkTable(table ?? state.table ?? defaultStyles, renderer) };
  state.overrides = [...state.overrides, entry];
  return () => {
    state.overrides = state.overrides.filter((other) => other !== entry);
  };
}

/** The newest table that names `method` decides. */
export function stylesFor(method: Method): MethodStyles | undefined {
  for (let index = state.overrides.length - 1; index >= 0; index--) {
    const found = state.overrides[index].table[method];
    if (found) return found;
  }
  return undefined;
}
