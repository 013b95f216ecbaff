import { colorDepth } from '../target/levels';
import { AS_FORMAT, printf } from '../text/printf';
import type { Renderer } from '../text/renderer';

/** The two ways to call `format`. */
export interface Format {
  /** Returns what `util.format` would, with colours unless `test` returns false. */
  (test: () => unknown, format?: unknown, ...args: unknown[]): string;
  /** Returns what `util.format` would, with colours. */
  (format?: unknown, ...args: unknown[]): string;
}

/** The `format` of the package that has `renderer`. */
export function formatOf(renderer: Renderer): Format {
  return function format(...args: unknown[]): string {
    const isColored = typeof args[0] !== 'function' || (args.shift() as () => unknown)();
    return printf(renderer, args, renderer.canvases[isColored ? colorDepth() : 0], AS_FORMAT);
  };
}
