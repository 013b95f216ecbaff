export type { Align } from '../core/block/layout';
export type { BorderName } from './borders';
export { type BoxOptions, box } from './box';
export { type ListOptions, list } from './list';
export { rule } from './rule';
export { type TableOptions, table } from './table';
export type { Column } from './table-data';
export { type TreeNode, tree } from './tree';
