import { checkCount, checkKeys, mismatch } from '../../core/base/errors';
import { type Line, prefixed } from '../../core/block/layout';
import { strip } from '../../core/escapes/strip';
import type { Canvas } from '../../core/text/canvas';
import { ansi, type Styled } from '../../core/text/styled';
import { glyphsOn, inRole, linesOf, report } from '../layout';
import type { Sign } from './changed-lines';
import { drawChange, drawUnchanged, signedLines } from './changed-lines';
import type { Change } from './changes';
import { type Comparison, compare } from './comparison';
import { firstDifference } from './invisible';

/** The options of `diff`. */
export interface DiffOptions {
  /** The unchanged lines that show before and after each change. The default is 3. */
  context?: number;
  /** The names of the two sides, which show above the lines, as in `['expected', 'actual']`. */
  labels?: readonly [before: unknown, after: unknown];
}

/** One row before it is wrapped: its line numbers from 1, where 0 is none, its sign and its drawn text. */
type Row = readonly [before: number, after: number, sign: Sign, text: string];

/** With less room than this for text, the line numbers give way. */
const NARROWEST_TEXT = 12;

/** A row that is a remark of ours. */
const remark = (text: string, canvas: Canvas): Row => [0, 0, ' ', inRole(text, 'muted', canvas).text];

/** The rows of a diff, with the count of the unchanged lines that are folded between them. */
function rowsOf(
  [before, after]: readonly (readonly string[])[],
  changes: readonly Change[],
  context: number,
  canvas: Canvas,
): (Row | number)[] {
  const rows: (Row | number)[] = [];
  let reached = 0;
  /** Adds the unchanged lines up to `end`, whose numbers on the other side are `shift` higher. */
  const addUnchanged = (end: number, shift: number, leading: number, trailing: number): void => {
    const folded = end - reached - leading - trailing;
    for (let index = reached; index < end; index++) {
      if (folded > 0 && index === reached + leading) {
        // The line numbers already tell what lies before the first change and after the last.
        if (reached > 0 && end < before.length) rows.push(folded);
        index += folded - 1;
      } else {
        rows.push([index + 1, index + shift + 1, ' ', drawUnchanged(before[index], canvas)]);
      }
    }
  };
  for (const [index, { beforeStart, beforeEnd, afterStart, afterEnd }] of changes.entries()) {
    addUnchanged(beforeStart, afterStart - beforeStart, index === 0 ? 0 : context, context);
    const sides = [before.slice(beforeStart, beforeEnd), after.slice(afterStart, afterEnd)];
    const drawn = drawChange(sides, canvas);
    for (const [side, texts] of drawn.entries()) {
      for (const [line, text] of texts.entries())
        rows.push(side === 0 ? [beforeStart + line + 1, 0, '-', text] : [0, afterStart + line + 1, '+', text]);
      if (sides[side].at(-1)?.endsWith('\n') === false) rows.push(remark('\\ no line break at the end', canvas));
    }
    // What stands for an unseen character may be in the other text as it is.
    const [old, fresh] = sides.map((lines) => lines.join(''));
    const mayReadAlike = /[\\·→␍]/.test(old + fresh) && old.endsWith('\n') === fresh.endsWith('\n');
    if (mayReadAlike && strip(drawn[0].join('\n')) === strip(drawn[1].join('\n')))
      rows.push(remark(`\\ ${firstDifference(old, fresh)}`, canvas));
    reached = beforeEnd;
  }
  addUnchanged(before.length, after.length - before.length, context, 0);
  return rows;
}

function drawRows(rows: readonly (Row | number)[], digits: number, columns: number, canvas: Canvas): Line[] {
  const { bar, fold } = glyphsOn(canvas);
  const hasNumbers = columns - 2 * digits - 6 >= NARROWEST_TEXT;
  const gutterOf = (before: number, after: number, side: string): string =>
    hasNumbers ? `${String(before || '').padStart(digits)} ${String(after || '').padStart(digits)} ${side} ` : '';
  const lines: Line[] = [];
  for (const row of rows) {
    if (typeof row === 'number') {
      lines.push(inRole(`${gutterOf(0, 0, fold)}  ${row} unchanged line${row === 1 ? '' : 's'}`, 'muted', canvas));
      continue;
    }
    const [before, after, sign, text] = row;
    const gutter = gutterOf(before, after, bar);
    for (const [index, line] of signedLines(sign, text, columns - gutter.length, canvas).entries())
      lines.push(prefixed(inRole(index === 0 ? gutter : gutterOf(0, 0, bar), 'muted', canvas), line));
  }
  return lines;
}

/**
 * Returns a block with the lines in which two values differ, and the changed words highlighted. Values that are not
 * both strings are shown with one property on each line. It says "no differences" only for values that are
 * equal by the rules of `util.isDeepStrictEqual`.
 */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Styled {
  const { context, labels } = checkKeys('diff', options, ['context', 'labels']);
  if (context !== undefined && context !== Infinity) checkCount('context', context);
  if (labels !== undefined && !(Array.isArray(labels) && labels.length === 2))
    throw new TypeError(mismatch('labels', 'a list of two', labels));
  return diffOf(compare(before, after), { context, labels });
}

/** The block for a comparison that has been made. */
export function diffOf({ sides, changes, notes }: Comparison, { context = 3, labels }: DiffOptions): Styled {
  const digits = String(Math.max(sides[0].length, sides[1].length)).length;
  const headings = labels ? [ansi`- ${labels[0]}`.color('removed'), ansi`+ ${labels[1]}`.color('added')] : [];

  return report((columns, canvas) => {
    const noted = notes.flatMap((note) => linesOf(ansi`${note}`.color('warning'), columns, canvas));
    if (changes.length === 0) return notes.length > 0 ? noted : [inRole('no differences', 'muted', canvas)];
    const rows = drawRows(rowsOf(sides, changes, context, canvas), digits, columns, canvas);
    return headings.flatMap((heading) => linesOf(heading, columns, canvas)).concat(rows, noted);
  });
}
