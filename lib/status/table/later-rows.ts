/** Reads the rows of a streamed table into the columns that its first rows have set. */
import { type AnyRow, fillColumn, type Grid, type GridColumn, plainColumn, readRows } from '../../blocks/table/data';
import type { GivenOptions } from '../../blocks/table/options';

export class LaterRows {
  /** The first columns, and one more for each key that has come since. */
  private readonly columns: GridColumn[];
  /** Missing where the options pick the columns, so that there can be no more. */
  private readonly keys: Set<unknown> | undefined;
  /** A row of the body. A footer's cell is formatted only if it is of the type of those above it. */
  private readonly sample: AnyRow[];

  constructor(first: Grid, firstRows: readonly unknown[], options: GivenOptions) {
    const picks = [...(options.columns ?? [])].some(
      (column) => typeof column === 'string' || column?.key !== undefined,
    );
    this.columns = [...first.columns];
    this.keys = picks ? undefined : new Set(first.columns.map(({ key }) => key));
    this.sample = readRows('rows', firstRows.slice(-1));
  }

  body(given: readonly unknown[]): Grid {
    const rows = this.read(given);
    const columns = this.columns.map((column, position) => fillColumn(column, position, rows));
    return { columns, rowCount: rows.length, footerRows: 0, hasHead: false, groups: [] };
  }

  footer(given: readonly unknown[]): Grid {
    const rows = [...this.sample, ...this.read(given)];
    const start = this.sample.length;
    const columns = this.columns
      .map((column, position) => fillColumn(column, position, rows, start))
      .map((column) => ({ ...column, cells: column.cells.slice(start), numbers: column.numbers.slice(start) }));
    return { columns, rowCount: given.length, footerRows: 0, hasHead: false, groups: [] };
  }

  private read(given: readonly unknown[]): AnyRow[] {
    const rows = readRows('rows', given);
    if (this.keys) for (const row of rows) this.addColumnsFor(row, this.keys);
    return rows;
  }

  /** A new key takes the first column that has none, as in `table`. */
  private addColumnsFor(row: AnyRow, keys: Set<unknown>): void {
    const { columns } = this;
    if (Array.isArray(row)) {
      while (columns.length < row.length) columns.push(plainColumn(undefined, columns.length));
      return;
    }
    for (const key of Object.keys(row)) {
      if (keys.has(key)) continue;
      keys.add(key);
      const free = columns.findIndex((column) => column.key === undefined);
      if (free < 0) columns.push(plainColumn(key, columns.length));
      else columns[free] = { ...columns[free], key, title: columns[free].title ?? key, isComputed: false };
    }
  }
}
