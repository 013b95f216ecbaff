/** The last part of an unfinished text, as it most likely will be. */
import { formulaAt } from '../parse/formulas';
import type { Cell, Content, Part } from '../parse/part-types';
import { cellsOf } from '../parse/table-rule';
import { closeOpenMarks } from './open-marks';

/** The lines at the end of a paragraph that start a table: its head, and perhaps some of the line below that. */
const TABLE_START = /(?:^|\n)(\|[^\n]*)(?:\n[-:| ]*)?$/;

function finishedCell(cell: Cell): Cell {
  if (typeof cell === 'string') return closeOpenMarks(cell);
  return { ...cell, parts: cell.parts.flatMap((part) => (part === cell.parts.at(-1) ? asFinished(part) : part)) };
}

function finished(content: Content): Content[] {
  // A formula shows when it is whole.
  if (content.kind === 'math' && content.tex === undefined) return formulaAt(content.source, 0) ? [content] : [];
  if (content.kind === 'table')
    return [{ ...content, rows: content.rows.with(-1, content.rows[content.rows.length - 1].map(finishedCell)) }];
  if (content.kind !== 'paragraph' && content.kind !== 'heading') return [content];
  const head = content.kind === 'paragraph' && TABLE_START.exec(content.text);
  if (!head) return [{ ...content, text: closeOpenMarks(content.text) }];
  const cells = cellsOf(head[1]).map(closeOpenMarks);
  const table: Content = { kind: 'table', rows: [cells], aligns: cells.map(() => 'left'), hasHead: true };
  return head.index === 0 ? [table] : [{ ...content, text: content.text.slice(0, head.index) }, table];
}

/** What to draw for `part`, so that the marks which are still open in it do not flash. */
export function asFinished(part: Part): Part[] {
  return finished(part.content).map((content, index) => ({
    ...part,
    content,
    ...(index > 0 && { continued: part.containers.length, hasGap: true }),
  }));
}
