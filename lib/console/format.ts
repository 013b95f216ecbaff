import { CANVASES } from '../core/text/canvas';
import { AS_FORMAT, printf } from '../core/text/printf';
import { colorDepth } from '../kernel/target/levels';

/**
 * Returns what `util.format` would, with colours. If the first argument is a function that returns false, the text is
 * plain.
 */
export function format(test: () => unknown, format?: unknown, ...args: unknown[]): string;
export function format(format?: unknown, ...args: unknown[]): string;
export function format(...args: unknown[]): string {
  const isColored = typeof args[0] !== 'function' || (args.shift() as () => unknown)();
  return printf(args, CANVASES[isColored ? colorDepth() : 0], AS_FORMAT);
}
