import { nearMiss } from './spelling';

const seen = new Set<string>();

/**
 * Warns once of each key of `options` that is a near miss of a `known` one. It is for the functions that have always
 * accepted unknown options, and so cannot start to throw.
 */
export function warnOfTypos<Options>(name: string, options: Options, known: readonly string[]): Options {
  if (typeof options !== 'object') return options;
  for (const key in options) {
    if (known.includes(key) || seen.has(name + key)) continue;
    seen.add(name + key);
    const meant = nearMiss(key, known);
    const warn = globalThis.process?.emitWarning ?? console.warn;
    if (meant) warn(`ttytint: unknown option "${key}" of ${name}; did you mean "${meant}"?`);
  }
  return options;
}
