import type { Canvas } from '../../core/text/canvas';
import { checkChoice, checkFunction, mismatch } from '../../kernel/base/errors';
import { spanOf } from '../../kernel/text/span';
import type { FenceDrawer, LookOptions } from '../look-types';
import { ALL_GUESSES, type Guesses, NO_GUESSES } from '../parse/guesses';
import type { References } from '../parse/parser';

/** The names of `LookOptions`. */
export const LOOK_OPTIONS = ['prefix', 'breaks', 'math', 'highlight', 'strict', 'fences'];

/** `LookOptions`, checked. */
export interface Look extends Omit<LookOptions, 'strict' | 'fences'> {
  readonly guesses: Guesses;
  /** By language, in lower case. */
  readonly fences: ReadonlyMap<string, FenceDrawer>;
}

function readFences(fences: LookOptions['fences'] = {}): Look['fences'] {
  if (typeof fences !== 'object' || fences === null)
    throw new TypeError(mismatch('fences', 'an object of functions', fences));
  return new Map(
    Object.entries(fences).map(([name, draw]) => [name.toLowerCase(), checkFunction(`fences.${name}`, draw)]),
  );
}

/** A checked copy of the options. */
export function readLook({ prefix, breaks, math, highlight, strict, fences }: LookOptions): Look {
  const isText = typeof prefix === 'string' || spanOf(prefix);
  if (prefix !== undefined && (!isText || String(prefix).includes('\n')))
    throw new TypeError(mismatch('prefix', 'one line of text', isText ? String(prefix) : prefix));
  return {
    prefix,
    breaks: checkChoice('breaks', breaks, [true, false, undefined]),
    math: checkChoice('math', math, ['unicode', 'source', undefined] as const),
    highlight: highlight === undefined ? highlight : checkFunction('highlight', highlight),
    guesses: checkChoice('strict', strict, [true, false, undefined]) ? NO_GUESSES : ALL_GUESSES,
    fences: readFences(fences),
  };
}

/** Where parts are drawn, and the references of their text. */
export interface Page {
  readonly canvas: Canvas;
  readonly columns: number;
  readonly references: References;
  /** Whether this is the inside of a table's cell. */
  readonly isInCell?: boolean;
  /** Whether a definition shows, because a use of it was printed before it came. */
  readonly showsDefinition?: (label: string) => boolean;
}

/** A page with the options of its text. */
export type Setting = Page & Look;
