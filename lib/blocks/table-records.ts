import { BLANK, type Layout, type Line } from '../core/block/layout';
import { lineOf, WrappedText } from '../core/block/wrapped-text';
import { GAP, type LaidTable } from './table-grid';

const NO_TITLE = new WrappedText([]);

/** Draws a table whose columns cannot stand side by side: each row is a paragraph, with a cell on each line. */
export function drawRecords({ rows, headRows }: LaidTable, columns: number): Line[] {
  const lines: Line[] = [];
  const add = (layout: Layout): void => {
    if (layout.maximum > 0) for (const line of layout.draw(columns)) lines.push(line);
  };
  const titles = new Map(
    rows.length > headRows && headRows > 0 ? rows[0].map(({ column, layout }) => [column, layout]) : [],
  );
  for (const row of rows.slice(Math.min(headRows, rows.length - 1))) {
    if (lines.length > 0) lines.push(BLANK);
    for (const { layout, column, span } of row) {
      const title = (span === 1 && titles.get(column)) || NO_TITLE;
      const fitsBeside = title.maximum > 0 && layout.maximum > 0 && title.maximum + GAP + layout.maximum <= columns;
      const pair = fitsBeside ? [title, layout].flatMap((part) => part.draw(part.maximum)) : [];
      if (pair.length === 2) lines.push(lineOf(`${pair[0].text}: ${pair[1].text}`));
      else for (const part of [title, layout]) add(part);
    }
  }
  return lines;
}
