/** The text of a diff's lines, with changed words stressed, unseen differences shown, and long equal stretches left out. */

import type { Line } from '../../core/block/layout';
import { prefixed } from '../../core/block/layout';
import { lineOf } from '../../core/block/wrapped-text';
import { expandTabs } from '../../core/columns/lines';
import { wrapText } from '../../core/columns/wrap';
import { showControls } from '../../core/escapes/controls';
import { paintRuns } from '../../core/highlight/paint';
import type { Run } from '../../core/highlight/run-types';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { TAB_STOP } from '../code/excerpt';
import { glyphsOn } from '../layout';
import { revealerFor, showBlanks } from './invisible';
import { groupLines } from './line-pairs';
import { wordChanges } from './words';

/** In a line of more characters than this, only a window around each change shows. */
const LONGEST_WHOLE_LINE = 400;
/** The equal characters that show at each side of such a change. */
const WINDOW = 30;

const ROLES = [
  { line: 'removed', word: 'removedWord', part: 'removedPart' },
  { line: 'added', word: 'addedWord', part: 'addedPart' },
] as const;

/** A stretch of one side's text that has changed, with the function that shows its pieces. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly show: (piece: string) => string;
}

/** A line without its line break. */
export const withoutBreak = (line: string): string =>
  line.slice(0, line.length - (line.endsWith('\r\n') ? 2 : Number(line.endsWith('\n'))));

/** Equal text with only its first `head` and last `tail` characters, if that saves much, in `paint`. */
function windowed(text: string, head: number, tail: number, paint: (text: string) => string, canvas: Canvas): string {
  const omitted = text.length - head - tail;
  if (omitted < 2 * WINDOW) return paint(showControls(text));
  const { ellipsis } = glyphsOn(canvas);
  const [start, end] = [text.slice(0, head), text.slice(text.length - tail)].map((part) =>
    paint(showControls(part).replace(/\p{Cs}/gu, '')),
  );
  return start + styleText(`${ellipsis}(${omitted} characters)${ellipsis}`, roleStyle('muted'), canvas) + end;
}

/** The drawn text of a line that has not changed. */
export function drawUnchanged(line: string, canvas: Canvas, runs: readonly Run[] = []): string {
  const text = withoutBreak(line);
  return text.length > LONGEST_WHOLE_LINE
    ? windowed(text, 2 * WINDOW, 0, String, canvas)
    : paintRuns(text, runs, canvas, showControls);
}

/** The drawn text of the lines of one side, which together are the text that `stretches` lie in. */
function drawSide(lines: readonly string[], stretches: readonly Stretch[], look: SideLook, canvas: Canvas): string[] {
  const paintLine = (text: string): string => styleText(text, look.line, canvas);
  let lineStart = 0;
  let next = 0;
  return lines.map((line, index) => {
    const body = withoutBreak(line) + (look.showsReturns && line.endsWith('\r\n') ? '\r' : '');
    let blankFrom = body.length;
    while (blankFrom > 0 && ' \t\r'.includes(body[blankFrom - 1])) blankFrom--;
    let text = '';
    for (let from = 0; from < body.length; ) {
      while (next < stretches.length && stretches[next].end <= lineStart + from) next++;
      const { start = Infinity, end = Infinity, show } = stretches[next] ?? {};
      const isChanged = start <= lineStart + from;
      const to = Math.min(from < blankFrom ? blankFrom : body.length, (isChanged ? end : start) - lineStart);
      const piece = body.slice(from, to);
      if (from >= blankFrom)
        text += styleText(showBlanks(piece, canvas.target.unicode), isChanged ? look.word : look.line, canvas);
      // On the stronger background of a changed word, a red number could not be read.
      else if (isChanged && look.word !== look.line) text += styleText(show(piece), look.word, canvas);
      else if (isChanged) text += paintLine(paintRuns(body, look.runsOf(index), canvas, show, [from, to]));
      else if (body.length <= LONGEST_WHOLE_LINE)
        text += paintLine(paintRuns(body, look.runsOf(index), canvas, showControls, [from, to]));
      else
        text += windowed(piece, from > 0 ? WINDOW : 0, to < body.length || from === 0 ? WINDOW : 0, paintLine, canvas);
      from = to;
    }
    lineStart += line.length;
    return text;
  });
}

interface SideLook {
  readonly line: Style;
  readonly word: Style;
  /** Whether some lines end in CRLF and others do not. */
  readonly showsReturns: boolean;
  runsOf(line: number): readonly Run[];
}

/** Gives the syntax colours of a changed line, which take the place of the line's red or green. */
export type Syntax = (side: number, line: number) => readonly Run[];

/** The drawn text of the removed and of the added lines. Each given line has its line break. */
export function drawChange(sides: readonly (readonly string[])[], canvas: Canvas, syntax?: Syntax): string[][] {
  const showsReturns =
    sides.some(({ length }) => length === 0) ||
    sides.some((lines) => lines.some((line) => line.endsWith('\n') && !line.endsWith('\r\n')));
  const drawn: string[][] = [[], []];
  for (const group of groupLines(sides[0], sides[1])) {
    const inGroup: Syntax | undefined = syntax && ((side, line) => syntax(side, drawn[side].length + line));
    for (const [side, texts] of drawGroup(group, showsReturns, canvas, inGroup).entries())
      for (const text of texts) drawn[side].push(text);
  }
  return drawn;
}

function drawGroup(
  sides: readonly (readonly string[])[],
  showsReturns: boolean,
  canvas: Canvas,
  syntax?: Syntax,
): string[][] {
  const texts = sides.map((lines) => lines.join(''));
  const { changes, areFew } = wordChanges(texts[0], texts[1]);
  return sides.map((lines, side) => {
    const stretches = changes.map(({ beforeStart, beforeEnd, afterStart, afterEnd }): Stretch => {
      const pieces = [texts[0].slice(beforeStart, beforeEnd), texts[1].slice(afterStart, afterEnd)];
      const show = revealerFor(pieces[side], pieces[1 - side], canvas.target.unicode);
      return side === 0 ? { start: beforeStart, end: beforeEnd, show } : { start: afterStart, end: afterEnd, show };
    });
    const line = syntax ? PLAIN : roleStyle(ROLES[side].line);
    const word = areFew ? roleStyle(ROLES[side][syntax ? 'part' : 'word']) : line;
    return drawSide(
      lines,
      stretches,
      { line, word, showsReturns, runsOf: (index) => syntax?.(side, index) ?? [] },
      canvas,
    );
  });
}

/** Whether a line is removed, added, or on both sides. */
export type Sign = '-' | '+' | ' ';

/** What the marks of a line amount to. In a merge it has one for each parent. */
export const signOf = (marks: string): Sign => (marks.includes('-') ? '-' : marks.includes('+') ? '+' : ' ');

/** A drawn line after its marks, in as many rows of `columns` as it needs. */
export function signedLines(marks: string, text: string, columns: number, canvas: Canvas): Line[] {
  const line = lineOf(expandTabs(text, TAB_STOP));
  const sign = signOf(marks);
  const width = marks.length + 1;
  const room = Math.max(1, columns - width);
  const rows =
    line.width <= room ? [line] : wrapText(line.text, room, { hard: true, trim: false }).split('\n').map(lineOf);
  const painted = sign === ' ' ? marks : styleText(marks, roleStyle(sign === '-' ? 'removed' : 'added'), canvas);
  return rows.map((row, index) => prefixed({ text: index === 0 ? `${painted} ` : ' '.repeat(width), width }, row));
}
