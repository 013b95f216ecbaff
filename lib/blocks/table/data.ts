/** The rows and options of a table, checked and copied into one grid. */

import { type Align, checkAlign, largest } from '../../core/block/layout';
import type { Position } from '../../core/columns/cut';
import { parseSpec } from '../../core/sgr/spec';
import { checkChoice, checkFunction, checkKeys, checkList, mismatch, quote } from '../../kernel/base/errors';
import { nearMiss } from '../../kernel/base/spelling';
import { warnOnce } from '../../kernel/base/typos';
import { strip } from '../../kernel/escapes/strip';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { flatten, spanOf } from '../../kernel/text/span';
import { readLimits } from '../spacing';
import { PlacedValue, spread } from './cell';
import type { Column, Overflow } from './column-types';

/** One column of a table, with its options checked and its cells formatted. */
export interface GridColumn {
  readonly title: unknown;
  readonly align: Align;
  readonly style: Style;
  readonly min: number;
  readonly max: number;
  readonly key: string | number | undefined;
  /** Where its text is cut, if it is. */
  readonly cut: Position | undefined;
  readonly staysWhole: boolean;
  readonly priority: number | undefined;
  readonly format: Column['format'];
  /** Whether it has no values of its own, so that `format` makes every cell from the row. */
  readonly isComputed: boolean;
  readonly cells: readonly unknown[];
  /** For each cell, whether its value was a number. */
  readonly numbers: readonly boolean[];
}

/** All the data of a table, by column. */
export interface Grid {
  readonly columns: readonly GridColumn[];
  /** With the footer. */
  readonly rowCount: number;
  readonly footerRows: number;
  readonly hasHead: boolean;
  /** The rows of the head that stand above the titles. */
  readonly groups: readonly (readonly unknown[])[];
}

/** An array or an object. */
export type AnyRow = Readonly<Record<string | number, unknown>>;

const OPTIONS = ['key', 'title', 'align', 'style', 'format', 'min', 'max', 'overflow', 'priority'];
const CUTS: Record<Overflow, Position | undefined> = {
  wrap: undefined,
  keep: undefined,
  truncate: 'end',
  'truncate-start': 'start',
  'truncate-middle': 'middle',
};
const OVERFLOWS = Object.keys(CUTS) as Overflow[];

/** Whether a cell has nothing to show. */
export const isEmpty = (value: unknown): boolean => value === undefined || value === null;

function isNumber(value: unknown): boolean {
  const span = spanOf(value);
  const type = typeof (span ? flatten(span).content : value);
  return type === 'number' || type === 'bigint';
}

/** Whether a cell stands in for a number, as `-`, `n/a` and `1,024` do. */
function isPlaceholder(cell: unknown): boolean {
  const span = spanOf(cell);
  const content = span ? flatten(span).content : cell;
  return typeof content === 'string' && /^(?:.{0,3}|none|null|[-+]?\d[\d,]*(?:\.\d+)?%?)$/iu.test(strip(content));
}

function cellOf(row: AnyRow, key: string | number | undefined, position: number): unknown {
  if (Array.isArray(row)) return row[typeof key === 'number' ? key : position];
  return key === undefined || (key in Object.prototype && !Object.hasOwn(row, key)) ? undefined : row[key];
}

function keysOf(rows: readonly AnyRow[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) {
    if (!Array.isArray(row)) for (const key of Object.keys(row)) keys.add(key);
  }
  return [...keys];
}

/** Warns of a column that is empty because its key is misspelt. A key that the rows merely lack may be meant. */
function warnOfMisspeltKeys(columns: readonly Pick<Column, 'key'>[], rows: readonly AnyRow[]): void {
  for (const { key } of columns) {
    if (typeof key !== 'string' || rows.some((row) => Array.isArray(row) || key in row)) continue;
    const unused = keysOf(rows).filter((other) => !columns.some((column) => column.key === other));
    const meant = nearMiss(key, unused);
    if (meant !== undefined) warnOnce(`no row of the table has the key ${quote(key)}; did you mean ${quote(meant)}?`);
  }
}

/** The checked options of one column. Its `align` is missing where its values are to decide. */
type ColumnSettings = Omit<GridColumn, 'align' | 'cells' | 'numbers'> & { readonly align: Align | undefined };

function readSettings(column: Column, position: number, title: unknown, isComputed: boolean): ColumnSettings {
  const { key, align, style, format, priority, overflow } = column;
  const nameOf = (option: string): string => `columns[${position}].${option}`;
  if (key !== undefined && typeof key !== 'string' && typeof key !== 'number') {
    throw new TypeError(mismatch(nameOf('key'), 'a string or a number', key));
  }
  if (format !== undefined) checkFunction(nameOf('format'), format);
  const { min, max } = readLimits(nameOf, column);
  if (priority !== undefined && !Number.isFinite(priority))
    throw new TypeError(mismatch(nameOf('priority'), 'a number', priority));
  return {
    title,
    align: align === undefined ? align : checkAlign(nameOf('align'), align),
    style: style === undefined ? PLAIN : parseSpec(style),
    min,
    max,
    key,
    cut: overflow === undefined ? undefined : CUTS[checkChoice(nameOf('overflow'), overflow, OVERFLOWS)],
    staysWhole: overflow === 'keep',
    priority,
    format,
    isComputed,
  };
}

/** A column with the cells that it has in `rows`. Those after the first `bodyRows` are the footer. */
export function fillColumn(
  { title, align, style, min, max, key, cut, staysWhole, priority, format, isComputed }: ColumnSettings,
  position: number,
  rows: readonly AnyRow[],
  bodyRows = rows.length,
): GridColumn {
  const values = rows.map((row) => cellOf(row, key, position));
  // A footer may hold a total, which is formatted, or a word such as "Total" in a column of numbers, which is not.
  const isFormatted = (value: unknown, row: number): boolean => {
    if (value instanceof PlacedValue) return false;
    if (row < bodyRows) return isComputed || !isEmpty(value);
    return !isEmpty(value) && typeof value === typeof values.find((first) => !isEmpty(first));
  };
  const cells = format
    ? values.map((value, row) => (isFormatted(value, row) ? format(value, rows[row]) : value))
    : values;
  const numbers = values.map((value, row) => isNumber(value) || (format !== undefined && isNumber(cells[row])));
  const fitsNumbers = (cell: unknown, row: number): boolean =>
    numbers[row] || row >= bodyRows || cell instanceof PlacedValue || isEmpty(cell) || isPlaceholder(cell);
  align ??= numbers.includes(true) && cells.every(fitsNumbers) ? 'right' : 'left';
  return { title, align, style, min, max, key, cut, staysWhole, priority, format, isComputed, cells, numbers };
}

/** A column with no options and no cells, for a key or a place that the first rows did not have. */
export const plainColumn = (key: string | undefined, position: number): GridColumn =>
  fillColumn(readSettings({ key }, position, key, false), position, []);

/** Gives `row` if it is an array or an object, and throws otherwise. */
export function checkRow(name: string, row: unknown): AnyRow {
  if (typeof row === 'object' && row !== null && !spanOf(row)) return row as AnyRow;
  throw new TypeError(mismatch(name, 'an array or an object', row));
}

/** The rows, checked, and with an empty cell at each place that a span covers. */
export function readRows(name: string, given: Iterable<unknown>): AnyRow[] {
  const rows = checkList(name, given);
  const odd = rows.findIndex((row) => typeof row !== 'object' || row === null || spanOf(row));
  if (odd >= 0) checkRow(`${name}[${odd}]`, rows[odd]);
  return spread(rows as AnyRow[]);
}

/** Checks the arguments of `table`, and copies its rows, so that later changes to them do not show. */
export function readGrid(
  givenRows: Iterable<unknown>,
  head: boolean | Iterable<unknown> | undefined,
  givenColumns: Iterable<Column | string> = [],
  givenFooter: Iterable<unknown> = [],
): Grid {
  const rows = readRows('rows', givenRows);
  const footer = readRows('footer', givenFooter);
  const firstRow = head === true && Array.isArray(rows[0]) ? (rows.shift() as unknown as unknown[]) : undefined;
  const listed = typeof head === 'boolean' || head === undefined ? [] : checkList('head', head);
  const groups = spread((listed.length > 0 && listed.every(Array.isArray) ? listed : [listed]) as unknown[][]);
  const titles = firstRow ?? (groups.pop() as readonly unknown[]);
  rows.push(...footer);
  const given = checkList('columns', givenColumns).map(
    (column, index): Column =>
      typeof column === 'string' ? { key: column } : checkKeys(`columns[${index}]`, column ?? {}, OPTIONS),
  );

  warnOfMisspeltKeys(given, rows.slice(0, rows.length - footer.length));
  const picks = given.some(({ key }) => key !== undefined);
  const keys = picks ? [] : keysOf(rows);
  const longestArray = picks ? 0 : largest(rows, (row) => (Array.isArray(row) ? row.length : 0));
  const count = Math.max(
    given.length,
    titles.length,
    keys.length,
    longestArray,
    largest(groups, ({ length }) => length),
  );
  const isSpanned = (position: number): boolean =>
    titles.some(
      (title, start) => title instanceof PlacedValue && start < position && position < start + title.placement.span,
    );
  const columns: GridColumn[] = [];
  for (let position = 0; position < count; position++) {
    const { key = keys[position], title } = given[position] ?? {};
    const isComputed = key === undefined && (picks || position >= longestArray);
    const shownTitle = title ?? titles[position] ?? (typeof key === 'string' && !isSpanned(position) ? key : undefined);
    const column = given[position] ? { ...given[position], key } : { key };
    const settings = readSettings(column, position, shownTitle, isComputed);
    columns.push(fillColumn(settings, position, rows, rows.length - footer.length));
  }
  return {
    columns,
    rowCount: rows.length,
    footerRows: footer.length,
    hasHead: head !== false && columns.some(({ title }) => title !== undefined),
    groups: groups.filter((row) => !row.every(isEmpty)),
  };
}
