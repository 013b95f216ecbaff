import { checkChoice, checkFunction, mismatch } from '../../core/base/errors';
import type { Canvas } from '../../core/text/canvas';
import { spanOf } from '../../core/text/span';
import type { Styled } from '../../core/text/styled';
import type { References } from '../parse/parser';

/** The options that `markdown` and `createMarkdownStream` share. */
export interface LookOptions {
  /** Stands before the first line, with all other lines hanging below it, as in `'● '`. */
  prefix?: string | Styled | undefined;
  /** Keeps single line breaks, as chat interfaces do. By default they are spaces. */
  breaks?: boolean | undefined;
  /** With `'source'`, formulas show as their TeX. By default they are drawn as Unicode text. */
  math?: 'unicode' | 'source' | undefined;
  /**
   * Any other highlighter. It gets a code block and the name of its language, and returns it with escape codes. A line
   * whose text it changes stays plain. If it throws or returns undefined, the built-in one is used.
   */
  highlight?: ((source: string, language: string) => string | undefined) | undefined;
}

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
