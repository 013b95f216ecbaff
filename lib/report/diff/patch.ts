import { checkString } from '../../core/base/errors';
import { type Line, largest } from '../../core/block/layout';
import { showControls } from '../../core/escapes/controls';
import type { Canvas } from '../../core/text/canvas';
import { ansi, joined, type Styled } from '../../core/text/styled';
import { linesOf, report } from '../layout';
import { Rows } from './rows';
import { type FilePatch, type Hunk, readPatch } from './unified';

function headingOf({ from, to, notes }: FilePatch, canvas: Canvas): Styled {
  const paths = from === to || from === undefined ? to : `${from} ${canvas.target.unicode ? '→' : '->'} ${to}`;
  const remark = notes.size > 0 ? ` (${[...notes].join(', ')})` : '';
  return joined([ansi`${showControls(paths ?? '')}`.color('path.heading'), ansi`${remark}`.color('muted')]);
}

function addHunk(rows: Rows, { lines, firstNumbers }: Hunk): void {
  const sides = ['+', '-'].map((other) => lines.filter(([sign]) => sign !== other).map((line) => line.slice(1)));
  rows.useSides(sides, firstNumbers);
  let [before, after] = [0, 0];
  for (let index = 0; index < lines.length; ) {
    if (lines[index][0] === ' ') {
      rows.addUnchanged(before++, after++);
      if (!lines[index++].endsWith('\n')) rows.addRemark('no line break at the end');
      continue;
    }
    const [beforeStart, afterStart] = [before, after];
    for (; lines[index]?.[0] === '-'; index++) before++;
    for (; lines[index]?.[0] === '+'; index++) after++;
    rows.addChange({ beforeStart, beforeEnd: before, afterStart, afterEnd: after });
  }
}

function fileLines(file: FilePatch, columns: number, canvas: Canvas): Line[] {
  const rows = new Rows(canvas, { path: file.to });
  for (const [index, hunk] of file.hunks.entries()) {
    if (index > 0 || hunk.section !== '') rows.addFold(showControls(hunk.section));
    addHunk(rows, hunk);
  }
  const highest = largest(file.hunks, ({ firstNumbers, lines }) =>
    largest(['+', '-'], (other) => {
      const first = firstNumbers[Number(other === '-')];
      return first === undefined ? 0 : first + lines.filter(([sign]) => sign !== other).length - 1;
    }),
  );
  const heading =
    file.to === undefined && file.notes.size === 0 ? [] : linesOf(headingOf(file, canvas), columns, canvas);
  return heading.concat(rows.draw(highest && String(highest).length, columns));
}

/**
 * Returns a block that draws a unified diff in the look of `diff`, with each file highlighted by its path. Wrong
 * counts in a hunk's header lose no line, and text that is no diff shows as it is.
 * @example
 * require('ttytint')();
 * const { patch } = require('ttytint/report');
 * console.log(patch('--- a/app.js\n+++ b/app.js\n@@ -7 +7 @@\n-let port = 80;\n+let port = 443;\n'));
 */
export function patch(text: string): Styled {
  const parts = readPatch(checkString('text', text));
  return report((columns, canvas) =>
    parts.flatMap((part, index) => {
      if (typeof part === 'string') return linesOf(part, columns, canvas);
      const gap = typeof parts[index - 1] === 'object' ? linesOf('', columns, canvas) : [];
      return gap.concat(fileLines(part, columns, canvas));
    }),
  );
}
