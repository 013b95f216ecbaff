import { checkChoice, checkKeys } from '../../core/base/errors';
import { block } from '../../core/block/block';
import { checkWidth } from '../../core/block/layout';
import type { Spec } from '../../core/sgr/spec';
import type { Styled } from '../../core/text/styled';
import { type BorderName, checkBorder } from '../borders';
import { styleOrRole } from '../style-option';
import { type Column, type KeyedColumn, type OpenColumn, readGrid } from './data';
import { type TableLook, tableLayout } from './layout';

/** The options of `table`. */
export interface TableOptions<Row = unknown> {
  /**
   * The header row: an array of titles, several such arrays for group headings above the titles, `false` for none, or
   * `true` to use the first row. The default is the keys.
   */
  head?: boolean | readonly unknown[];
  /** The columns in order, each as its options or just its key. */
  columns?: readonly (Column<Row> | string)[];
  /** The style of the border. The default is `'none'`, which puts two spaces between columns. */
  border?: BorderName | 'markdown';
  /** The maximum width of the table. It is never wider than the terminal. */
  width?: number;
  /** A line above the table. */
  title?: unknown;
  /**
   * Rows below a rule at the end, such as totals. A footer cell goes through its column's `format` only if it has the
   * same type as the cells above it.
   */
  footer?: Iterable<object>;
  /** Draws a rule between all rows. */
  rules?: boolean;
  /** The style of the head. The default is the role `tableHead`. */
  headStyle?: Spec;
  /** The style of the frame. The default is the role `border`. */
  borderStyle?: Spec;
}

type WithColumns<Row, Given> = Omit<TableOptions<Row>, 'columns'> & {
  /** The columns in order, each as its options or just its key. */
  columns?: readonly Given[];
};

const OPTIONS = ['head', 'columns', 'border', 'width', 'title', 'footer', 'rules', 'headStyle', 'borderStyle'];

/**
 * Returns a table, which is laid out for the stream that it is printed to. A row is an array, or an object whose keys
 * become the headings.
 * @example
 * const { ansi } = require('ttytint')();
 * const { table } = require('ttytint/blocks');
 * console.log(table([{ file: ansi('app.js').cyan, bytes: 5120 }], { border: 'round' }));
 */
export function table<Row extends object>(
  rows: Iterable<Row>,
  options?: WithColumns<Row, KeyedColumn<Row> | (keyof Row & string)>,
): Styled;
/** Returns a table. This overload is for columns that have no key, or a key that the row type does not have. */
export function table<Row extends object>(
  rows: Iterable<Row>,
  options?: WithColumns<Row, OpenColumn<Row> | string>,
): Styled;
export function table<Row extends object>(rows: Iterable<Row>, options: TableOptions<Row> = {}): Styled {
  const { head, columns, border = 'none', width } = checkKeys('table', options, OPTIONS);
  const look: TableLook = {
    border: checkBorder(border, 'markdown'),
    limit: checkWidth('width', width),
    title: options.title ?? undefined,
    hasRules: checkChoice('rules', options.rules ?? false, [true, false]),
    headStyle: styleOrRole(options.headStyle ?? undefined, 'tableHead'),
    borderStyle: styleOrRole(options.borderStyle ?? undefined, 'border'),
  };
  const grid = readGrid(rows, head, columns, options.footer);
  return block((canvas) => tableLayout(grid, look, canvas));
}
