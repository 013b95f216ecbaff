import { BLANK, type Layout, type Line } from '../../core/block/layout';
import { lineOf, WrappedText } from '../../core/block/wrapped-text';
import type { LaidCell } from './grid';
import { GAP, type LaidTable } from './grid';

/** The title of a column, after those of the groups that it lies under. */
function titleOf(head: readonly (readonly LaidCell[])[], index: number): Layout {
  const cells = head.flatMap((row) => row.filter(({ column, span }) => column <= index && index < column + span));
  const parts = cells.map(({ layout }) => layout).filter(({ maximum }) => maximum > 0);
  if (parts.length === 1) return parts[0];
  return WrappedText.of(parts.flatMap((part) => part.draw(part.maximum).map(({ text }) => text)).join(' '));
}

/** Draws a table whose columns cannot stand side by side: each row is a paragraph, with a cell on each line. */
export function drawRecords({ rows, headRows }: LaidTable, columns: number): Line[] {
  const lines: Line[] = [];
  const add = (layout: Layout): void => {
    if (layout.maximum > 0) for (const line of layout.draw(columns)) lines.push(line);
  };
  const head = rows.length > headRows ? rows.slice(0, headRows) : [];
  for (const row of rows.slice(head.length)) {
    if (lines.length > 0) lines.push(BLANK);
    for (const { layout, column, span } of row) {
      const title = titleOf(span === 1 ? head : [], column);
      const fitsBeside = title.maximum > 0 && layout.maximum > 0 && title.maximum + GAP + layout.maximum <= columns;
      const pair = fitsBeside ? [title, layout].flatMap((part) => part.draw(part.maximum)) : [];
      if (pair.length === 2) lines.push(lineOf(`${pair[0].text}: ${pair[1].text}`));
      else for (const part of [title, layout]) add(part);
    }
  }
  return lines;
}
