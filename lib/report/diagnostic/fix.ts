/**
 * The lines that a fix changes, before and after it:
 *
 *     4 │ - if (count == 0)
 *     4 │ + if (count === 0)
 */
import type { Line } from '../../core/block/layout';
import { SourceText } from '../../core/highlight/source-text';
import type { Canvas } from '../../core/text/canvas';
import type { CodeFrame } from '../code/frame';
import type { Gutter } from '../code/gutter';
import { type Range, rangeOf } from '../code/marks';
import { droppedIndent } from '../code/shown-lines';
import { drawChange, signedLines } from '../diff/changed-lines';
import { changesBetween } from '../diff/changes';
import type { Edit, Fix } from './data';

/** Some lines that a fix replaces: the number of the first on each side, and the lines with their line breaks. */
export interface Hunk {
  readonly numbers: readonly [before: number, after: number];
  readonly sides: readonly [before: string[], after: string[]];
}

type Placed = Pick<Range, 'start' | 'end'> & { readonly text: string; readonly index: number };

/** `edits` in the order of the source. Two insertions at one place keep the order in which they were given. */
function inOrder(name: string, edits: Placed[]): Placed[] {
  edits.sort((first, second) => first.start - second.start || first.end - second.end);
  for (let next = 1; next < edits.length; next++) {
    const [first, second] = [edits[next - 1], edits[next]];
    if (second.start < first.end)
      throw new RangeError(`${name}.edits[${first.index}] and ${name}.edits[${second.index}] overlap`);
  }
  return edits;
}

/** Throws if edits overlap, as far as that can be told without the source. */
export function checkOverlap(name: string, { edits }: Fix): void {
  const byOffset = ({ start, end = start, text }: Edit, index: number) =>
    start === undefined ? [] : { start, end: end as number, text, index };
  inOrder(name, edits.flatMap(byOffset));
}

function linesOf(text: string): string[] {
  const lines = new SourceText(text, false);
  const all = Array.from(
    { length: lines.lastLine + 1 },
    (_, line) => `${text.slice(lines.startOf(line), lines.endOf(line))}\n`,
  );
  return all.at(-1) === '\n' ? all.slice(0, -1) : all;
}

/** What the fix called `name` does to the source of `frame`. */
export function hunksOf(name: string, fix: Fix, { source, firstLine, unit }: CodeFrame): Hunk[] {
  const edits = inOrder(
    name,
    fix.edits.map((edit, index) => ({ ...rangeOf(edit, source, firstLine, unit), text: edit.text, index })),
  );
  const hunks: Hunk[] = [];
  let shift = 0;
  for (let next = 0; next < edits.length; ) {
    const first = source.lineAt(edits[next].start);
    let [last, copied, fixed] = [first, source.startOf(first), ''];
    for (; next < edits.length && source.lineAt(edits[next].start) <= last; next++) {
      fixed += source.text.slice(copied, edits[next].start) + edits[next].text;
      copied = edits[next].end;
      last = source.lineAt(copied);
    }
    const end = last === source.lastLine ? source.text.length : source.startOf(last + 1);
    const [before, after] = [source.text.slice(source.startOf(first), end), fixed + source.text.slice(copied, end)].map(
      linesOf,
    );
    for (const { beforeStart, beforeEnd, afterStart, afterEnd } of changesBetween(before, after)) {
      hunks.push({
        numbers: [firstLine + first + beforeStart, firstLine + first + shift + afterStart],
        sides: [before.slice(beforeStart, beforeEnd), after.slice(afterStart, afterEnd)],
      });
    }
    shift += after.length - before.length;
  }
  return hunks;
}

/** The highest line number that `hunks` show. */
export function highestInHunks(hunks: readonly Hunk[]): number {
  const last = hunks.at(-1);
  return last ? Math.max(last.numbers[0] + last.sides[0].length, last.numbers[1] + last.sides[1].length) - 1 : 0;
}

/** The rows of `hunks` after `gutter`. */
export function drawHunks(hunks: readonly Hunk[], gutter: Gutter, canvas: Canvas): Line[] {
  return hunks.flatMap(({ numbers, sides }) => {
    const all = sides.flat();
    const indent = droppedIndent(new SourceText(all.join(''), false), [...all.keys()], gutter.room - '- '.length);
    const dedented = sides.map((lines) => lines.map((line) => line.slice(Math.min(indent, line.length - 1))));
    return drawChange(dedented, canvas).flatMap((texts, side) =>
      texts.flatMap((text, index) =>
        signedLines(side === 0 ? '-' : '+', text, gutter.room, canvas).map((line, row) =>
          gutter.before(line, row === 0 ? numbers[side] + index : ''),
        ),
      ),
    );
  });
}
