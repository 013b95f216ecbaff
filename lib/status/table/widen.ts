/** The widths for later rows of a streamed table, whose cells may be wider than their columns. */

import type { Fit } from '../../blocks/table/fit';
import type { Widths } from '../../blocks/table/grid';
import { frameWidthOf, type LaidCell, type LaidTable, widthOf } from '../../blocks/table/measure';
import { sum } from '../../blocks/table/sizing';
import { minimumOf } from '../../core/block/layout';

/** The columns of a wide character. In fewer it would show as `?`. */
const WIDE = 2;

/** What a cell cannot be drawn in less than. */
const leastOf = ({ layout }: LaidCell): number =>
  Math.min(layout.maximum, Math.max(WIDE, minimumOf([layout], () => 0).graphemes));

/** On a terminal a cell keeps its longest word whole. */
function wantedOnTerminal({ layout, column, span }: LaidCell, { table, widths }: Fit): number {
  const { max, staysWhole, align } = table.columns[column];
  const isLast = column + span === widths.length && align === 'left';
  return Math.min(max, staysWhole || isLast ? layout.maximum : (minimumOf([layout], () => 0).pieces as number));
}

/** `cell` drawn into its padding, if its column is too narrow for it and the padding makes up for that. */
function intoPadding(cell: LaidCell, { widths, table }: Fit): LaidCell {
  const { layout } = cell;
  const [width, inset] = [widthOf(cell, widths, table), table.padding[1]];
  // A number that is broken over two lines misleads, so a short cell stays whole if it can.
  const least = width < WIDE && layout.maximum <= width + 2 * inset ? layout.maximum : leastOf(cell);
  const lacking = least - width;
  if (lacking <= 0 || lacking > 2 * inset) return cell;
  return {
    ...cell,
    align: lacking > inset ? 'center' : cell.align,
    layout: {
      maximum: 0,
      isRigid: false,
      minimum: () => ({ words: 0, graphemes: 0 }),
      draw: (_, how) => layout.draw(least, how),
    },
  };
}

/**
 * Later rows inside a border on a terminal, where no cell may push the others. A cell wraps, or takes its padding.
 * The widths change only for a character that fits in neither way, and the border then has to be drawn anew.
 */
export function fitInBorder(
  fit: Fit,
  given: LaidTable['rows'],
  room: number,
): { rows: LaidTable['rows']; widths: readonly number[] } {
  // A cell that spans rows is cut into slices, which are drawn in the width of the column alone.
  const hasRowSpans = given.some((row) => row.some(({ isFromAbove }) => isFromAbove));
  const rows = hasRowSpans ? given : given.map((row) => row.map((cell) => intoPadding(cell, fit)));
  const widths = [...fit.widths];
  for (const cell of rows.flat()) {
    const least = Math.min(cell.layout.maximum, Math.max(1, cell.layout.minimum().graphemes));
    widths[cell.column + cell.span - 1] += Math.max(0, least - widthOf(cell, widths, fit.table));
  }
  return { rows, widths: narrowedTo(room, widths, fit) };
}

/** The widest column gives up what a narrow one had to take. */
function narrowedTo(room: number, widths: number[], { table }: Fit): number[] {
  while (sum(widths) + frameWidthOf(table, widths.length) > room && Math.max(...widths) > WIDE)
    widths[widths.indexOf(Math.max(...widths))]--;
  return widths;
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
    widths[column + span - 1] += Math.max(0, wanted - width, leastOf(cell) - width);
  }
  return { widths: narrowedTo(room, widths, fit), natural: widths.map(() => Infinity) };
}
