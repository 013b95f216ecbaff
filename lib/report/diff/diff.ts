import { ansi, type Styled } from '../../core/text/styled';
import { checkCount, checkKeys, mismatch } from '../../kernel/base/errors';
import { counted, inRole, linesOf, report } from '../layout';
import { type Comparison, compare } from './comparison';
import { Rows } from './rows';
import { checkSyntax, SYNTAX_OPTIONS, type SyntaxOptions } from './syntax';

/** The options of `diff`. */
export interface DiffOptions extends SyntaxOptions {
  /** The unchanged lines that show before and after each change. The default is 3. */
  context?: number | undefined;
  /** The names of the two sides, which show above the lines, as in `['expected', 'actual']`. */
  labels?: readonly [before: unknown, after: unknown] | undefined;
}

/** Adds each change with its context. The unchanged lines between are folded. */
function addRows(rows: Rows, { sides, changes }: Comparison, context: number): void {
  const [before, after] = sides;
  let reached = 0;
  /** Adds the unchanged lines up to `end`, whose indexes on the other side are `shift` higher. */
  const addUnchanged = (end: number, shift: number, leading: number, trailing: number): void => {
    const folded = end - reached - leading - trailing;
    for (let index = reached; index < end; index++) {
      if (folded > 0 && index === reached + leading) {
        // The line numbers already tell what lies before the first change and after the last.
        if (reached > 0 && end < before.length) rows.addFold(counted(folded, 'unchanged line'));
        index += folded - 1;
      } else {
        rows.addUnchanged(index, index + shift);
      }
    }
  };
  rows.useSides(sides, [1, 1]);
  for (const [index, change] of changes.entries()) {
    addUnchanged(change.beforeStart, change.afterStart - change.beforeStart, index === 0 ? 0 : context, context);
    rows.addChange(change);
    reached = change.beforeEnd;
  }
  addUnchanged(before.length, after.length - before.length, context, 0);
}

/**
 * Returns a block with the lines in which two values differ, and the changed words highlighted. Values that are not
 * both strings are shown with one property on each line. It says "no differences" only for values that are
 * equal by the rules of `util.isDeepStrictEqual`.
 */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Styled {
  const { context, labels } = checkKeys('diff', options, ['context', 'labels', ...SYNTAX_OPTIONS]);
  if (context !== undefined && context !== Infinity) checkCount('context', context);
  if (labels !== undefined && !(Array.isArray(labels) && labels.length === 2))
    throw new TypeError(mismatch('labels', 'a list of two', labels));
  return diffOf(compare(before, after), { context, labels, ...checkSyntax(options) });
}

/** The block for a comparison that has been made. */
export function diffOf(comparison: Comparison, { context = 3, labels, ...syntax }: DiffOptions): Styled {
  const { sides, changes, notes } = comparison;
  const digits = String(Math.max(sides[0].length, sides[1].length)).length;
  const headings = labels ? [ansi`- ${labels[0]}`.color('removed'), ansi`+ ${labels[1]}`.color('added')] : [];

  return report((columns, canvas) => {
    const noted = notes.flatMap((note) => linesOf(ansi`${note}`.color('warning'), columns, canvas));
    if (changes.length === 0) return notes.length > 0 ? noted : [inRole('no differences', 'muted', canvas)];
    const rows = new Rows(
      canvas,
      (syntax.language ?? syntax.path ?? syntax.highlight) === undefined ? undefined : syntax,
    );
    addRows(rows, comparison, context);
    return headings.flatMap((heading) => linesOf(heading, columns, canvas)).concat(rows.draw(digits, columns), noted);
  });
}
