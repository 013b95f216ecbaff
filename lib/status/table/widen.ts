/** The widths for later rows of a streamed table, whose cells may be wider than their columns. */
import type { Fit } from '../../blocks/table/fit';
import type { Widths } from '../../blocks/table/grid';
import { frameWidthOf, type LaidCell, widthOf } from '../../blocks/table/measure';
import { sum } from '../../blocks/table/sizing';
import { minimumOf } from '../../core/block/layout';

/** The columns of a wide character. In fewer it would show as `?`. */
const WIDE = 2;

/** On a terminal a cell keeps its longest word whole, unless that would put a border out of line. */
function wantedOnTerminal({ layout, column, span }: LaidCell, { table, widths }: Fit): number {
  const { max, staysWhole, align } = table.columns[column];
  if (table.border) return 0;
  const isLast = column + span === widths.length && align === 'left';
  return Math.min(max, staysWhole || isLast ? layout.maximum : (minimumOf([layout], () => 0).pieces as number));
}

/** A cell that is too wide pushes those after it, as far as `room` allows. Where that is Infinity, it stays whole. */
export function widen(fit: Fit, rows: readonly (readonly LaidCell[])[], room: number): Widths {
  const { table } = fit;
  if (rows.every((row) => row.every((cell) => cell.layout.maximum <= widthOf(cell, fit.widths, table)))) return fit;
  const widths = [...fit.widths];
  const spare = (): number => room - sum(widths) - frameWidthOf(table, widths.length);
  for (const cell of rows.flat()) {
    const { layout, column, span } = cell;
    const width = widthOf(cell, widths, table);
    const wanted = room === Infinity ? layout.maximum : Math.min(wantedOnTerminal(cell, fit), width + spare());
    const least = Math.min(layout.maximum, Math.max(WIDE, minimumOf([layout], () => 0).graphemes));
    widths[column + span - 1] += Math.max(0, wanted - width, least - width);
  }
  // The widest column gives up what a narrow one had to take.
  while (spare() < 0 && Math.max(...widths) > WIDE) widths[widths.indexOf(Math.max(...widths))]--;
  return { widths, natural: widths.map(() => Infinity) };
}
