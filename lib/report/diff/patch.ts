import { type Line, largest } from '../../core/block/layout';
import { showControls } from '../../core/escapes/controls';
import type { Canvas } from '../../core/text/canvas';
import { ansi, joined, type Styled } from '../../core/text/styled';
import { checkString } from '../../kernel/base/errors';
import { warnOfTypos } from '../../kernel/base/typos';
import { linesOf, report } from '../layout';
import { Rows } from './rows';
import { checkSyntax, SYNTAX_OPTIONS, type SyntaxOptions } from './syntax';
import { type FilePatch, type Hunk, isInSide, readPatch } from './unified';

/** The options of `patch`. Its `path` is for hunks that name no file. */
export type PatchOptions = SyntaxOptions;

function headingOf({ from, to, notes }: FilePatch, canvas: Canvas): Styled {
  const paths = from === to || from === undefined ? to : `${from} ${canvas.target.unicode ? '→' : '->'} ${to}`;
  const remark = notes.size > 0 ? ` (${[...notes].join(', ')})` : '';
  return joined([ansi`${showControls(paths ?? '')}`.color('path.heading'), ansi`${remark}`.color('muted')]);
}

function addHunk(rows: Rows, { lines, firstNumbers }: Hunk): void {
  const sides = ['+', '-'].map((other) => lines.filter(([sign]) => sign !== other).map((line) => line.slice(1)));
  rows.useSides(sides, firstNumbers);
  let before = 0;
  let after = 0;
  for (let index = 0; index < lines.length; ) {
    if (lines[index][0] === ' ') {
      rows.addUnchanged(before++, after++);
      if (!lines[index++].endsWith('\n')) rows.addRemark('no line break at the end');
      continue;
    }
    const beforeStart = before;
    const afterStart = after;
    for (; lines[index]?.[0] === '-'; index++) before++;
    for (; lines[index]?.[0] === '+'; index++) after++;
    rows.addChange({ beforeStart, beforeEnd: before, afterStart, afterEnd: after });
  }
}

function addMergeHunk(rows: Rows, { lines, marks: width, firstNumbers }: Hunk): void {
  rows.useSides([lines.map((line) => line.slice(width))], []);
  let [before, after] = firstNumbers as number[];
  for (const [index, line] of lines.entries()) {
    const marks = line.slice(0, width);
    rows.addMerged(index, marks, [isInSide(marks, 0) ? before++ : 0, isInSide(marks, width) ? after++ : 0]);
  }
}

function highestNumberIn({ firstNumbers, lines, marks }: Hunk): number {
  return largest([0, marks], (side) => {
    const first = firstNumbers[Math.min(side, 1)];
    return first === undefined ? 0 : first + lines.filter((line) => isInSide(line.slice(0, marks), side)).length - 1;
  });
}

function fileLines(file: FilePatch, syntax: PatchOptions, columns: number, canvas: Canvas): Line[] {
  const rows = new Rows(canvas, { ...syntax, path: file.to ?? syntax.path });
  for (const [index, hunk] of file.hunks.entries()) {
    if (index > 0 || hunk.section !== '') rows.addFold(showControls(hunk.section));
    if (hunk.marks > 1) addMergeHunk(rows, hunk);
    else addHunk(rows, hunk);
  }
  const highest = largest(file.hunks, highestNumberIn);
  const heading =
    file.to === undefined && file.notes.size === 0 ? [] : linesOf(headingOf(file, canvas), columns, canvas);
  return heading.concat(rows.draw(highest && String(highest).length, columns));
}

/**
 * Returns a block that draws a unified diff in the look of `diff`, with each file highlighted by its path. Wrong
 * counts in a hunk's header lose no line, and text that is no diff of lines shows as it is.
 * @example
 * require('ttytint')();
 * const { patch } = require('ttytint/report');
 * console.log(patch('--- a/app.js\n+++ b/app.js\n@@ -7 +7 @@\n-let port = 80;\n+let port = 443;\n'));
 */
export function patch(text: string, options?: PatchOptions): Styled;
/** Returns a block that draws a unified diff. This overload lets `texts.map(patch)` compile. */
export function patch(text: string): Styled;
export function patch(text: string, options?: PatchOptions): Styled {
  const syntax = checkSyntax(warnOfTypos('patch', options, SYNTAX_OPTIONS) ?? {});
  const parts = readPatch(checkString('text', text));
  return report((columns, canvas) =>
    parts.flatMap((part, index) => {
      if (typeof part === 'string') return linesOf(part, columns, canvas);
      const gap = typeof parts[index - 1] === 'object' ? linesOf('', columns, canvas) : [];
      return gap.concat(fileLines(part, syntax, columns, canvas));
    }),
  );
}
