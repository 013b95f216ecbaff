import { optionHint, quote } from './errors';

const seen = new Set<string>();

/** Emits a warning, unless the process has had this very one. */
export function warnOnce(message: string): void {
  if (seen.has(message)) return;
  seen.add(message);
  const warn = globalThis.process?.emitWarning ?? console.warn;
  warn(`ttytint: ${message}`);
}

/**
 * Warns once of each key of `options` that is not `known`. It is for the functions that have always accepted unknown
 * options, and so cannot start to throw. As a callback such a function is passed anything, so only an object counts.
 */
export function warnOfTypos<Options>(name: string, options: Options, known: readonly string[]): Options {
  if (typeof options !== 'object' || Array.isArray(options)) return options;
  for (const key in options) {
    if (!known.includes(key)) warnOnce(`unknown option ${quote(key)} of ${name}${optionHint(key, known)}`);
  }
  return options;
}
