/** The part of one line of source that fits a row, and the columns in which its characters show. */

import { type Cells, INSIDE, measure } from '../../core/columns/graphemes';
import { showControl, showControls } from '../../core/escapes/controls';

/** One grapheme of the source as it shows. */
export interface Glyph {
  /** Its offset in the source. */
  readonly offset: number;
  readonly text: string;
  readonly width: number;
}

/** A part of a line, and whether the line goes on at each side. */
export interface Excerpt {
  readonly glyphs: readonly Glyph[];
  /** The offset after its last glyph. */
  readonly end: number;
  readonly isCutBefore: boolean;
  readonly isCutAfter: boolean;
}

/** Offsets in the source. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** Source code is indented deeply, and rows are short. */
export const TAB_STOP = 4;
/** More code units than one column takes in any real text. */
const UNITS_PER_COLUMN = 8;
const LONGEST_MEASURED = 2000;

/** Unicode's line and paragraph separators, at which some viewers would start a line. */
const SEPARATOR = /[\u2028\u2029]/;

function glyphsOf(source: string, { start, end }: Extent): Glyph[] {
  const text = source.slice(start, end);
  const cells: Cells = [];
  measure(text, cells);
  const glyphs: Glyph[] = [];
  for (let index = 0, next = 1, column = 0; index < text.length; index = next++) {
    while (cells[next] === INSIDE) next++;
    const grapheme = text.slice(index, next);
    const isPlain = next === index + 1 && cells[index] > 0 && !SEPARATOR.test(grapheme);
    const shown = isPlain
      ? grapheme
      : grapheme === '\t'
        ? ' '.repeat(TAB_STOP - (column % TAB_STOP))
        : showControls(grapheme).replace(SEPARATOR, showControl).toWellFormed();
    const width = shown === grapheme ? cells[index] : measure(shown);
    glyphs.push({ offset: start + index, text: shown, width });
    column += width;
  }
  return glyphs;
}

/** All of `line`, in as many rows of `room` as it needs. */
export function wholeLine(source: string, line: Extent, room: number): Excerpt[] {
  const rows: Glyph[][] = [[]];
  let used = 0;
  for (const glyph of glyphsOf(source, line)) {
    if (used > 0 && used + glyph.width > room) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(glyph);
    used += glyph.width;
  }
  return rows.map((glyphs, row) => ({
    glyphs,
    end: rows[row + 1]?.[0].offset ?? line.end,
    isCutBefore: false,
    isCutAfter: false,
  }));
}

/** The columns from the start of `line` to `offset`. In a huge line, where that would be slow, each code unit counts as one. */
export function columnAt(source: string, line: Extent, offset: number): number {
  if (offset - line.start > LONGEST_MEASURED) return offset - line.start;
  return glyphsOf(source, { start: line.start, end: offset }).reduce((sum, { width }) => sum + width, 0);
}

/** As much of `line` as fits in `room`, from `column` on. It is for the neighbours of a line that is a window. */
export function excerptFrom(source: string, line: Extent, column: number, room: number, cutWidth: number): Excerpt {
  if (column === 0) return excerptOf(source, line, undefined, room, cutWidth);
  let [start, reached] = [Math.min(line.end, line.start + column), 0];
  if (column <= LONGEST_MEASURED) {
    const head = glyphsOf(source, {
      start: line.start,
      end: Math.min(line.end, line.start + UNITS_PER_COLUMN * (column + 1)),
    });
    start = head.find(({ width }) => (reached += width) - width >= column)?.offset ?? line.end;
  }
  const excerpt = excerptOf(source, { start, end: line.end }, undefined, room - cutWidth, cutWidth);
  return { ...excerpt, isCutBefore: line.end > line.start };
}

/**
 * As much of `line` as fits in `room`, around `focus`. An ellipsis of `cutWidth` stands for each end that is left out:
 *
 *     …ction a(b){return c+d}funct…
 *                       ^
 */
export function excerptOf(
  source: string,
  line: Extent,
  focus: Extent | undefined,
  room: number,
  cutWidth: number,
): Excerpt {
  const center = focus?.start ?? line.start;
  const reach = UNITS_PER_COLUMN * (room + 8);
  const near = { start: Math.max(line.start, center - reach), end: Math.min(line.end, center + reach) };
  const glyphs = glyphsOf(source, near);
  // A caret after the end of the line needs a column too.
  if (focus && near.end === line.end && focus.start >= line.end) glyphs.push({ offset: line.end, text: '', width: 1 });

  const first = Math.max(
    0,
    glyphs.findLastIndex(({ offset }) => offset <= center),
  );
  let [from, to] = [first, first];
  let used = 0;
  const isCutBefore = (): boolean => from > 0 || near.start > line.start;
  const isCutAfter = (): boolean => to < glyphs.length || near.end < line.end;
  /** Takes one more glyph at one side, and tells whether it fits. */
  const grow = (step: -1 | 1): boolean => {
    const glyph = glyphs[step < 0 ? from - 1 : to];
    if (!glyph) return false;
    const before = [from, to];
    [from, to] = step < 0 ? [from - 1, to] : [from, to + 1];
    const fits =
      to - from === 1 || used + glyph.width + cutWidth * (Number(isCutBefore()) + Number(isCutAfter())) <= room;
    if (fits) used += glyph.width;
    else [from, to] = before;
    return fits;
  };

  const widthUpTo = (offset: number): number =>
    glyphs.reduce((sum, glyph) => sum + (glyph.offset < offset ? glyph.width : 0), 0);
  const hasStart = near.start === line.start;
  if (hasStart && near.end === line.end && widthUpTo(Infinity) <= room) {
    [from, to] = [0, glyphs.length];
  } else if (hasStart && widthUpTo(Math.max(center + 1, focus?.end ?? 0)) + cutWidth <= room) {
    // The start of the line keeps the indent in step with the lines around it.
    from = to = 0;
    while (grow(1));
  } else {
    while ((to === first || glyphs[to]?.offset < (focus?.end ?? 0)) && grow(1));
    while ([grow(-1), grow(1)].includes(true));
  }
  return {
    glyphs: glyphs.slice(from, to),
    end: glyphs[to]?.offset ?? near.end,
    isCutBefore: isCutBefore(),
    isCutAfter: isCutAfter(),
  };
}
