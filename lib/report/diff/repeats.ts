/**
 * Decides which objects are written once, and elsewhere only named.
 *
 * One side may share an object of which the other has equal copies, as after a trip through JSON. That is no
 * difference, so the decision is made for all objects that read alike, on both sides.
 */
import { isObject } from '../../kernel/base/errors';
import { DEEPEST, type GraphNode, type ObjectGraph } from './object-graph';
import { leafText } from './shape';

/** An object of no more lines is written out wherever it stands. */
const MOST_REPEATED_LINES = 12;

/** Objects that have the same text. An object that leads to a cycle is alone in its group. */
interface Group {
  readonly id: number;
  readonly lines: number;
  isRepeated: boolean;
}

/** For each graph: the objects that are written once, each with the node of its group that is written. */
export function findRepeats(graphs: readonly ObjectGraph[]): Map<GraphNode, GraphNode>[] {
  if (graphs.every(({ isTree }) => isTree)) return graphs.map(() => new Map());
  const byText = new Map<string, Group>();
  let count = 0;

  function groupsIn({ nodes }: ObjectGraph): Map<GraphNode, Group> {
    const groups = new Map<GraphNode, Group>();
    function groupOf(node: GraphNode, depth: number): Group {
      const known = groups.get(node);
      if (known) return known;
      const alone = { id: count++, lines: Infinity, isRepeated: false };
      groups.set(node, alone);
      if (depth > DEEPEST) return alone;
      let lines = 1;
      const textOf = (value: unknown): string => {
        const inner = value === node.value && !node.shape ? undefined : nodes.get(value);
        const group = inner && groupOf(inner, depth + 1);
        const text = group ? `#${group.id}` : isObject(value) && node.shape ? '' : leafText(value);
        lines += group?.lines ?? text.split('\n').length;
        return text;
      };
      const members = node.shape?.members.map(
        ({ key, kind, value }) => `${kind === 'entry' ? textOf(key) : String(key)}\0${textOf(value)}`,
      );
      const text = members ? `${node.shape?.open}\0${members.join('\0')}` : textOf(node.value);
      if (lines === Infinity) return alone;
      const group = byText.get(text) ?? { ...alone, lines };
      byText.set(text, group);
      groups.set(node, group);
      return group;
    }
    for (const node of nodes.values()) groupOf(node, 0).isRepeated ||= node.isRepeated;
    return groups;
  }

  return graphs.map(groupsIn).map((groups, side) => {
    const firsts = new Map<Group, GraphNode>();
    const written = new Map<GraphNode, GraphNode>();
    for (const node of graphs[side].nodes.values()) {
      const group = groups.get(node) as Group;
      if (!group.isRepeated || group.lines <= MOST_REPEATED_LINES) continue;
      if (!firsts.has(group)) firsts.set(group, node);
      written.set(node, firsts.get(group) as GraphNode);
    }
    return written;
  });
}
