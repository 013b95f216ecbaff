/** The two questions that all content answers: how narrow and wide can you be, and what are you in this width? */
import { checkChoice, checkColumns } from '../core/base/errors';

export interface Line {
  readonly text: string;
  readonly width: number;
}

/** The fewest columns in which content keeps each of its words whole, and each of its graphemes. */
export interface Fewest {
  readonly words: number;
  readonly graphemes: number;
}

export interface Layout {
  /** The columns that it takes when nothing is wrapped. */
  readonly most: number;
  /** Its lines belong together, so they are aligned as one. */
  readonly isRigid: boolean;
  fewest(): Fewest;
  /** `columns` is at least 1, and no line is wider. Each line closes its own styles. */
  draw(columns: number): readonly Line[];
}

/** Where text stands in a width that it does not fill. */
export type Align = 'left' | 'center' | 'right';

export const BLANK: Line = { text: '', width: 0 };

const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

export function checkAlign(name: string, align: unknown): Align {
  return checkChoice<Align>(name, align, ['left', 'center', 'right']);
}

export function checkWidth(name: string, width: number | undefined): number {
  return width === undefined ? Infinity : Math.max(1, checkColumns(name, width));
}

export function largest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  let size = 0;
  for (const item of items) size = Math.max(size, sizeOf(item));
  return size;
}

export function widest(lines: readonly Line[]): number {
  return largest(lines, ({ width }) => width);
}

/** What `layouts` need when one is below the other, with `extra` columns beside each. */
export function fewestOf(layouts: readonly Layout[], extra: (index: number) => number): Fewest {
  const needs = layouts.map((layout, index) => ({ ...layout.fewest(), extra: extra(index) }));
  return {
    words: largest(needs, (need) => need.words + need.extra),
    graphemes: largest(needs, (need) => need.graphemes + need.extra),
  };
}

const RUNS_OF_SPACES = Array.from({ length: 64 }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return RUNS_OF_SPACES[count] ?? ' '.repeat(count);
}

/** The spaces that go before something of `width` in `columns`. */
export function offsetOf(width: number, columns: number, align: Align): number {
  return Math.floor((columns - width) * SHARE_BEFORE[align]);
}

/** A mark before `line`, which leaves no trailing spaces before an empty one. */
export function prefixed(prefix: Line, line: Line): Line {
  if (line.text !== '') return { text: prefix.text + line.text, width: prefix.width + line.width };
  const text = prefix.text.trimEnd();
  return { text, width: prefix.width - (prefix.text.length - text.length) };
}

export function plainLine(text: string): Line {
  return { text, width: text.length };
}
