/** The block protocol. All content tells its minimum and maximum width, and draws itself in a given one. */

import { checkChoice, checkColumns } from '../../kernel/base/errors';
import type { Breaking } from '../columns/wrap';
import type { DrawingTarget } from '../target/target';

/** One drawn line, with the columns that it takes. */
export interface Line {
  readonly text: string;
  readonly width: number;
  /** It may be wider than its room, because it has a path or URL that the terminal is to wrap. */
  readonly staysWhole?: boolean;
}

/** The fewest columns in which content keeps each of its words whole, and each of its graphemes. */
export interface Minimum {
  readonly words: number;
  /** The same as `words`, where long paths, addresses and ids may be broken. The default is `words`. */
  readonly pieces?: number;
  readonly graphemes: number;
}

/** Content that has been measured, and can draw itself in any width. */
export interface Layout {
  /** The most columns that it can use, which are those that it takes when nothing is wrapped. */
  readonly maximum: number;
  /** Whether its lines belong together, as those of a table do, and so are aligned as one. */
  readonly isRigid: boolean;
  /** Whether it would rather be wider than asked than wrap, as a Markdown table would. Inside a block it wraps all the same. */
  readonly mayOverflow?: boolean;
  /** The fewest columns that it needs. Only a narrow target asks, since this has to look at every word. */
  minimum(): Minimum;
  /** Its lines in `columns`, which is at least 1. None is wider, and each closes its own styles. */
  draw(columns: number, breaking?: Breaking): readonly Line[];
  /** For a frame: its lines when it is stretched to `columns`, and to at least `height` lines. */
  stretch?: ((columns: number, height: number) => readonly Line[]) | undefined;
}

/** Where text stands in a width that it does not fill. */
export type Align = 'left' | 'center' | 'right';

/** The empty line. */
export const BLANK: Line = { text: '', width: 0 };

const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

/** Gives `align` if it is an alignment, and throws otherwise. */
export function checkAlign(name: string, align: unknown): Align {
  return checkChoice<Align>(name, align, ['left', 'center', 'right']);
}

/** Gives an optional width as at least one column, and as `Infinity` if it is left out. */
export function checkWidth(name: string, width: number | undefined): number {
  return width === undefined ? Infinity : Math.max(1, checkColumns(name, width));
}

/** The greatest size among `items`, or 0. */
export function largest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  let size = 0;
  for (const item of items) size = Math.max(size, sizeOf(item));
  return size;
}

/** The width of the widest of `lines`. */
export function widest(lines: readonly Line[]): number {
  return largest(lines, ({ width }) => width);
}

/** The minimum of `layouts` when one is below the other, with `extra` columns beside each. */
export function minimumOf(layouts: readonly Layout[], extra: (index: number) => number): Minimum {
  const widths = layouts.map((layout, index) => ({ ...layout.minimum(), extra: extra(index) }));
  return {
    words: largest(widths, (width) => width.words + width.extra),
    pieces: largest(widths, (width) => (width.pieces ?? width.words) + width.extra),
    graphemes: largest(widths, (width) => width.graphemes + width.extra),
  };
}

const RUNS_OF_SPACES = Array.from({ length: 64 }, (_, count) => ' '.repeat(count));

/** A run of `count` spaces. */
export function spaces(count: number): string {
  return RUNS_OF_SPACES[count] ?? ' '.repeat(count);
}

/** Whether a target is a pipe or a file. With no stream known, that is one whose width has no limit. */
export const isPiped = ({ isTerminal, columns }: DrawingTarget): boolean => !(isTerminal ?? columns < Infinity);

/** The spaces that go before something of `width` in `columns`. */
export function offsetOf(width: number, columns: number, align: Align): number {
  return Math.floor((columns - width) * SHARE_BEFORE[align]);
}

/** `line` after `prefix`. Before an empty line, the prefix loses its trailing spaces. */
export function prefixed(prefix: Line, line: Line): Line {
  if (line.text !== '') return { ...line, text: prefix.text + line.text, width: prefix.width + line.width };
  const text = prefix.text.trimEnd();
  return { text, width: prefix.width - (prefix.text.length - text.length) };
}

/** A line of text in which each character takes one column. */
export function plainLine(text: string): Line {
  return { text, width: text.length };
}
