/** Turns the data of a table into measured cells. */
import { layoutOf, painterOf, withStyle } from '../../core/block/block';
import type { Align, Layout } from '../../core/block/layout';
import { lineOf } from '../../core/block/wrapped-text';
import { type Truncation, truncateText } from '../../core/columns/cut';
import type { Canvas } from '../../core/text/canvas';
import { join } from '../../core/text/styled';
import type { Border } from '../borders';
import { PlacedValue, type VerticalAlign } from './cell';
import { type Grid, type GridColumn, isEmpty } from './data';
import { markdownCell } from './markdown';
import type { TableLook } from './options';

/** A cell that has been measured, with where it stands. */
export interface LaidCell {
  readonly layout: Layout;
  readonly column: number;
  readonly span: number;
  readonly align: Align;
  readonly verticalAlign?: VerticalAlign | undefined;
  /** Whether it is the cell of the row above, which spans this row too. */
  readonly isFromAbove?: boolean | undefined;
}

/** What stands between and around the cells of a row. */
export interface RowLook {
  readonly border: Border | undefined;
  /** The border's three sides, drawn. */
  readonly sides: readonly string[];
  readonly padding: readonly number[];
  readonly verticalAlign: VerticalAlign;
}

/** A table that has been measured. Its head, if it has one, is its first `headRows` rows. */
export interface LaidTable extends RowLook {
  readonly columns: readonly GridColumn[];
  readonly rows: readonly (readonly LaidCell[])[];
  readonly headRows: number;
  readonly hasRowSpans: boolean;
  /** The stroke of a rule in a table that has no border. */
  readonly dash: string;
  paintBorder(text: string): string;
  /** Whether a rule stands above the row at `index`. */
  hasRuleAbove(index: number): boolean;
}

const HEAD = -1;

/** `layout` with its long lines cut, where they would otherwise wrap. */
function truncating(layout: Layout, truncation: Truncation): Layout {
  return {
    maximum: layout.maximum,
    isRigid: layout.isRigid,
    minimum: () => ({ words: 0, graphemes: Math.min(1, layout.maximum) }),
    draw: (columns) =>
      layout
        .draw(Math.max(1, layout.maximum))
        .map((line) => (line.width <= columns ? line : lineOf(truncateText(line.text, columns, truncation)))),
  };
}

/** The title of a column after those of the groups that it lies under, for a head of one row. */
export function fullTitle({ groups, columns }: Grid, column: number): unknown {
  if (groups.length === 0) return columns[column].title;
  const covers = (cell: unknown, start: number): boolean =>
    start <= column && column < start + (cell instanceof PlacedValue ? cell.placement.span : 1);
  const parts = [...groups.map((row) => row.find(covers)), columns[column].title];
  return join(
    parts.filter((part) => !isEmpty(part) && String(part) !== ''),
    ' ',
  );
}

/** Measures the cells of a table, row by row. Markdown always has a head, and has no spans. */
function layRows(grid: Grid, { isMarkdown, headStyle }: TableLook, canvas: Canvas): LaidCell[][] {
  const { columns, rowCount, hasHead, groups } = grid;
  const ellipsis = canvas.target.unicode ? '…' : '...';
  const contentAt = (row: number, column: number): unknown => {
    if (row > HEAD) return columns[column].cells[row];
    if (row < HEAD) return groups.at(row + 1)?.[column];
    return !hasHead ? '' : isMarkdown ? fullTitle(grid, column) : columns[column].title;
  };
  /** A span ends at a cell that has something to show. */
  const freeFrom = (row: number, column: number, most: number): number => {
    let count = 0;
    while (count < most && column + count < columns.length && isEmpty(contentAt(row, column + count))) count++;
    return count;
  };
  /** By column: a cell that may span further rows, and the first row that it does not reach. */
  const hanging: ({ cell: LaidCell; until: number } | undefined)[] = [];
  const rows: LaidCell[][] = [];
  for (let row = isMarkdown ? HEAD : hasHead || groups.length > 0 ? HEAD - groups.length : 0; row < rowCount; row++) {
    const cells: LaidCell[] = [];
    for (let column = 0; column < columns.length; column += cells[cells.length - 1].span) {
      const above = hanging.length > 0 ? hanging[column] : undefined;
      if (above && above.until > row && freeFrom(row, column, above.cell.span) === above.cell.span) {
        cells.push({ ...above.cell, isFromAbove: true });
        continue;
      }
      if (above) hanging[column] = undefined;
      const { cut, style, align } = columns[column];
      const content = contentAt(row, column);
      const placement = content instanceof PlacedValue && !isMarkdown ? content.placement : undefined;
      const span = placement ? 1 + freeFrom(row, column + 1, placement.span - 1) : 1;
      const plain = layoutOf(content, canvas);
      // A heading is cut at its end, whatever suits the values below it.
      const truncation = cut && { ellipsis, position: row <= HEAD ? 'end' : cut };
      const fitted = isMarkdown ? markdownCell(plain, truncation) : truncation ? truncating(plain, truncation) : plain;
      const layout = withStyle(fitted, row <= HEAD ? headStyle : style, canvas);
      const cell = {
        layout,
        column,
        span,
        align: placement?.align ?? (span > 1 ? 'left' : align),
        verticalAlign: placement?.verticalAlign,
        isFromAbove: false,
      };
      if (span > 1) hanging.fill(undefined, column, column + span);
      if (placement && placement.rowSpan > 1)
        hanging[column] = { cell, until: Math.min(row + placement.rowSpan, row < 0 ? 0 : Infinity) };
      cells.push(cell);
    }
    rows.push(cells);
  }
  return rows;
}

/** A table, measured for one canvas. */
export function measureTable(grid: Grid, look: TableLook, canvas: Canvas): LaidTable {
  const { unicode } = canvas.target;
  const border = look.borderFor(unicode);
  const rows = layRows(grid, look, canvas);
  const headRows = rows.length - grid.rowCount;
  const paintBorder = painterOf(look.borderStyle, canvas);
  return {
    columns: grid.columns,
    rows,
    headRows,
    border,
    sides: border ? [paintBorder(border.sides[0]), paintBorder(border.sides[1]), paintBorder(border.sides[2])] : [],
    padding: look.padding,
    verticalAlign: look.verticalAlign,
    hasRowSpans: rows.some((row) => row.some(({ isFromAbove }) => isFromAbove)),
    dash: unicode ? '─' : '-',
    paintBorder,
    hasRuleAbove(index) {
      if (look.isMarkdown) return index === 1;
      return look.hasRules || (index <= headRows ? border !== undefined : index === rows.length - grid.footerRows);
    },
  };
}

/** The spaces between columns that have no border. */
export const GAP = 2;

/** The columns between the text of two neighbours. */
export const gapOf = ({ border, padding }: RowLook): number =>
  border ? 2 * padding[1] + 1 : Math.max(1, 2 * padding[1]);

/** The columns that the borders and gaps of a row of `count` cells take. */
export const frameWidthOf = (look: RowLook, count: number): number =>
  count === 0 ? 0 : gapOf(look) * (count - 1) + (look.border ? gapOf(look) + 1 : 0);

/** The width of a cell, with the gaps inside its span. */
export function widthOf({ column, span }: LaidCell, widths: readonly number[], look: RowLook): number {
  let width = widths[column];
  for (let index = column + 1; index < column + span; index++) width += gapOf(look) + widths[index];
  return width;
}
