import { checkChoice, checkFunction, mismatch } from '../../core/base/errors';
import type { Canvas } from '../../core/text/canvas';
import { spanOf } from '../../core/text/span';
import type { LookOptions } from '../look-types';
import type { References } from '../parse/parser';

/** The names of `LookOptions`. */
export const LOOK_OPTIONS = ['prefix', 'breaks', 'math', 'highlight'];

/** A checked copy of the options. */
export function readLook({ prefix, breaks, math, highlight }: LookOptions): LookOptions {
  const isText = typeof prefix === 'string' || spanOf(prefix);
  if (prefix !== undefined && (!isText || String(prefix).includes('\n')))
    throw new TypeError(mismatch('prefix', 'one line of text', isText ? String(prefix) : prefix));
  return {
    prefix,
    breaks: checkChoice('breaks', breaks, [true, false, undefined]),
    math: checkChoice('math', math, ['unicode', 'source', undefined] as const),
    highlight: highlight === undefined ? highlight : checkFunction('highlight', highlight),
  };
}

/** Where parts are drawn, and the references of their text. */
export interface Page {
  readonly canvas: Canvas;
  readonly columns: number;
  readonly references: References;
  /** Whether a definition shows, because a use of it was printed before it came. */
  readonly showsDefinition?: (label: string) => boolean;
}

/** A page with the options of its text. */
export type Setting = Page & LookOptions;
