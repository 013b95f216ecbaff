import { lazy } from '../../core/base/cache';
import { layoutOf, painterOf, withStyle } from '../../core/block/block';
import { type Layout, type Line, largest, type Minimum, minimumOf } from '../../core/block/layout';
import { lineOf } from '../../core/block/wrapped-text';
import { truncateText } from '../../core/columns/cut';
import type { Style } from '../../core/sgr/style';
import type { Canvas } from '../../core/text/canvas';
import { join } from '../../core/text/styled';
import { type BorderName, borderFor, MARKDOWN, NARROWEST_MARKDOWN } from '../borders';
import { titleOf } from '../title';
import { PlacedValue } from './cell';
import { type Grid, isEmpty } from './data';
import { drawGrid, gapOf, type LaidCell, type LaidTable } from './grid';
import { markdownCell } from './markdown';
import { drawRecords } from './records';
import { type ColumnWidths, shrink, sum } from './sizing';

/** The options of a table that are not its data. */
export interface TableLook {
  readonly border: BorderName | 'markdown';
  /** The most columns that it takes. */
  readonly limit: number;
  readonly title: unknown;
  readonly hasRules: boolean;
  readonly headStyle: Style;
  readonly borderStyle: Style;
}

/** `layout` with its long lines cut, where they would otherwise wrap. */
function truncating(layout: Layout, ellipsis: string): Layout {
  return {
    maximum: layout.maximum,
    isRigid: layout.isRigid,
    minimum: () => ({ words: layout.minimum().words, graphemes: Math.min(1, layout.maximum) }),
    draw: (columns) =>
      layout
        .draw(Math.max(1, layout.maximum))
        .map((line) => (line.width <= columns ? line : lineOf(truncateText(line.text, columns, { ellipsis })))),
  };
}

/** The title of a column after those of the groups that it lies under, for a head of one row. */
function fullTitle(groups: Grid['groups'], title: unknown, column: number): unknown {
  const covers = (cell: unknown, start: number): boolean =>
    start <= column && column < start + (cell instanceof PlacedValue ? cell.placement.span : 1);
  const parts = [...groups.map((row) => row.find(covers)), title];
  return join(
    parts.filter((part) => !isEmpty(part) && String(part) !== ''),
    ' ',
  );
}

/** Measures the cells of a table, row by row. Markdown always has a head, and has no cell across columns. */
function layRows(
  { columns, rowCount, hasHead, groups }: Grid,
  { border, headStyle }: TableLook,
  canvas: Canvas,
): LaidCell[][] {
  const isMarkdown = border === 'markdown';
  const ellipsis = canvas.target.unicode ? '…' : '...';
  const HEAD = -1;
  const contentAt = (row: number, column: number): unknown => {
    if (row > HEAD) return columns[column].cells[row];
    if (row < HEAD) return groups.at(row + 1)?.[column];
    return isMarkdown && groups.length > 0 ? fullTitle(groups, columns[column].title, column) : columns[column].title;
  };
  const rows: LaidCell[][] = [];
  for (let row = isMarkdown ? HEAD : hasHead || groups.length > 0 ? HEAD - groups.length : 0; row < rowCount; row++) {
    const cells: LaidCell[] = [];
    for (let column = 0, span = 1; column < columns.length; column += span) {
      const { truncates, style, align } = columns[column];
      const content = row === HEAD && !hasHead ? '' : contentAt(row, column);
      const placement = content instanceof PlacedValue && !isMarkdown ? content.placement : undefined;
      // A span ends at a cell that has something to show.
      span = 1;
      while (
        placement &&
        span < placement.span &&
        column + span < columns.length &&
        isEmpty(contentAt(row, column + span))
      )
        span++;
      const plain = layoutOf(content, canvas);
      const cut = isMarkdown
        ? markdownCell(plain, truncates ? ellipsis : undefined)
        : truncates
          ? truncating(plain, ellipsis)
          : plain;
      const layout = withStyle(cut, row <= HEAD ? headStyle : style, canvas);
      cells.push({ layout, column, span, align: placement?.align ?? (span > 1 ? 'left' : align) });
    }
    rows.push(cells);
  }
  return rows;
}

/** The width that each column takes where there is room. Cells across columns then share out what they still need. */
function naturalWidths({ columns, rows, border }: LaidTable, layoutsIn: (column: number) => Layout[]): number[] {
  const widths = columns.map(() => 0);
  const spanning: LaidCell[] = [];
  for (const row of rows) {
    for (const cell of row) {
      if (cell.span > 1) spanning.push(cell);
      else widths[cell.column] = Math.max(widths[cell.column], cell.layout.maximum);
    }
  }
  for (const [index, { min, max }] of columns.entries()) {
    const capped = widths[index] > max ? Math.max(max, minimumOf(layoutsIn(index), () => 0).graphemes) : widths[index];
    widths[index] = Math.max(min, border === MARKDOWN ? NARROWEST_MARKDOWN : 0, capped);
  }
  for (const { layout, column, span } of spanning) {
    let lacking = layout.maximum - sum(widths.slice(column, column + span)) - gapOf(border) * (span - 1);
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

/** A table, measured for one canvas. */
export function tableLayout(grid: Grid, look: TableLook, canvas: Canvas): Layout {
  const { columns } = grid;
  const { unicode } = canvas.target;
  const isMarkdown = look.border === 'markdown';
  const border = look.border === 'markdown' ? MARKDOWN : borderFor(look.border, unicode);
  const rows = layRows(grid, look, canvas);
  const headRows = rows.length - grid.rowCount;
  const hasRuleAbove = (index: number): boolean => {
    if (isMarkdown) return index === 1;
    if (index >= rows.length) return false;
    return look.hasRules || (index <= headRows ? border !== undefined : index === rows.length - grid.footerRows);
  };
  const paintBorder = painterOf(look.borderStyle, canvas);
  const table: LaidTable = { columns, rows, headRows, border, dash: unicode ? '─' : '-', paintBorder, hasRuleAbove };

  const cellAt = (row: readonly LaidCell[], index: number): LaidCell | undefined =>
    row.length === columns.length ? row[index] : row.find(({ column, span }) => column === index && span === 1);
  const layoutsIn = (index: number): Layout[] => rows.flatMap((row) => cellAt(row, index)?.layout ?? []);
  const natural = naturalWidths(table, layoutsIn);
  const borderWidth = columns.length === 0 ? 0 : gapOf(border) * (columns.length - 1) + (border ? 4 : 0);
  const gridWidth = Math.min(isMarkdown ? Infinity : look.limit, borderWidth + sum(natural));
  const heading = look.title === undefined ? undefined : titleOf(look.title, canvas);

  const columnWidths = lazy((): ColumnWidths[] =>
    columns.map(({ min, numbers: isNumber }, index) => {
      const { words, graphemes } = minimumOf(layoutsIn(index), () => 0);
      const numbers = largest(
        rows.filter((_, row) => isNumber[row - headRows]),
        (row) => cellAt(row, index)?.layout.maximum ?? 0,
      );
      return {
        words,
        graphemes: Math.max(graphemes, isMarkdown ? NARROWEST_MARKDOWN : 0),
        numbers,
        min,
        maximum: natural[index],
      };
    }),
  );
  const total = (part: keyof Minimum): number =>
    Math.min(
      gridWidth,
      borderWidth + sum(columnWidths().map((width) => Math.min(width.maximum, Math.max(width.numbers, width[part])))),
    );

  function drawRows(limit: number): Line[] {
    if (columns.length === 0 || rows.length === 0) return [];
    const widths = sum(natural) + borderWidth <= limit ? natural : shrink(columnWidths(), limit - borderWidth);
    return widths || isMarkdown ? drawGrid(table, widths ?? natural) : drawRecords(table, limit);
  }

  return {
    maximum: Math.max(gridWidth, Math.min(look.limit, heading?.maximum ?? 0)),
    isRigid: true,
    // In Markdown each further line would be a row of its own.
    mayOverflow: isMarkdown,
    minimum: () => ({
      words: total('words'),
      graphemes: Math.max(total('graphemes'), heading?.minimum().graphemes ?? 0),
    }),
    draw(room) {
      const limit = Math.min(room, look.limit);
      const lines = drawRows(limit);
      if (!heading) return lines;
      return isMarkdown
        ? [...markdownCell(heading, undefined).draw(Infinity), lineOf(''), ...lines]
        : [...heading.draw(limit), ...lines];
    },
  };
}
