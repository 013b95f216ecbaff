/** Draws the rows of a table one after another, in the widths that its first rows have set. */

import { type Grid, readGrid } from '../../blocks/table/data';
import { type Fit, Fitter, withColumns } from '../../blocks/table/fit';
import { bottomLines, drawRows, ruleLine, topLines, type Widths } from '../../blocks/table/grid';
import { fitTable, isTsv, titleLines } from '../../blocks/table/layout';
import { type LaidCell, type LaidTable, measureTable } from '../../blocks/table/measure';
import { type GivenOptions, readLook, type TableLook } from '../../blocks/table/options';
import { drawRecords } from '../../blocks/table/records';
import { drawTsv } from '../../blocks/table/tsv';
import { titleOf } from '../../blocks/title';
import { BLANK, isPiped, type Line } from '../../core/block/layout';
import type { Canvas } from '../../core/text/canvas';
import { LaterRows } from './later-rows';
import { fitInBorder, widen } from './widen';

/** The index of a first row, and that after the last. */
type Range = [number, number];

const cellWidths = (rows: LaidTable['rows']): string =>
  rows.flatMap((row) => row.map(({ layout }) => layout.maximum)).join();

/** The lines of a streamed table, from its first rows to its bottom. */
export class TablePainter {
  private readonly options: GivenOptions;
  private readonly look: TableLook;
  private readonly canvas: Canvas;
  /** The first rows, and the footer, which counts for the widths. */
  private readonly first: Grid;
  private readonly later: LaterRows;
  private readonly table: LaidTable;
  private readonly fitter: Fitter;
  private room = -1;
  private fit: Fit | undefined;
  /** The last row that was drawn in the grid. */
  private above: readonly LaidCell[] | undefined;
  private isBelowHead = false;
  private hasRecords = false;
  private hasFooter = false;

  constructor(rows: readonly unknown[], options: GivenOptions, canvas: Canvas) {
    this.options = options;
    this.look = readLook(options);
    this.canvas = canvas;
    this.first = readGrid(rows, options.head, options.columns, options.footer);
    this.later = new LaterRows(this.first, rows, options);
    this.table = measureTable(this.first, this.look, canvas);
    this.fitter = new Fitter(this.table);
  }

  /** The title, the head and the first rows, on a stream of `columns`. If they are all, the footer follows. */
  start(columns: number, isAll: boolean): Line[] {
    const { look, canvas, table, first } = this;
    const withheld = isAll ? 0 : first.footerRows;
    this.hasFooter = isAll;
    if (isTsv(look, canvas)) return drawTsv({ ...first, rowCount: first.rowCount - withheld }, canvas);
    const fit = this.fitIn(columns);
    const title = look.title === undefined ? [] : titleLines(titleOf(look.title, canvas), look, this.room);
    const count = first.columns.length === 0 ? 0 : table.rows.length - withheld;
    if (count === 0) return [...title];
    if (!fit) return title.concat(this.records({ ...table, rows: table.rows.slice(0, count) }, isAll));
    return title.concat(this.grid(fit, fit.table, fit, [0, count], false));
  }

  /** Later rows. There are several only where a cell spans them. */
  next(rows: readonly unknown[], columns: number): Line[] {
    return this.draw(this.later.body(rows), columns, false);
  }

  /** The footer and the bottom border. */
  end(columns: number): Line[] {
    const footer = this.hasFooter ? [] : [...(this.options.footer ?? [])];
    const lines = footer.length > 0 ? this.draw(this.later.footer(footer), columns, true) : [];
    const { fit, above } = this;
    return fit && above ? lines.concat(bottomLines(fit.table, fit.widths, above)) : lines;
  }

  private draw(grid: Grid, columns: number, isFooter: boolean): Line[] {
    const { look, canvas, first } = this;
    if (isTsv(look, canvas)) return drawTsv(grid, canvas);
    const fit = this.fitIn(columns);
    const hasExtra = grid.columns.length > first.columns.length;
    if (!fit || first.columns.length === 0)
      return this.records(this.withExtra(grid, 0, first.hasHead || hasExtra), false);
    const { padding } = fit.table;
    const table = withColumns(
      measureTable(grid, padding === look.padding ? look : { ...look, padding }, canvas),
      fit.shown,
    );
    // The footer has counted for the widths, unless the program has changed it since.
    const isMeasured = isFooter && cellWidths(table.rows) === cellWidths(fit.table.rows.slice(-first.footerRows));
    const room = isPiped(canvas.target) || look.isMarkdown ? Infinity : this.room;
    const hasRule =
      (this.isBelowHead && table.border !== undefined) || (!look.isMarkdown && (look.hasRules || isFooter));
    const range: Range = [table.headRows, table.rows.length];
    const lines =
      table.border && room < Infinity && !isMeasured
        ? this.inBorder(fit, table, range, hasRule)
        : this.grid(fit, table, isMeasured ? fit : widen(fit, table.rows, room), range, hasRule);
    return hasExtra ? lines.concat(drawRecords(this.withExtra(grid, first.columns.length, true), this.room)) : lines;
  }

  /** Later rows inside a border. If they need other widths, the border is closed and opened again in those. */
  private inBorder(fit: Fit, table: LaidTable, range: Range, hasRule: boolean): Line[] {
    const { rows, widths } = fitInBorder(fit, table.rows, this.room);
    const isSame = widths.every((width, column) => width === fit.widths[column]);
    const bottom = isSame || !this.above ? [] : bottomLines(fit.table, fit.widths, this.above);
    if (!isSame) [this.fit, this.above] = [{ ...fit, widths }, undefined];
    const sizes = { widths, natural: widths.map(() => Infinity) };
    return bottom.concat(this.grid({ ...fit, widths }, { ...table, rows }, sizes, range, hasRule));
  }

  /** Rows of `table`, below the top border or what was drawn last. */
  private grid(fit: Fit, table: LaidTable, sizes: Widths, [from, to]: Range, hasRule: boolean): Line[] {
    const { above } = this;
    const lines = drawRows(table, sizes, from, to);
    this.above = table.rows[to - 1];
    this.isBelowHead = to === table.headRows;
    if (!above) return topLines(fit.table, fit.widths, table.rows[from]).concat(lines);
    return hasRule ? [ruleLine(fit.table, fit.widths, above, table.rows[from]), ...lines] : lines;
  }

  /** The cells of `grid` from the column `start` on, for records. Those of columns that came late show only if filled. */
  private withExtra(grid: Grid, start: number, hasHead: boolean): LaidTable {
    const table = measureTable({ ...grid, hasHead, groups: this.first.groups }, this.look, this.canvas);
    const shows = ({ column, layout }: LaidCell): boolean =>
      column >= start && (column < this.first.columns.length || layout.maximum > 0);
    const body = table.rows.slice(table.headRows).map((row) => row.filter(shows));
    return { ...table, rows: [...table.rows.slice(0, table.headRows), ...body.filter((row) => row.length > 0)] };
  }

  private records(table: LaidTable, showsLoneHead: boolean): Line[] {
    const lines = showsLoneHead || table.rows.length > table.headRows ? drawRecords(table, this.room) : [];
    const gap = this.hasRecords ? [BLANK] : [];
    this.hasRecords ||= lines.length > 0;
    return gap.concat(lines);
  }

  private fitIn(columns: number): Fit | undefined {
    const room = Math.min(columns, this.look.limit);
    if (room !== this.room) this.fit = fitTable(this.fitter, this.look, room, this.canvas);
    this.room = room;
    return this.fit;
  }
}
