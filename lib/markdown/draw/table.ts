import { cell } from '../../blocks/table/cell';
import { table } from '../../blocks/table/table';
import { layoutOf } from '../../core/block/block';
import type { Line } from '../../core/block/layout';
import { styled } from '../../core/text/styled';
import { hasLink } from '../../kernel/escapes/links';
import { PLAIN } from '../../kernel/sgr/style';
import type { Cell, Content, Part } from '../parse/part-types';
import { drawInline } from './inline';
import type { Setting } from './page';

/** A table keeps the links only of a styled value, and is quickest with a plain string. */
const valueFor = (text: string): unknown => (hasLink(text) ? styled(text, PLAIN) : text);

/** How many rows a head has: its first, and those that its cells span, as long as they hold only headings. */
function headRowsOf(rows: readonly (readonly Cell[])[]): number {
  let count = 1;
  for (let index = 0; index < count; index++) {
    for (const given of rows[index]) {
      if (typeof given === 'string' || !given.isHeading) return 1;
      count = Math.max(count, index + given.rowSpan);
    }
  }
  return count;
}

/** The lines of a table, with `drawParts` for the blocks in a cell. A row that is longer than the head adds columns. */
export function tableLines(
  { rows, aligns, hasHead }: Content & { readonly kind: 'table' },
  setting: Setting,
  drawParts: (parts: readonly Part[]) => readonly Line[],
): readonly Line[] {
  function drawCell(given: Cell): unknown {
    if (typeof given === 'string') return valueFor(drawInline(given, setting));
    const { parts, span, rowSpan } = given;
    const value = valueFor(
      drawParts(parts)
        .map(({ text }) => text)
        .join('\n'),
    );
    return span * rowSpan === 1 ? value : cell(value, { span, rowSpan });
  }
  const columns = Array.from(aligns, (align) => ({ align }));
  const cells = rows.map((row) => row.map(drawCell));
  const headRows = headRowsOf(rows);
  const head = headRows > 1 ? cells.splice(0, headRows) : hasHead;
  const drawn = table(cells, { head, columns, border: 'round', borderStyle: 'muted' });
  return layoutOf(drawn, setting.canvas).draw(setting.columns);
}
