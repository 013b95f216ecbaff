import { block, layoutOf } from '../core/block/block';
import { type Line, largest, minimumOf } from '../core/block/layout';
import type { Styled } from '../core/text/styled';
import { checkList } from '../kernel/base/errors';
import { drawRow } from './table/grid';
import { GAP, type RowLook } from './table/measure';
import { sum } from './table/sizing';

const BORDERLESS: RowLook = { border: undefined, sides: [], padding: [0, GAP / 2], verticalAlign: 'top' };

/** The widths of the most columns in which items of `widths`, filled downwards, fit in `room`. */
function columnWidths(widths: readonly number[], room: number): number[] {
  for (let count = Math.min(widths.length, Math.ceil(room / GAP)); count > 1; count--) {
    const height = Math.ceil(widths.length / count);
    const found: number[] = [];
    for (let start = 0; start < widths.length && sum(found) <= room; start += height)
      found.push(largest(widths.slice(start, start + height), Number));
    if (found.length === count && sum(found) + GAP * (count - 1) <= room) return found;
  }
  return [room];
}

/**
 * Returns a block with the items in as many columns as fit, filled downwards as `ls` does. In a pipe or file, each
 * item has its own line.
 */
export function columns(items: Iterable<unknown>): Styled {
  const values = checkList('items', items);
  return block((canvas) => {
    const layouts = values.map((value) => layoutOf(value, canvas));
    const widths = layouts.map(({ maximum }) => maximum);
    const hasLimit = canvas.target.columns !== Infinity;
    return {
      maximum: hasLimit ? Math.max(0, sum(widths) + GAP * (widths.length - 1)) : largest(widths, Number),
      isRigid: true,
      minimum: () => minimumOf(layouts, () => 0),
      draw(room) {
        const across = hasLimit ? columnWidths(widths, room) : [room];
        if (across.length === 1) return layouts.flatMap((layout) => layout.draw(room));
        const height = Math.ceil(layouts.length / across.length);
        const lines: Line[] = [];
        for (let row = 0; row < height; row++) {
          const cells = across.map((_, column) => ({
            layout: layouts[column * height + row],
            column,
            span: 1,
            align: 'left' as const,
          }));
          drawRow(
            lines,
            cells.filter(({ layout }) => layout),
            { widths: across, natural: across },
            BORDERLESS,
          );
        }
        return lines;
      },
    };
  });
}
