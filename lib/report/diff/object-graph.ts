/** The objects that a value reaches, each read once, however many paths lead to it. */
import { isObject } from '../../kernel/base/errors';
import { hasOwnText, isCollection, type Shape, type Step, shapeOf } from './shape';

/** Objects that are further from the outermost one are not read. */
export const DEEPEST = 64;
/** A getter can make new objects without end. */
export const MOST_OBJECTS = 1_000_000;
const LARGE_COLLECTION = 32;

/** One object. */
export interface GraphNode {
  readonly value: object;
  /** It is missing for an object that is written as a whole. */
  readonly shape: Shape | undefined;
  /** The shortest way to it, which is where it is written in full. */
  readonly home: Step | undefined;
  readonly depth: number;
  /** Whether more than one member holds it. */
  isRepeated: boolean;
}

/** The graph of one value. */
export class ObjectGraph {
  /** Nearest first. */
  readonly nodes = new Map<unknown, GraphNode>();
  readonly root: unknown;
  /** Whether one path leads to each object. */
  isTree = true;
  /** Whether it has a large Set or Map, whose members Node would compare each with each. */
  hasLargeCollection = false;

  constructor(root: unknown) {
    this.root = root;
    this.reach(root, undefined, 0);
    // The loop also takes the nodes that it adds.
    for (const { shape, home, depth } of this.nodes.values()) {
      for (const member of shape?.members ?? []) {
        if (isObject(member.key)) this.reach(member.key, { member, before: home }, depth + 1);
        if (isObject(member.value)) this.reach(member.value, { member, before: home }, depth + 1);
      }
    }
  }

  private reach(value: unknown, home: Step | undefined, depth: number): void {
    if (!isObject(value)) return;
    const known = this.nodes.get(value);
    if (known) {
      known.isRepeated = true;
      this.isTree = false;
    } else if (depth < DEEPEST && this.nodes.size < MOST_OBJECTS) {
      const shape = hasOwnText(value) ? undefined : shapeOf(value);
      this.hasLargeCollection ||= shape !== undefined && isCollection(value) && value.size > LARGE_COLLECTION;
      this.nodes.set(value, { value, shape, home, depth, isRepeated: false });
    }
  }
}
