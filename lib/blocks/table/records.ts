/** Draws a table whose columns do not stand side by side: each row is a record, with a cell on each line. */

import { redrawn } from '../../core/block/block';
import { hang, indented } from '../../core/block/hanging';
import { BLANK, type Layout, type Line, plainLine, spaces } from '../../core/block/layout';
import { WrappedText } from '../../core/block/wrapped-text';
import type { LaidCell, LaidTable } from './measure';

/** A value that would have less room than this beside its title goes below it. */
const NARROWEST_VALUE = 16;
const INDENT = plainLine('  ');

/** The title of a column and its colon, after the titles of the groups that it lies under. */
function titleOf(head: readonly (readonly LaidCell[])[], index: number): Layout | undefined {
  const cells = head.flatMap((row) =>
    row.filter(({ column, span, isFromAbove }) => column <= index && index < column + span && !isFromAbove),
  );
  const texts = cells
    .flatMap(({ layout }) => (layout.maximum > 0 ? layout.draw(layout.maximum) : []))
    .map(({ text }) => text);
  return texts.length > 0 ? WrappedText.of(`${texts.join(' ')}:`) : undefined;
}

function fieldLines(title: Layout | undefined, cell: Layout, columns: number): readonly Line[] {
  const value = redrawn(cell, (room) => cell.draw(room, { atJoints: true }));
  if (!title || value.maximum === 0) return (title ?? value).maximum > 0 ? (title ?? value).draw(columns) : [];
  const width = title.maximum + 1;
  const needs = (): number => Math.max(NARROWEST_VALUE, value.minimum().words);
  if (width + value.maximum <= columns || width + needs() <= columns)
    return hang(value, { text: `${title.draw(columns)[0].text} `, width }, plainLine(spaces(width)), columns);
  const below = value.minimum().words + INDENT.width <= columns ? indented(value, INDENT) : value;
  return [...title.draw(columns), ...below.draw(columns)];
}

/** The records of `table` in `columns`, with a blank line between them. */
export function drawRecords(table: LaidTable, columns: number): Line[] {
  const { rows, headRows } = table;
  const lines: Line[] = [];
  const head = rows.length > headRows ? rows.slice(0, headRows) : [];
  const titles = table.columns.map((_, index) => titleOf(head, index));
  for (const row of rows.slice(head.length)) {
    if (lines.length > 0) lines.push(BLANK);
    for (const { layout, column, span } of row)
      for (const line of fieldLines(span === 1 ? titles[column] : undefined, layout, columns)) lines.push(line);
  }
  return lines;
}
