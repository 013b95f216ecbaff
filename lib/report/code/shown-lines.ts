/** Which lines of a source a frame shows, and what is marked on each. */
import type { SourceText } from '../../core/highlight/source-text';
import { columnAt, type Extent } from './excerpt';
import type { Range } from './marks';

/** The lines that show at each end of a long mark. */
const SPAN_ENDS = 2;

/** The part of a mark that lies on one line: all of it, or the first or last character of one over several lines. */
export interface Piece extends Extent {
  readonly range: Range;
  readonly edge: 'top' | 'bottom' | undefined;
}

/** The lines that show, in order. A gap of one line shows too, since folding it would save nothing. */
export function shownLines(source: SourceText, ranges: readonly Range[], context: number): number[] {
  const { lastLine } = source;
  const lastOfText = lastLine > 0 && source.startOf(lastLine) === source.text.length ? lastLine - 1 : lastLine;
  const lines = new Set<number>();
  const add = (from: number, to: number): void => {
    for (let line = Math.max(0, from); line <= to; line++) lines.add(line);
  };
  if (ranges.length === 0) add(0, lastOfText);
  for (const range of ranges) {
    add(range.firstLine - context, Math.min(range.lastLine, range.firstLine + SPAN_ENDS - 1));
    add(Math.max(range.firstLine, range.lastLine - SPAN_ENDS + 1), Math.min(range.lastLine + context, lastOfText));
    lines.add(range.lastLine);
  }
  if (context > 0) for (const line of [...lines]) if (lines.has(line + 2)) lines.add(line + 1);
  return [...lines].sort((first, second) => first - second);
}

/** The pieces of each marked line, from left to right. */
export function piecesByLine(source: SourceText, ranges: readonly Range[]): Map<number, Piece[]> {
  const lines = new Map<number, Piece[]>();
  const add = (line: number, start: number, end: number, range: Range, edge?: Piece['edge']): void => {
    const to = Math.min(end, source.endOf(line));
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)?.push({ start: Math.max(source.startOf(line), Math.min(start, to)), end: to, range, edge });
  };
  for (const range of ranges) {
    const { start, end, firstLine, lastLine } = range;
    if (firstLine === lastLine) {
      add(firstLine, start, end, range);
      continue;
    }
    add(firstLine, start, start + 1, range, 'top');
    add(lastLine, Math.min(end, source.endOf(lastLine)) - 1, end, range, 'bottom');
  }
  for (const pieces of lines.values()) pieces.sort((first, second) => first.start - second.start);
  return lines;
}

/** The length of the indent that all of `lines` share, if one of them would not fit in `room` with it. Otherwise 0. */
export function droppedIndent(source: SourceText, lines: readonly number[], room: number): number {
  let shared: string | undefined;
  let isShort = false;
  for (const line of lines) {
    const extent = { start: source.startOf(line), end: source.endOf(line) };
    const [indent, first] = /^[ \t]*(?=(.?))/s.exec(source.text.slice(extent.start, extent.end)) as string[];
    if (first === '') continue;
    shared ??= indent;
    while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
    if (shared === '') return 0;
    isShort ||= columnAt(source.text, extent, extent.end) > room;
  }
  return isShort ? (shared as string).length : 0;
}
