/**
 * Draws lines of source with their marks:
 *
 *       ╭─ app.js:2:9
 *     1 │ const a = 1;
 *     2 │ let b = c;
 *       │         ^ not defined
 */

import { BLANK, type Line, plainLine, prefixed, spaces } from '../../core/block/layout';
import type { Highlighter } from '../../core/highlight/highlight';
import type { SourceText } from '../../core/highlight/source-text';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import { PLAIN } from '../../core/sgr/style';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { styled } from '../../core/text/styled';
import { addressLines, glyphsOn, inRole, linesOf } from '../layout';
import { type Excerpt, type Extent, excerptOf, wholeLine } from './excerpt';
import type { Range } from './marks';

/** All that a code frame shows. */
export interface CodeFrame {
  readonly source: SourceText;
  readonly ranges: readonly Range[];
  /** The labels of the marks that mean the whole file. */
  readonly remarks: readonly unknown[];
  readonly context: number;
  readonly firstLine: number;
  readonly highlighter: Highlighter;
  /** The role of the underlines and labels. */
  readonly role: keyof Roles;
  /** What stands above the lines, if anything does. */
  readonly location: unknown;
}

/** The part of a mark that lies on one line. Its last part has the label. */
interface Piece extends Extent {
  readonly label: unknown;
}

/** The most columns of source in a row where the width has no limit. */
const WIDEST_ROW = 120;
/** With less room than this for source, the gutter and the ellipses give way. */
const NARROWEST_ROW = 10;
/** A label that would have less room beside its underline goes below it. */
const NARROWEST_LABEL = 16;
/** The lines that show at each end of a long mark. */
const SPAN_ENDS = 2;

/** The lines that show, in order. A gap of one line shows too, since folding it would save nothing. */
function shownLines({ source, ranges, context }: CodeFrame): number[] {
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

/** The parts of the marks on one line, from left to right. Inside a long mark, indents and blank lines are not underlined. */
function piecesOn(line: number, { start, end }: Extent, { source, ranges }: CodeFrame): Piece[] {
  const pieces = ranges.flatMap((range): Piece[] => {
    if (line < range.firstLine || line > range.lastLine) return [];
    const to = Math.min(range.end, end);
    const indent = line === range.firstLine ? 0 : source.text.slice(start, to).search(/\S/);
    if (indent < 0 && line < range.lastLine) return [];
    const from = Math.min(to, Math.max(range.start, start + Math.max(0, indent)));
    return [{ start: from, end: to, label: line === range.lastLine ? range.label : undefined }];
  });
  return pieces.sort((first, second) => first.start - second.start);
}

function sourceLine(
  { glyphs, end, isCutBefore, isCutAfter }: Excerpt,
  cut: Line,
  frame: CodeFrame,
  canvas: Canvas,
): Line {
  const runs = canvas.level > 0 && glyphs.length > 0 ? frame.highlighter(glyphs[0].offset, end) : [];
  let [text, width, next] = ['', 0, 0];
  for (const run of [...runs, { end: Infinity, style: PLAIN }]) {
    let piece = '';
    for (; next < glyphs.length && glyphs[next].offset < run.end; next++) {
      piece += glyphs[next].text;
      if (glyphs[next].text !== '') width += glyphs[next].width;
    }
    text += run.style === PLAIN ? piece : styleText(piece, run.style, canvas);
  }
  const [before, after] = [isCutBefore, isCutAfter].map((isCut) => (isCut ? cut : BLANK));
  return { text: before.text + text + after.text, width: before.width + width + after.width };
}

/** The underline of `piece` below `excerpt`, with its label. */
function markLines(
  piece: Piece,
  excerpt: Excerpt,
  lead: number,
  room: number,
  { role }: CodeFrame,
  canvas: Canvas,
): Line[] {
  let [column, length] = [lead, 0];
  for (const [index, { offset, width }] of excerpt.glyphs.entries()) {
    const end = excerpt.glyphs[index + 1]?.offset ?? Math.max(excerpt.end, offset + 1);
    if (end <= piece.start) column += width;
    else if (offset < piece.end) length += width;
  }
  const carets = inRole('^'.repeat(Math.max(1, length)), role, canvas);
  const underline = prefixed(plainLine(spaces(column)), carets);
  if (piece.label === undefined || piece.label === null || piece.label === '') return [underline];

  const label = styled(piece.label, roleStyle(role));
  const roomBeside = room - underline.width - 1;
  const whole = linesOf(label, Infinity, canvas);
  const isBeside = roomBeside >= NARROWEST_LABEL || whole.every(({ width }) => width <= roomBeside);
  const indent = isBeside
    ? underline.width + 1
    : Math.max(0, Math.min(column, room - Math.max(...whole.map(({ width }) => width))));
  const lines = linesOf(label, room - indent, canvas);
  const below = lines.slice(isBeside ? 1 : 0).map((line) => prefixed(plainLine(spaces(indent)), line));
  return [isBeside ? prefixed({ text: `${underline.text} `, width: indent }, lines[0]) : underline, ...below];
}

/** The lines of `frame` in `columns`. A long line is shown once for each group of marks that fits a row. */
export function drawFrame(frame: CodeFrame, columns: number, canvas: Canvas): Line[] {
  const { source, firstLine, location } = frame;
  const { bar, corner, fold, ellipsis } = glyphsOn(canvas);
  const numbers = shownLines(frame);
  const digits = String(numbers[numbers.length - 1] + firstLine).length;
  const hasGutter = columns - digits - 3 >= NARROWEST_ROW;
  const gutterOf = (number: string, side: string): Line =>
    hasGutter ? inRole(`${number.padStart(digits)} ${side}`, 'muted', canvas) : BLANK;
  const after = (gutter: Line, line: Line): Line =>
    hasGutter ? prefixed({ text: `${gutter.text} `, width: gutter.width + 1 }, line) : line;
  const room = columns - (hasGutter ? digits + 3 : 0);
  const rowRoom = Math.min(room, Math.max(WIDEST_ROW, Number.isFinite(canvas.target.columns) ? room : 0));
  const cut = room >= NARROWEST_ROW ? inRole(ellipsis, 'muted', canvas) : BLANK;

  const lines: Line[] = [];
  if (location !== undefined) {
    const head = gutterOf('', corner);
    for (const line of addressLines(location, columns - (hasGutter ? head.width + 1 : 0), canvas))
      lines.push(after(lines.length === 0 ? head : gutterOf('', bar.padEnd(corner.length)), line));
  }
  for (const [index, number] of numbers.entries()) {
    if (index > 0 && number > numbers[index - 1] + 1)
      lines.push(hasGutter ? gutterOf('', fold) : inRole(fold, 'muted', canvas));
    const extent = { start: source.startOf(number), end: source.endOf(number) };
    if (frame.ranges.length === 0) {
      for (const [row, excerpt] of wholeLine(source.text, extent, room).entries())
        lines.push(
          after(gutterOf(row === 0 ? String(number + firstLine) : '', bar), sourceLine(excerpt, cut, frame, canvas)),
        );
      continue;
    }
    let pieces = piecesOn(number, extent, frame);
    do {
      const [focus] = pieces;
      const excerpt = excerptOf(source.text, extent, focus, rowRoom, cut.width);
      const lead = excerpt.isCutBefore ? cut.width : 0;
      const row = sourceLine(excerpt, cut, frame, canvas);
      const isShown = (piece: Piece): boolean =>
        piece === focus ||
        (piece.start < excerpt.end ? piece.end <= excerpt.end : !excerpt.isCutAfter && row.width < room);
      lines.push(after(gutterOf(String(number + firstLine), bar), row));
      for (const piece of pieces.filter(isShown))
        for (const line of markLines(piece, excerpt, lead, room, frame, canvas))
          lines.push(after(gutterOf('', bar), line));
      pieces = pieces.filter((piece) => !isShown(piece));
    } while (pieces.length > 0);
  }
  for (const remark of frame.remarks)
    for (const line of linesOf(styled(remark, roleStyle(frame.role)), room, canvas))
      lines.push(after(gutterOf('', bar), line));
  return lines;
}
