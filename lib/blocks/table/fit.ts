/**
 * How a table gives way. It takes these steps in order, and only as far as it must:
 *
 * 1. It wraps prose and cuts what may be cut, down to a width that can be read.
 * 2. It drops the columns that have a priority.
 * 3. It breaks long paths and ids.
 * 4. It gives up the spaces that pad its cells.
 * 5. It gives up the grid, or else breaks words if the grid has to stay.
 */

import { minimumOf } from '../../core/block/layout';
import { lazy } from '../../kernel/base/cache';
import { MARKDOWN, NARROWEST_MARKDOWN } from '../borders';
import type { Widths } from './grid';
import { frameWidthOf, type LaidCell, type LaidTable, widthOf } from './measure';
import { type ColumnWidths, floorOf, type Stage, shrink, sum } from './sizing';

/** The columns that show, by their index in the whole table; the table of those, and their widths. */
export interface Fit extends Widths {
  readonly shown: readonly number[];
  readonly table: LaidTable;
}

/** What a table may do to fit. */
export interface Freedom {
  readonly mayDrop: boolean;
  readonly mayStack: boolean;
}

function cellAt(row: readonly LaidCell[], index: number): LaidCell | undefined {
  const cell = row[index]?.column === index ? row[index] : row.find(({ column }) => column === index);
  return cell?.span === 1 ? cell : undefined;
}

/** The width that each column takes where there is room. Cells across columns then share out what they still need. */
function naturalWidths(table: LaidTable): number[] {
  const { columns, rows, border } = table;
  const widths = columns.map(() => 0);
  const spanning: LaidCell[] = [];
  for (const row of rows) {
    for (const cell of row) {
      if (cell.span > 1) spanning.push(cell);
      else widths[cell.column] = Math.max(widths[cell.column], cell.layout.maximum);
    }
  }
  for (const [index, { min, max }] of columns.entries()) {
    const layouts = widths[index] > max ? rows.flatMap((row) => cellAt(row, index)?.layout ?? []) : undefined;
    const capped = layouts ? Math.max(max, minimumOf(layouts, () => 0).graphemes) : widths[index];
    widths[index] = Math.max(min, border === MARKDOWN ? NARROWEST_MARKDOWN : 0, capped);
  }
  for (const cell of spanning) {
    const { layout, column, span } = cell;
    let lacking = layout.maximum - widthOf(cell, widths, table);
    for (let index = column; lacking > 0 && index < column + span; index++) {
      const added = Math.max(
        0,
        Math.min(Math.ceil(lacking / (column + span - index)), columns[index].max - widths[index]),
      );
      widths[index] += added;
      lacking -= added;
    }
  }
  return widths;
}

function measureColumn({ columns, rows, headRows, border }: LaidTable, index: number, maximum: number): ColumnWidths {
  const { min, numbers: isNumber, staysWhole } = columns[index];
  const needs = { words: 0, pieces: 0, graphemes: border === MARKDOWN ? NARROWEST_MARKDOWN : 0, numbers: 0 };
  for (let row = 0; row < rows.length; row++) {
    const layout = cellAt(rows[row], index)?.layout;
    if (!layout) continue;
    if (isNumber[row - headRows]) needs.numbers = Math.max(needs.numbers, layout.maximum);
    const { words, pieces = words, graphemes } = layout.minimum();
    needs.words = Math.max(needs.words, words);
    needs.pieces = Math.max(needs.pieces, pieces);
    needs.graphemes = Math.max(needs.graphemes, graphemes);
  }
  return { ...needs, min, maximum, staysWhole };
}

/** `table` with only the columns at the indexes `shown`. */
export function withColumns(table: LaidTable, shown: readonly number[]): LaidTable {
  if (shown.length === table.columns.length) return table;
  const before = Array.from(
    { length: table.columns.length + 1 },
    (_, index) => shown.filter((kept) => kept < index).length,
  );
  const rows = table.rows.map((row) => {
    const cells: LaidCell[] = [];
    for (const { layout, column, span: wanted, align, verticalAlign, isFromAbove } of row) {
      const span = before[column + wanted] - before[column];
      if (span > 0) cells.push({ layout, column: before[column], span, align, verticalAlign, isFromAbove });
    }
    return cells;
  });
  return { ...table, rows, columns: shown.map((index) => table.columns[index]) };
}

/** Finds the widths of one table for any room. */
export class Fitter {
  private readonly table: LaidTable;
  private readonly natural: number[];
  private readonly needs: () => ColumnWidths[];

  constructor(table: LaidTable) {
    this.table = table;
    this.natural = naturalWidths(table);
    this.needs = lazy(() => this.natural.map((maximum, index) => measureColumn(table, index, maximum)));
  }

  /** The width of the whole table at `stage`. */
  widthAt(stage: Stage): number {
    const widths = stage === 'natural' ? this.natural : this.needs().map((column) => floorOf(column, stage));
    return sum(widths) + frameWidthOf(this.table, widths.length);
  }

  /** The table in `room`, with less padding if need be, or undefined if it has to give up its grid. */
  fit(room: number, freedom: Freedom): Fit | undefined {
    const { table } = this;
    const [lines, spaces] = table.padding;
    const fit = this.fitAsPadded(room, freedom);
    // With no border, it takes a gap of two spaces to tell a column from the next word.
    if (fit || spaces <= (table.border ? 0 : 1) || table.border === MARKDOWN) return fit;
    return new Fitter({ ...table, padding: [lines, spaces > 1 ? 1 : 0] }).fit(room, freedom);
  }

  private fitAsPadded(room: number, { mayDrop, mayStack }: Freedom): Fit | undefined {
    const { table, natural } = this;
    let shown = [...natural.keys()];
    if (this.widthAt('natural') <= room) return { shown, table, widths: natural, natural };
    const widthsAt = (last: Stage): number[] | undefined =>
      shrink(
        shown.map((index) => this.needs()[index]),
        room - frameWidthOf(table, shown.length),
        last,
      );
    const priorityOf = (index: number): number => table.columns[index].priority as number;
    const droppable = shown
      .filter((index) => mayDrop && priorityOf(index) !== undefined)
      .sort((first, second) => priorityOf(first) - priorityOf(second) || second - first);
    for (const next of droppable)
      if (shown.length > 1 && !widthsAt('wholeWords')) shown = shown.filter((index) => index !== next);
    // A record has no more room for a word than a single column has.
    const keepsWords = mayStack && shown.length > 1;
    const widths = widthsAt(keepsWords ? 'belowMin' : 'graphemes');
    if (!widths) return undefined;
    const fitted = withColumns(table, shown);
    const breaksWord = (cell: LaidCell): boolean =>
      cell.span > 1 && (minimumOf([cell.layout], () => 0).pieces as number) > widthOf(cell, widths, table);
    if (keepsWords && fitted.rows.some((row) => row.some(breaksWord))) return undefined;
    return { shown, table: fitted, widths, natural: shown.map((index) => natural[index]) };
  }
}
