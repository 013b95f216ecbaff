/** Walks two values side by side, to learn whether they differ, and where they do so though their text is the same. */
import { attempt } from '../../kernel/base/attempt';
import { isObject } from '../../kernel/base/errors';
import { util } from '../../kernel/host/runtime';
import { DEEPEST, MOST_OBJECTS } from './object-graph';
import { hasOwnText, leafText, type Member, pathText, type Shape, type Step, shapeOf } from './shape';

const MOST_NOTES = 10;
/** Where items have moved, every object of one side could meet every object of the other. */
const MOST_PARTNERS = 4;

/** Two values at the same place. */
interface Pair {
  readonly way: Step | undefined;
  readonly before: unknown;
  readonly after: unknown;
  /** How many levels below it the diff has text for. Below 0, nothing that differs here shows. */
  readonly shownLevels: number;
}

/** Whether Node takes two values for equal. Those that it cannot compare are not. */
export function areEqual(before: unknown, after: unknown): boolean {
  return Object.is(before, after) || attempt(() => util().isDeepStrictEqual(before, after)) === true;
}

const briefText = (value: unknown): string => leafText(value).replace(/\s*\n\s*/g, ' ');
const levelText = ({ open, members }: Shape): string =>
  open + members.map(({ key, value }) => [key, value].map((part) => (isObject(part) ? '' : leafText(part)))).join();

/** One walk. It meets each object a few times at most, where Node's comparison follows every path. */
export class PairWalk {
  differs = false;
  /** Whether each object has met one object of the other side, and no limit was reached. */
  isExact = true;
  private readonly found: string[] = [];
  private untold = 0;
  private readonly partners = new Map<unknown, unknown[]>();
  private readonly met = new Set<unknown>();
  private readonly waiting: Pair[];
  private readonly areTrees: boolean;

  constructor(before: unknown, after: unknown, areTrees: boolean) {
    this.areTrees = areTrees;
    this.waiting = [{ way: undefined, before, after, shownLevels: DEEPEST }];
    // The loop also takes the pairs that it adds, so no value is too deep.
    for (const pair of this.waiting) if (this.met.size < MOST_OBJECTS) this.visit(pair);
    this.isExact &&= this.met.size < MOST_OBJECTS;
  }

  /** A sentence for each of the first places that the text does not show, and for what was left out. */
  get notes(): string[] {
    const notes = [...this.found];
    if (this.untold > 0) notes.push(`the values differ unseen in ${this.untold} more places`);
    if (this.met.size >= MOST_OBJECTS) notes.push('only the first 1,000,000 objects were compared');
    return notes;
  }

  private visit(pair: Pair): void {
    const { before, after } = pair;
    if (!isObject(before) || !isObject(after)) {
      this.compareLeaves(pair);
      return;
    }
    if (!this.isNewPair(before, after)) return;
    const old = shapeOf(before);
    const fresh = shapeOf(after);
    // Members that sort alike may match in another order than ours, which in a tree Node finds.
    if (this.areTrees && old?.hasTies && areEqual(before, after)) return;
    if (!old || !fresh) {
      this.compareLeaves(pair);
      return;
    }
    const isOwnText = hasOwnText(before) || hasOwnText(after);
    const shownLevels = isOwnText && leafText(before) === leafText(after) ? 0 : pair.shownLevels;
    const hasSameKeys = this.pairMembers({ ...pair, shownLevels }, old.members, fresh.members);
    const isSameClass = Object.getPrototypeOf(before) === Object.getPrototypeOf(after);
    if (hasSameKeys && isSameClass && old.open === fresh.open) return;
    this.differs = true;
    if (shownLevels <= 0 || levelText(old) === levelText(fresh))
      this.note(pair, `read alike, but ${isSameClass ? 'are not equal' : 'have different prototypes'}`);
    else if (!isSameClass && before.constructor?.name === after.constructor?.name)
      this.note(pair, 'have different classes with one name');
  }

  private isNewPair(before: object, after: object): boolean {
    const partners = this.partners.get(before) ?? [];
    if (partners.includes(after)) return false;
    this.isExact &&= partners.length === 0 && !this.met.has(after);
    if (partners.length >= MOST_PARTNERS && this.met.has(after)) return false;
    this.partners.set(before, [...partners.slice(1 - MOST_PARTNERS), after]);
    this.met.add(after);
    return true;
  }

  /** Adds the members that both objects have, and tells whether those are all. */
  private pairMembers({ way, shownLevels }: Pair, old: readonly Member[], fresh: readonly Member[]): boolean {
    const add = (member: Member, before: unknown, after: unknown): unknown =>
      Object.is(before, after) ||
      this.waiting.push({ way: { member, before: way }, before, after, shownLevels: shownLevels - 1 });
    let byKey: Map<unknown, Member> | undefined;
    let paired = 0;
    for (const [index, member] of old.entries()) {
      const { key, kind } = member;
      const isInPlace = fresh[index]?.key === key || (isObject(key) && isObject(fresh[index]?.key));
      const other = isInPlace ? fresh[index] : (byKey ??= new Map(fresh.map((each) => [each.key, each]))).get(key);
      if (other?.kind !== kind) continue;
      paired++;
      add(member, key, other.key);
      add(member, member.value, other.value);
    }
    return paired === old.length && paired === fresh.length;
  }

  private compareLeaves(pair: Pair): void {
    const { before, after, shownLevels } = pair;
    const areObjects = isObject(before) && isObject(after);
    if (areObjects ? areEqual(before, after) : Object.is(before, after)) return;
    this.differs = true;
    const isShown = shownLevels >= Number(areObjects);
    if (isShown && typeof before !== typeof after) return;
    const [old, fresh] = [before, after].map(briefText);
    if (old === fresh)
      this.note(pair, `read alike, but are ${areObjects ? 'not equal' : `different ${typeof before}s`}`);
    else if (!isShown) this.note(pair, `differ, which their text does not show: ${old} and ${fresh}`);
  }

  private note({ way }: Pair, finding: string): void {
    if (this.found.length < MOST_NOTES) this.found.push(`the values${way ? ` at ${pathText(way)}` : ''} ${finding}`);
    else this.untold++;
  }
}
