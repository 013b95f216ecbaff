/**
 * Draws lines of source with their marks:
 *
 *       ╭─ app.js:2:9
 *     1 │ const a = 1;
 *     2 │ let b = c;
 *       │         ^ not defined
 */

import { BLANK, type Line } from '../../core/block/layout';
import type { Highlighter } from '../../core/highlight/run-types';

import type { SourceText, Unit } from '../../core/highlight/source-text';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import { parseSpec } from '../../core/sgr/spec';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { styled } from '../../core/text/styled';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { addressLines, glyphsOn, inRole, linesOf } from '../layout';
import { locationOf, type Position } from '../location';
import { Brackets, LANE_WIDTH } from './brackets';
import { columnAt, type Excerpt, type Extent, excerptFrom, excerptOf, wholeLine } from './excerpt';
import { Gutter, NARROWEST_ROW } from './gutter';
import type { Range } from './marks';
import { droppedIndent, type Piece, piecesByLine, shownLines } from './shown-lines';
import { drawUnderlines, type Underline } from './underlines';

/** All that a code frame shows. */
export interface CodeFrame {
  readonly source: SourceText;
  readonly ranges: readonly Range[];
  /** The labels of the marks that mean the whole file. */
  readonly remarks: readonly unknown[];
  readonly context: number;
  readonly firstLine: number;
  readonly unit: Unit;
  readonly hasNumbers: boolean;
  readonly highlighter: Highlighter;
  /** The role of the underlines and labels. */
  readonly role: keyof Roles;
  /** The file, and the place in it that stands above the lines. */
  readonly path: string | undefined;
  readonly position: Position;
}

/** A row of source, with the pieces of marks that it shows. */
interface Window {
  readonly excerpt: Excerpt;
  readonly pieces: readonly Piece[];
}

/** The most columns of source in a row where the width has no limit. */
const WIDEST_ROW = 120;
const MOST_LANES = 6;

const primaryStyle = (role: string): Style => parseSpec(`${role}.bold`);

/** The highest line number that `frame` shows. */
export function highestNumber({ source, ranges, context, firstLine }: CodeFrame): number {
  return (shownLines(source, ranges, context).at(-1) as number) + firstLine;
}

class FramePainter {
  readonly lines: Line[] = [];
  private readonly frame: CodeFrame;
  private readonly gutter: Gutter;
  private readonly canvas: Canvas;
  private readonly numbers: number[];
  private readonly brackets: Brackets;
  /** The columns beside the gutter and the brackets, and how many of them source takes. */
  private readonly room: number;
  private readonly sourceRoom: number;
  private readonly indent: number;
  /** What stands for the end of a line that is left out. */
  private readonly cut: Line;

  constructor(frame: CodeFrame, gutter: Gutter, canvas: Canvas) {
    const { source, ranges, context } = frame;
    const lanes = Math.min(MOST_LANES, Math.floor((gutter.room - NARROWEST_ROW) / LANE_WIDTH));
    this.frame = frame;
    this.gutter = gutter;
    this.canvas = canvas;
    this.numbers = shownLines(source, ranges, context);
    this.brackets = new Brackets(ranges, lanes, this.styleOf, canvas);
    this.room = gutter.room - this.brackets.width;
    this.sourceRoom =
      Number.isFinite(canvas.target.columns) && this.room < Infinity ? this.room : Math.min(this.room, WIDEST_ROW);
    this.cut = this.room >= NARROWEST_ROW ? inRole(glyphsOn(canvas).ellipsis, 'muted', canvas) : BLANK;
    const indent = droppedIndent(source, this.numbers, this.sourceRoom);
    // An indent that is itself marked stays.
    this.indent = ranges.some(({ end, lastLine }) => end <= source.startOf(lastLine) + indent) ? 0 : indent;
  }

  addLocation(): void {
    const { frame, gutter, canvas } = this;
    if (!frame.path) return;
    const { bar, corner } = glyphsOn(canvas);
    const room = gutter.room - (gutter.isShown ? corner.length - 1 : 0);
    for (const [row, line] of addressLines(locationOf(frame.path, frame.position), room, canvas).entries())
      this.lines.push(gutter.before(line, '', row === 0 ? corner : bar.padEnd(corner.length)));
  }

  addWholeSource(): void {
    const { source, firstLine } = this.frame;
    for (const number of this.numbers) {
      const extent = { start: source.startOf(number), end: source.endOf(number) };
      for (const [row, excerpt] of wholeLine(source.text, extent, this.room).entries())
        this.lines.push(this.gutter.before(this.sourceLine(excerpt), row === 0 ? number + firstLine : ''));
    }
  }

  addMarkedLines(): void {
    const { numbers, gutter, brackets, frame, canvas } = this;
    const windows = new Map<number, Window[]>();
    for (const [line, pieces] of piecesByLine(frame.source, frame.ranges))
      windows.set(line, this.windowsOf(line, pieces));
    const { fold } = glyphsOn(canvas);
    let scroll = 0;
    for (const [index, number] of numbers.entries()) {
      if (number !== numbers[index - 1] + 1) {
        if (index > 0)
          this.lines.push(
            gutter.isShown
              ? gutter.before(brackets.before(BLANK), '', fold)
              : brackets.before(inRole(fold, 'muted', canvas)),
          );
        // The lines above a marked one scroll with it, and those below do until the next.
        let marked = index;
        while (!windows.has(numbers[marked]) && marked < numbers.length - 1) marked++;
        scroll = this.scrollOf(numbers[marked], windows.get(numbers[marked])?.[0]);
      }
      for (const window of windows.get(number) ?? []) {
        this.addWindow(number, window);
        scroll = this.scrollOf(number, window);
      }
      if (windows.has(number)) continue;
      const excerpt = excerptFrom(frame.source.text, this.extentOf(number), scroll, this.sourceRoom, this.cut.width);
      this.addWindow(number, { excerpt, pieces: [] });
    }
  }

  addRemarks(): void {
    const { frame, gutter, canvas } = this;
    for (const remark of frame.remarks)
      for (const line of linesOf(styled(remark, primaryStyle(frame.role)), gutter.room, canvas))
        this.lines.push(gutter.before(line));
  }

  private readonly styleOf = ({ isSecondary }: Range): Style =>
    isSecondary ? roleStyle('info') : primaryStyle(this.frame.role);

  private extentOf(line: number): Extent {
    const end = this.frame.source.endOf(line);
    return { start: Math.min(end, this.frame.source.startOf(line) + this.indent), end };
  }

  /** The columns that are left out before a window. */
  private scrollOf(line: number, window: Window | undefined): number {
    if (!window?.excerpt.isCutBefore) return 0;
    return columnAt(this.frame.source.text, this.extentOf(line), window.excerpt.glyphs[0].offset);
  }

  /** A line that is too long shows once for each group of pieces that fits a row. */
  private windowsOf(line: number, pieces: readonly Piece[]): Window[] {
    const windows: Window[] = [];
    const extent = this.extentOf(line);
    const waiting = pieces.toReversed();
    for (let focus = waiting.pop(); focus; focus = waiting.pop()) {
      const near = { start: Math.max(extent.start, focus.start), end: focus.end };
      const excerpt = excerptOf(this.frame.source.text, extent, near, this.sourceRoom, this.cut.width);
      const hasRoomAtEnd =
        !excerpt.isCutAfter && this.placeOf({ start: Infinity, end: Infinity }, excerpt).column < this.room;
      const [shown, later] = [[focus], [] as Piece[]];
      while (waiting.length > 0 && (waiting[waiting.length - 1].start < excerpt.end || hasRoomAtEnd)) {
        const piece = waiting.pop() as Piece;
        (piece.end <= excerpt.end ? shown : later).push(piece);
      }
      for (const piece of later.reverse()) waiting.push(piece);
      windows.push({ excerpt, pieces: shown });
    }
    return windows;
  }

  private addWindow(line: number, { excerpt, pieces }: Window): void {
    const { gutter, brackets, frame } = this;
    const edges = pieces.filter(({ range }) => brackets.has(range));
    // A bracket that starts with the text of its line needs no row of its own.
    const isAtStart = ({ edge, start }: Piece): boolean =>
      edge === 'top' && frame.source.text.slice(frame.source.startOf(line), start).trim() === '';
    const opening = edges.filter(isAtStart).map(({ range }) => range);
    this.lines.push(gutter.before(brackets.before(this.sourceLine(excerpt), opening), line + frame.firstLine));
    const underlines = pieces
      .filter(({ range }) => !brackets.has(range))
      .map((piece) => this.underlineOf(piece, excerpt));
    for (const row of drawUnderlines(underlines, this.room, this.canvas))
      this.lines.push(gutter.before(brackets.before(row)));
    for (const piece of edges) if (!isAtStart(piece)) this.addTurn(piece, excerpt);
  }

  /** The row that joins a bracket to its first or last character, and the label after the last. */
  private addTurn(piece: Piece, excerpt: Excerpt): void {
    const underline = this.underlineOf(piece, excerpt);
    const turn = this.brackets.turn(piece.range, piece.edge as 'top' | 'bottom', underline.column);
    const [first, ...rest] = drawUnderlines([underline], this.room, this.canvas);
    const joined = {
      ...first,
      text: turn.text + first.text.slice(underline.column),
      width: this.brackets.width + first.width,
    };
    for (const row of [joined, ...rest.map((line) => this.brackets.before(line))])
      this.lines.push(this.gutter.before(row));
  }

  private underlineOf(piece: Piece, excerpt: Excerpt): Underline {
    const { range, edge } = piece;
    const label = edge === 'top' ? undefined : range.label;
    return {
      ...this.placeOf(piece, excerpt),
      stroke: range.isSecondary ? '-' : '^',
      style: this.styleOf(range),
      label,
    };
  }

  /** The columns below `excerpt` that a part of the source takes. It takes one at least. */
  private placeOf(piece: Extent, { glyphs, end, isCutBefore }: Excerpt): { column: number; length: number } {
    let [column, length] = [isCutBefore ? this.cut.width : 0, 0];
    for (const [index, { offset, width }] of glyphs.entries()) {
      if ((glyphs[index + 1]?.offset ?? Math.max(end, offset + 1)) <= piece.start) column += width;
      else if (offset < piece.end) length += width;
    }
    return { column, length: Math.max(1, length) };
  }

  private sourceLine({ glyphs, end, isCutBefore, isCutAfter }: Excerpt): Line {
    const { canvas } = this;
    const runs = canvas.level > 0 && glyphs.length > 0 ? this.frame.highlighter(glyphs[0].offset, end) : [];
    let [text, width, next] = ['', 0, 0];
    for (const run of [...runs, { end: Infinity, style: PLAIN }]) {
      let piece = '';
      for (; next < glyphs.length && glyphs[next].offset < run.end; next++) {
        piece += glyphs[next].text;
        if (glyphs[next].text !== '') width += glyphs[next].width;
      }
      text += run.style === PLAIN ? piece : styleText(piece, run.style, canvas);
    }
    const [before, after] = [isCutBefore, isCutAfter].map((isCut) => (isCut ? this.cut : BLANK));
    return { text: before.text + text + after.text, width: before.width + width + after.width };
  }
}

/** The lines of `frame` in `columns`. A diagnostic gives one `gutter` to all its frames and fixes. */
export function drawFrame(
  frame: CodeFrame,
  columns: number,
  canvas: Canvas,
  gutter = new Gutter(highestNumber(frame), frame.hasNumbers, columns, canvas),
): Line[] {
  const painter = new FramePainter(frame, gutter, canvas);
  painter.addLocation();
  if (frame.ranges.length === 0) painter.addWholeSource();
  else painter.addMarkedLines();
  painter.addRemarks();
  return painter.lines;
}
