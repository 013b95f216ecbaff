import { block, layoutOf, painterOf } from '../core/block/block';
import { hang, indentThatFits, stackOf } from '../core/block/hanging';
import type { Line } from '../core/block/layout';
import { checkArea } from '../core/block/limits';
import { roleStyle } from '../core/sgr/roles';
import type { Styled } from '../core/text/styled';
import { memoize } from '../kernel/base/cache';
import { checkList, mismatch, quote } from '../kernel/base/errors';
import { spanOf } from '../kernel/text/span';

/** A node of a tree: a label and its children. */
export interface TreeNode {
  /** Any value, which may be a block. */
  label: unknown;
  /** The child nodes. A leaf may be given as just its label. */
  children?: Iterable<TreeNode | Styled | string | number> | null | undefined;
}

interface Entry {
  readonly label: unknown;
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
  const waiting: { node: unknown; depth: number; isLast: boolean }[] = [{ node: root, depth: 0, isLast: true }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, isLast } = next;
    while (path.length > depth) onPath.delete(path.pop());
    if (isNode(node) && !('label' in node))
      throw new TypeError(mismatch('A node of a tree', 'an object with a label', node));
    const { label, children }: TreeNode = isNode(node) ? node : { label: node };
    if (isNode(node) && onPath.has(node))
      throw new TypeError(`The tree has a cycle: ${quote(String(label))} is among its own children`);
    path.push(node);
    onPath.add(node);
    entries.push({ label, depth, isLast });
    for (const [index, child] of checkList('children', children ?? [])
      .reverse()
      .entries()) {
      waiting.push({ node: child, depth: depth + 1, isLast: index === 0 });
    }
  }
  return entries;
}

/**
 * Returns a block that draws a tree. On a very narrow terminal the guide lines shrink, and then the outer ones are
 * left out.
 */
export function tree(root: TreeNode): Styled {
  if (!isNode(root)) throw new TypeError(mismatch('The root of a tree', 'an object with a label', root));
  const entries = entriesOf(root);
  return block((canvas) => {
    const { branch, last, trunk } = GUIDES[canvas.target.unicode ? 'unicode' : 'ascii'];
    const layouts = entries.map(({ label }) => layoutOf(label, canvas));
    const indentOf = (index: number): number => GAP.length * entries[index].depth;
    const paint = painterOf(roleStyle('border'), canvas);
    const guideLine = (guides: string): Line => ({ text: paint(guides), width: guides.length });
    const guidesIn = memoize((columns: number): { first: string; rest: string }[] => {
      const isRoomy = layouts.every(
        (layout, index) => indentThatFits(layout, indentOf(index), columns) === indentOf(index),
      );
      const step = isRoomy ? GAP.length : NARROW_STEP;
      const guide = (wide: string): string => (isRoomy ? wide : `${wide[0]} `);
      const lastOf = (guides: string, length: number): string =>
        guides.length > length ? guides.slice(guides.length - length) : guides;
      // By depth, the guides below the latest entry. Each extends its parent's, so the work is linear.
      const trunks = [''];
      let area = 0;
      return entries.map(({ depth, isLast }, index) => {
        const indent = step * Math.floor(indentThatFits(layouts[index], step * depth, columns) / step);
        checkArea('tree', (area += indent));
        if (depth === 0) return { first: '', rest: '' };
        trunks[depth] = lastOf(trunks[depth - 1] + guide(isLast ? GAP : trunk), columns);
        return {
          first: lastOf(trunks[depth - 1] + guide(isLast ? last : branch), indent),
          rest: lastOf(trunks[depth], indent),
        };
      });
    });
    return stackOf(layouts, indentOf, (index, columns) => {
      const { first, rest } = guidesIn(columns)[index];
      return hang(layouts[index], guideLine(first), guideLine(rest), columns);
    });
  });
}
