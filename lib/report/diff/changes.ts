/**
 * Finds where two lists differ, in bounded time.
 *
 * Myers' algorithm, from the `diff` package, takes time by the square of the number of edits. So it gets as little as
 * possible: the equal items at both ends are cut off, and an item that only one list has is left out, since it is
 * certain to be a change.
 */
import { diffArrays } from 'diff';

/** A stretch in which the lists differ: the items from each `start` up to its `end`. */
export interface Change {
  readonly beforeStart: number;
  readonly beforeEnd: number;
  readonly afterStart: number;
  readonly afterEnd: number;
}

/** With more edits than this, all between the equal ends counts as one change. */
const MOST_EDITS = 2000;
/** Long lists that share less than this part of their items share only blank lines and braces, and count as one change too. */
const LEAST_IN_COMMON = 0.25;

/** The items of one list that the other list has too. */
interface SharedItems {
  /** Where each stands in its list. */
  readonly indexes: number[];
  /** A number for each, which is the same for equal items. Numbers compare faster than texts. */
  readonly ids: number[];
}

function sharedItems(before: readonly string[], after: readonly string[]): [before: SharedItems, after: SharedItems] {
  const idOf = new Map<string, number>();
  const beforeIds = before.map((item, index) => {
    const id = idOf.get(item);
    if (id === undefined) idOf.set(item, index);
    return id ?? index;
  });
  // Most items follow the one that they followed before, and comparing with that saves hashing them.
  let expected = 0;
  const afterIds = after.map((item) => {
    const index = expected < before.length && before[expected] === item ? expected : (idOf.get(item) ?? -1);
    expected = (index < 0 ? expected : index) + 1;
    return index < 0 ? index : beforeIds[index];
  });
  const isShared = new Uint8Array(before.length);
  for (const id of afterIds) if (id >= 0) isShared[id] = 1;
  const pick = (all: readonly number[]): SharedItems => {
    const shared: SharedItems = { indexes: [], ids: [] };
    for (let index = 0; index < all.length; index++) {
      if (all[index] < 0 || !isShared[all[index]]) continue;
      shared.indexes.push(index);
      shared.ids.push(all[index]);
    }
    return shared;
  };
  return [pick(beforeIds), pick(afterIds)];
}

/** The changes that turn `before` into `after`, in order. */
export function changesBetween(before: readonly string[], after: readonly string[], mostEdits = MOST_EDITS): Change[] {
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (start < beforeEnd && before[start] === after[start]) start++;
  for (; beforeEnd > start && afterEnd > start && before[beforeEnd - 1] === after[afterEnd - 1]; afterEnd--)
    beforeEnd--;
  const [inBefore, inAfter] = sharedItems(before.slice(start, beforeEnd), after.slice(start, afterEnd));
  const shorter = Math.min(beforeEnd, afterEnd) - start;
  const isUnrelated =
    shorter > mostEdits && Math.min(inBefore.ids.length, inAfter.ids.length) < LEAST_IN_COMMON * shorter;
  const edits = isUnrelated ? [] : diffArrays(inBefore.ids, inAfter.ids, { maxEditLength: mostEdits });

  // All that lies between two items which stay is a change.
  const changes: Change[] = [];
  let beforeStart = start;
  let afterStart = start;
  const noteItemThatStays = (beforeIndex: number, afterIndex: number): void => {
    if (beforeIndex > beforeStart || afterIndex > afterStart)
      changes.push({ beforeStart, beforeEnd: beforeIndex, afterStart, afterEnd: afterIndex });
    beforeStart = beforeIndex + 1;
    afterStart = afterIndex + 1;
  };
  let nextBefore = 0;
  let nextAfter = 0;
  for (const { added, removed, count } of edits ?? []) {
    for (let item = 0; !added && !removed && item < count; item++)
      noteItemThatStays(start + inBefore.indexes[nextBefore + item], start + inAfter.indexes[nextAfter + item]);
    if (!added) nextBefore += count;
    if (!removed) nextAfter += count;
  }
  noteItemThatStays(beforeEnd, afterEnd);
  return changes;
}
