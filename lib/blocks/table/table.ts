import { checkChoice, checkKeys } from '../../core/base/errors';
import { block } from '../../core/block/block';
import { checkWidth } from '../../core/block/layout';
import type { Spec } from '../../core/sgr/spec';
import type { Styled } from '../../core/text/styled';
import { type BorderName, checkBorder } from '../borders';
import { styleOrRole } from '../style-option';
import { type Column, type KeyedColumn, type OpenColumn, readGrid } from './data';
import { type TableLook, tableLayout } from './layout';

/** The columns and the look of a table. */
export interface TableOptions<Row = unknown> {
  /** The titles; rows of them, for groups above the titles; `false` for no head; or `true` to take the first array as the head. Unless given, the keys. */
  head?: boolean | readonly unknown[];
  /** The columns in order, each as its options or just its key. */
  columns?: readonly (Column<Row> | string)[];
  /** `'none'` unless given: two spaces between columns, and no trailing spaces. */
  border?: BorderName | 'markdown';
  /** The most columns that the table takes, where that is fewer than the target has. */
  width?: number;
  /** Stands above the table. */
  title?: unknown;
  /** Rows below a rule at the end, such as totals. A column's `format` takes the values that have the type of its others. */
  footer?: Iterable<object>;
  /** Draws a rule between all rows. */
  rules?: boolean;
  /** The style of the head; the role `tableHead` unless given. */
  headStyle?: Spec;
  /** The style of the frame; the role `border` unless given. */
  borderStyle?: Spec;
}

type WithColumns<Row, Given> = Omit<TableOptions<Row>, 'columns'> & {
  /** The columns in order, each as its options or just its key. */
  columns?: readonly Given[];
};

const OPTIONS = ['head', 'columns', 'border', 'width', 'title', 'footer', 'rules', 'headStyle', 'borderStyle'];

/**
 * Rows in columns, laid out for each target that it is drawn on. A row is an array, or an object whose keys make the head.
 * @example
 * const { ansi } = require('ttytint')();
 * const { table } = require('ttytint/blocks');
 * console.log(table([{ file: ansi('app.js').cyan, bytes: 5120 }], { border: 'round' }));
 */
export function table<Row extends object>(
  rows: Iterable<Row>,
  options?: WithColumns<Row, KeyedColumn<Row> | (keyof Row & string)>,
): Styled;
/** Rows in columns, of which some have no key, or one that the type of a row does not name. */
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
