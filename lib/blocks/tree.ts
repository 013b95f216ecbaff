import { memoize } from '../core/base/cache';
import { checkList, mismatch, quote } from '../core/base/errors';
import { block, layoutOf } from '../core/block/block';
import { hang, indentThatFits, stackOf } from '../core/block/hanging';
import { plainLine } from '../core/block/layout';
import { spanOf } from '../core/text/span';
import type { Styled } from '../core/text/styled';

/** A label, with what hangs from it. */
export interface TreeNode {
  /** Any value, a block too. */
  label: unknown;
  /** Nodes, or the bare labels of leaves. */
  children?: Iterable<TreeNode | Styled | string | number> | null;
}

interface Entry {
  readonly label: unknown;
  readonly parent: Entry | undefined;
  readonly depth: number;
  readonly isLast: boolean;
}

const GUIDES = {
  unicode: { branch: '├── ', last: '└── ', trunk: '│   ' },
  ascii: { branch: '|-- ', last: '`-- ', trunk: '|   ' },
};
const GAP = '    ';
const NARROW_STEP = 2;

function isNode(value: unknown): value is TreeNode {
  return typeof value === 'object' && value !== null && !spanOf(value);
}

/** The nodes in reading order. A loop does the walking, so that no tree is too deep. */
function entriesOf(root: unknown): Entry[] {
  const entries: Entry[] = [];
  const path: unknown[] = [];
  const onPath = new Set<unknown>();
  const waiting: { node: unknown; parent?: Entry; isLast: boolean }[] = [{ node: root, isLast: true }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, parent, isLast } = next;
    const depth = parent ? parent.depth + 1 : 0;
    while (path.length > depth) onPath.delete(path.pop());
    if (isNode(node) && !('label' in node))
      throw new TypeError(mismatch('A node of a tree', 'an object with a label', node));
    const { label, children }: TreeNode = isNode(node) ? node : { label: node };
    if (isNode(node) && onPath.has(node))
      throw new TypeError(`The tree has a cycle: ${quote(String(label))} is among its own children`);
    path.push(node);
    onPath.add(node);
    const entry = { label, parent, depth, isLast };
    entries.push(entry);
    for (const [index, child] of checkList('children', children ?? [])
      .reverse()
      .entries()) {
      waiting.push({ node: child, parent: entry, isLast: index === 0 });
    }
  }
  return entries;
}

/** Labels with guides from each to its children. Where the target is too narrow, the guides shrink, and then the outer ones give way. */
export function tree(root: TreeNode): Styled {
  if (!isNode(root)) throw new TypeError(mismatch('The root of a tree', 'an object with a label', root));
  const entries = entriesOf(root);
  return block((canvas) => {
    const { branch, last, trunk } = GUIDES[canvas.target.unicode ? 'unicode' : 'ascii'];
    const layouts = entries.map(({ label }) => layoutOf(label, canvas));
    const indentOf = (index: number): number => GAP.length * entries[index].depth;
    const stepIn = memoize((columns: number): number => {
      const isRoomy = layouts.every(
        (layout, index) => indentThatFits(layout, indentOf(index), columns) === indentOf(index),
      );
      return isRoomy ? GAP.length : NARROW_STEP;
    });
    return stackOf(layouts, indentOf, (index, columns) => {
      const step = stepIn(columns);
      const guide = (wide: string): string => (step === GAP.length ? wide : `${wide[0]} `);
      const levels = Math.floor(indentThatFits(layouts[index], step * entries[index].depth, columns) / step);
      let first = '';
      let rest = '';
      for (let entry = entries[index], level = 0; level < levels; entry = entry.parent as Entry, level++) {
        const below = guide(entry.isLast ? GAP : trunk);
        first = (level > 0 ? below : guide(entry.isLast ? last : branch)) + first;
        rest = below + rest;
      }
      return hang(layouts[index], plainLine(first), plainLine(rest), columns);
    });
  });
}
