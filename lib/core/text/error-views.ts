/** How the patched console shows errors, where the program has asked for more than Node's way. */

import { shared } from '../../kernel/host/shared';
import { partsOf } from '../../kernel/text/format-parts';

/** The functions from an error to what shows in its place, oldest first. All copies share them. */
export const errorViews = shared('errorViews', (): ((error: Error) => unknown)[] => []);

/** Whether `value` is an error, also one from another realm. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** The arguments of a console call, with the newest view of each error. One under `%j` stays data. */
export function withErrorViews(args: unknown[]): unknown[] {
  const letters = typeof args[0] === 'string' ? partsOf(args[0]).letters : [];
  return args.map((value, index) =>
    isError(value) && letters[index - 1] !== 'j' ? errorViews[errorViews.length - 1](value) : value,
  );
}
