/**
 * A value as text with one member on each line. A large object that many members hold is written where it is nearest
 * to the top, so the text grows with the objects and not with the paths to them:
 *
 *     next: [same as children[2]],
 *     parent: [Circular]
 */
import { isObject } from '../../kernel/base/errors';
import type { GraphNode, ObjectGraph } from './object-graph';
import { isCollection, keyText, leafText, type Member, pathText, type Shape } from './shape';

/** Writes one value, and notes whether its text may hide anything. */
export class ValueWriter {
  /** Whether all so far was plain data, of which different values never have the same text. */
  isFaithful = true;
  private readonly graph: ObjectGraph;
  private readonly repeats: ReadonlyMap<GraphNode, GraphNode>;
  private readonly enclosing: GraphNode[] = [];
  private readonly written = new Set<GraphNode>();

  constructor(graph: ObjectGraph, repeats: ReadonlyMap<GraphNode, GraphNode>) {
    this.graph = graph;
    this.repeats = repeats;
  }

  /** `lineBreak` is a line feed and the indent of the line that the value starts on. `member` holds the value. */
  write(value: unknown, lineBreak = '\n', member?: Member): string {
    const node = isObject(value) ? this.graph.nodes.get(value) : undefined;
    const first = node && this.repeats.get(node);
    if (first && (first !== node || first.home?.member !== member || this.written.has(first)))
      return this.nameOf(first);
    if (first) this.written.add(first);
    if (node?.shape) return this.writeShape(node, node.shape, lineBreak);
    if (isObject(value) || typeof value === 'function' || typeof value === 'symbol') this.isFaithful = false;
    const text = isObject(value) && !node ? '[Object]' : leafText(value);
    return text.includes('\n') ? text.replaceAll('\n', lineBreak) : text;
  }

  /** An enclosing object is named by its distance, which stays the same when an item is inserted further up. */
  private nameOf(node: GraphNode): string {
    if (!node.home) return '[Circular]';
    const isEnclosing = this.enclosing[node.depth] === node;
    return isEnclosing ? `[Circular, ${this.enclosing.length - node.depth} up]` : `[same as ${pathText(node.home)}]`;
  }

  private writeShape(node: GraphNode, { open, close, members, isPlain }: Shape, lineBreak: string): string {
    this.isFaithful &&= isPlain;
    if (members.length === 0) return open + close;
    const inner = `${lineBreak}  `;
    this.enclosing.push(node);
    let texts = members.map((member) => this.labelOf(member, inner) + this.write(member.value, inner, member));
    this.enclosing.pop();
    if (isCollection(node.value)) texts = texts.splice(0, node.value.size).sort().concat(texts);
    return open + inner + texts.join(`,${inner}`) + lineBreak + close;
  }

  private labelOf(member: Member, lineBreak: string): string {
    if (member.kind === 'item') return '';
    return member.kind === 'entry' ? `${this.write(member.key, lineBreak, member)} => ` : `${keyText(member.key)}: `;
  }
}
