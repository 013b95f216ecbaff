import { checkKeys } from '../core/base/errors';
import { block } from '../core/block/block';
import { checkWidth } from '../core/block/layout';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { Styled } from '../core/text/styled';
import { type BorderName, checkBorder } from './borders';
import { type Column, readGrid } from './table-data';
import { TableLayout, type TableLook } from './table-layout';

/** The columns and the look of a table. */
export interface TableOptions<Row = unknown> {
  /** The titles; `false` for no head; or `true` to take the first array as the head. Unless given, the keys. */
  head?: boolean | readonly unknown[];
  /** The columns in order, each as its options or just its key. */
  columns?: readonly (Column<Row> | string)[];
  /** `'none'` unless given: two spaces between columns, and no trailing spaces. */
  border?: BorderName | 'markdown';
  /** The most columns that the table takes, where that is fewer than the target has. */
  width?: number;
  /** The style of the head; the role `tableHead` unless given. */
  headStyle?: Spec;
  /** The style of the frame; the role `border` unless given. */
  borderStyle?: Spec;
}

const OPTIONS = ['head', 'columns', 'border', 'width', 'headStyle', 'borderStyle'];

/**
 * Rows in columns, laid out for each target that it is drawn on. A row is an array, or an object whose keys make the head.
 * @example
 * const { ansi } = require('ttytint')();
 * const { table } = require('ttytint/blocks');
 * console.log(table([{ file: ansi('app.js').cyan, bytes: 5120 }], { border: 'round' }));
 */
export function table<Row extends object>(rows: Iterable<Row>, options: TableOptions<Row> = {}): Styled {
  const { head, columns, border = 'none', width } = checkKeys('table', options, OPTIONS);
  const look: TableLook = {
    border: checkBorder(border, 'markdown'),
    limit: checkWidth('width', width),
    headStyle: parseSpec(options.headStyle ?? 'tableHead'),
    borderStyle: parseSpec(options.borderStyle ?? 'border'),
  };
  const grid = readGrid(rows, head, columns);
  return block((canvas) => new TableLayout(grid, look, canvas));
}
