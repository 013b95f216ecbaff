import type { Styled } from '../core/text/styled';
import { mismatch } from '../kernel/base/errors';
import { table } from './table/table';

/** Returns a block with the keys of an object or a Map, and their values lined up beside them. */
export function pairs(entries: object): Styled {
  if (typeof entries !== 'object' || entries === null || Array.isArray(entries))
    throw new TypeError(mismatch('The argument of pairs', 'an object or a Map', entries));
  const rows = entries instanceof Map ? entries : Object.entries(entries);
  return table(rows, { columns: [{ align: 'left', style: 'tableHead' }, { align: 'left' }] });
}
