/** Cells that span rows. Each is cut into one cell for each of its rows, and a line for each rule between them. */
import { BLANK, type Line } from '../../core/block/layout';
import { WrappedText } from '../../core/block/wrapped-text';
import type { VerticalAlign } from './cell';
import type { LaidCell, LaidTable } from './measure';
import { sum } from './sizing';

/** A cell, or one row's part of a cell. */
export interface SlicedCell extends LaidCell {
  /** What shows of the cell in place of the rule above this row. */
  readonly onRule?: Line | undefined;
}

const SHARE_ABOVE = { top: 0, middle: 0.5, bottom: 1 };

/** The blank lines above `count` lines in a row of `height`. */
export const linesAbove = (count: number, height: number, align: VerticalAlign): number =>
  Math.floor((height - count) * SHARE_ABOVE[align]);

/** The rows of `table`, with its cells that span rows cut up. The last row of a span grows to hold it. */
export function sliceRowSpans(table: LaidTable, linesOf: (cell: LaidCell) => readonly Line[]): SlicedCell[][] {
  const rows: SlicedCell[][] = table.rows.map((row) => [...row]);
  const placeBelow = (row: number, { column }: LaidCell): number =>
    rows[row]?.findIndex((cell) => cell.column === column && cell.isFromAbove) ?? -1;
  const heights = rows.map(() => 1);
  const spans: { first: number; places: number[]; cell: LaidCell; lines: readonly Line[] }[] = [];
  for (const [first, row] of rows.entries()) {
    for (const [place, cell] of row.entries()) {
      if (cell.isFromAbove) continue;
      const places = [place];
      while (placeBelow(first + places.length, cell) >= 0) places.push(placeBelow(first + places.length, cell));
      const lines = linesOf(cell);
      if (places.length > 1) spans.push({ first, places, cell, lines });
      else heights[first] = Math.max(heights[first], lines.length);
    }
  }
  const rulesAbove = (row: number, first: number): number => Number(row > first && table.hasRuleAbove(row));
  const heightOf = ({ first, places }: (typeof spans)[number]): number =>
    sum(places.map((_, step) => heights[first + step] + rulesAbove(first + step, first)));
  for (const span of spans)
    heights[span.first + span.places.length - 1] += Math.max(0, span.lines.length - heightOf(span));
  for (const span of spans) {
    const { first, places, cell, lines } = span;
    let next = -linesAbove(lines.length, heightOf(span), cell.verticalAlign ?? table.verticalAlign);
    const take = (): Line => lines[next++] ?? BLANK;
    for (const [step, place] of places.entries()) {
      const onRule = rulesAbove(first + step, first) ? take() : undefined;
      rows[first + step][place] = {
        ...cell,
        onRule,
        layout: new WrappedText(Array.from({ length: heights[first + step] }, take)),
      };
    }
  }
  return rows;
}
