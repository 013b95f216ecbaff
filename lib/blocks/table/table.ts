import { block } from '../../core/block/block';
import type { Styled } from '../../core/text/styled';
import { checkKeys } from '../../kernel/base/errors';
import type { KeyedColumn, OpenColumn } from './column-types';
import { readGrid } from './data';
import { tableLayout } from './layout';
import { type GivenOptions, readLook, TABLE_OPTIONS, type TableOptions, type WithColumns } from './options';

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
// `Parameters<typeof table>` reads the last overload, and programs assign that to `TableOptions`.
/** Returns a table. */
export function table<Row extends object>(
  rows: Iterable<Row>,
  options?: WithColumns<Row, OpenColumn<Row> | string, TableOptions<Row>>,
): Styled;
export function table<Row extends object>(rows: Iterable<Row>, options: GivenOptions<Row> = {}): Styled {
  const look = readLook(checkKeys('table', options, TABLE_OPTIONS));
  const grid = readGrid(rows, options.head, options.columns, options.footer);
  return block((canvas, isOutermost) => tableLayout(grid, look, canvas, isOutermost));
}
