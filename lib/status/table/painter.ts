/** Draws the rows of a table one after another, in the widths that its first rows have set. */
import type { Column } from '../../blocks/table/column-types';
import { type Grid, readGrid } from '../../blocks/table/data';
import { type Fit, Fitter, withColumns } from '../../blocks/table/fit';
import { drawRow, ruleLine, strokeLine } from '../../blocks/table/grid';
import { fitTable, isTsv, titleLines } from '../../blocks/table/layout';
import { frameWidthOf, type LaidCell, type LaidTable, measureTable } from '../../blocks/table/measure';
import { readLook, type TableLook, type TableOptions } from '../../blocks/table/options';
import { drawRecords } from '../../blocks/table/records';
import { sum } from '../../blocks/table/sizing';
import { drawTsv } from '../../blocks/table/tsv';
import { titleOf } from '../../blocks/title';
import { BLANK, isPiped, type Line, minimumOf } from '../../core/block/layout';
import { WrappedText } from '../../core/block/wrapped-text';
import type { Canvas } from '../../core/text/canvas';

const NOTHING = new WrappedText([BLANK]);

/** The lines of a streamed table, from its first rows to its bottom. */
export class TablePainter {
  private readonly options: TableOptions;
  private readonly look: TableLook;
  private readonly canvas: Canvas;
  private readonly first: Grid;
  private readonly sample: readonly unknown[];
  /** The columns for later rows, each with the title and the alignment that the first ones gave it. */
  private readonly columns: Column[];
  private readonly keys: string[];
  private readonly table: LaidTable;
  private readonly fitter: Fitter;
  private room = -1;
  private fit: Fit | undefined;
  /** The last row that was drawn in the grid. */
  private above: readonly LaidCell[] | undefined;
  private hasRecords = false;

  constructor(rows: readonly unknown[], options: TableOptions, canvas: Canvas) {
    [this.options, this.look, this.canvas] = [options, readLook(options), canvas];
    this.first = readGrid(rows, options.head, options.columns);
    this.sample = rows.slice(-1);
    const given = [...(options.columns ?? [])].map((column) => (typeof column === 'string' ? { key: column } : column));
    this.columns = this.first.columns.map(({ title, align }, index) => ({
      ...given[index],
      title,
      ...(rows.length > 0 && { align }),
    }));
    this.keys = this.first.columns.flatMap(({ key }) => (typeof key === 'string' ? key : []));
    this.table = measureTable(this.first, this.look, canvas);
    this.fitter = new Fitter(this.table);
  }

  /** The title, the head and the first rows, on a stream of `columns`. */
  start(columns: number): Line[] {
    const { look, canvas, table } = this;
    if (isTsv(look, canvas)) return drawTsv(this.first, canvas);
    const fit = this.fitIn(columns);
    const lines = look.title === undefined ? [] : [...titleLines(titleOf(look.title, canvas), look, this.room)];
    if (table.rows.length === 0) return lines;
    if (!fit) return lines.concat(this.records(table));
    for (const [index, row] of fit.table.rows.entries()) this.addRow(lines, row, fit, table.hasRuleAbove(index));
    return lines;
  }

  /** One later row, or with `isFooter` all those of the footer. */
  next(rows: readonly unknown[], columns: number, isFooter = false): Line[] {
    const { look, canvas } = this;
    const grid = this.gridOf(rows, isFooter);
    if (isTsv(look, canvas)) return drawTsv({ ...grid, hasHead: false }, canvas);
    const fit = this.fitIn(columns);
    const { length } = this.columns;
    // The head is measured again only where its titles show.
    const titled = (): LaidTable =>
      measureTable({ ...grid, hasHead: this.first.hasHead || grid.columns.length > length }, look, canvas);
    if (!fit) return this.records(titled());
    const lines: Line[] = [];
    const table = measureTable({ ...grid, hasHead: false }, look, canvas);
    const isAfterHead = this.above !== undefined && this.above === fit.table.rows[fit.table.headRows - 1];
    const hasRule = isFooter || (isAfterHead && table.border !== undefined);
    for (const [index, row] of withColumns(table, fit.shown).rows.slice(table.headRows).entries())
      this.addRow(lines, row, fit, look.hasRules || (index === 0 && hasRule));
    // A cell that the first rows had no column for is not lost.
    const extra = [...grid.columns.keys()].slice(length);
    return extra.length === 0 ? lines : lines.concat(drawRecords(withColumns(titled(), extra), this.room));
  }

  /** The footer and the bottom border. */
  end(columns: number): Line[] {
    const footer = [...(this.options.footer ?? [])];
    const lines = footer.length > 0 ? this.next(footer, columns, true) : [];
    const { fit, above } = this;
    const bottom = above && fit?.table.border?.bottom;
    return bottom ? [...lines, strokeLine(fit.table, bottom, fit.widths, above, undefined)] : lines;
  }

  private gridOf(rows: readonly unknown[], isFooter: boolean): Grid {
    if (!isFooter) return readGrid(rows, false, this.columns, [], this.keys);
    // A footer's cell is formatted only if it is of the type of those above it.
    const { columns, rowCount, ...grid } = readGrid(this.sample, false, this.columns, rows, this.keys);
    const below = <Item>(items: readonly Item[]): Item[] => items.slice(-rows.length);
    return {
      ...grid,
      rowCount: rows.length,
      columns: columns.map((column) => ({ ...column, cells: below(column.cells), numbers: below(column.numbers) })),
    };
  }

  private records(table: LaidTable): Line[] {
    const lines = table.rows.length > table.headRows ? drawRecords(table, this.room) : [];
    const gap = this.hasRecords ? [BLANK] : [];
    this.hasRecords ||= lines.length > 0;
    return gap.concat(lines);
  }

  private fitIn(columns: number): Fit | undefined {
    const room = Math.min(columns, this.look.limit);
    if (room !== this.room) [this.room, this.fit] = [room, fitTable(this.fitter, this.look, room, this.canvas)];
    return this.fit;
  }

  private addRow(lines: Line[], row: readonly LaidCell[], fit: Fit, hasRule: boolean): void {
    const { table, widths } = fit;
    const cells = row.map((cell) => (cell.isFromAbove ? { ...cell, layout: NOTHING } : cell));
    if (this.above && hasRule && !this.look.isMarkdown) lines.push(ruleLine(table, widths, this.above, cells));
    else if (!this.above && table.border?.top)
      lines.push(strokeLine(table, table.border.top, widths, undefined, cells));
    drawRow(lines, cells, this.widthsFor(cells, fit), table);
    if (!this.above && this.look.isMarkdown) lines.push(ruleLine(table, widths, cells, cells));
    this.above = row;
  }

  /**
   * A cell that is too wide pushes those after it, as far as it has to stay whole. In a pipe that is all of it. On a
   * terminal it is its longest word, if there is no border to put out of line and the row has room.
   */
  private widthsFor(cells: readonly LaidCell[], fit: Fit): Fit {
    const { table } = fit;
    const staysWhole = isPiped(this.canvas.target) || this.look.isMarkdown;
    if (cells.every(({ layout, column }) => layout.maximum <= fit.widths[column])) return fit;
    const widths = [...fit.widths];
    let spare = staysWhole ? Infinity : this.room - sum(widths) - frameWidthOf(table, widths.length);
    for (const { layout, column, span } of cells) {
      const { max, staysWhole: isKept } = table.columns[column];
      const { pieces = 0, graphemes } = minimumOf([layout], () => 0);
      const isLast = column === widths.length - 1 && table.columns[column].align === 'left';
      const wanted = staysWhole
        ? layout.maximum
        : table.border
          ? 0
          : Math.min(max, isKept || isLast ? layout.maximum : pieces);
      const added = span > 1 ? 0 : Math.max(0, Math.min(spare, Math.max(wanted, graphemes) - widths[column]));
      widths[column] += added;
      spare -= added;
    }
    return { ...fit, widths, natural: widths.map(() => Infinity) };
  }
}
