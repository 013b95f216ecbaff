/** Which items of two lists differ, found in bounded time. */
import { diffArrays } from 'diff';

/** A stretch in which the lists differ: the items from each `start` up to its `end`. */
export interface Change {
  readonly beforeStart: number;
  readonly beforeEnd: number;
  readonly afterStart: number;
  readonly afterEnd: number;
}

/** The search takes time by the square of the edits. Past this many, all between the common ends is one replacement. */
const MOST_EDITS = 2000;
/** So it is where long lists have less than this share in common, which is then blank lines and braces by chance. */
const LEAST_IN_COMMON = 0.25;

/** The items of one list that the other has too: their indexes, and a number that equal items share. */
interface Candidates {
  readonly indexes: number[];
  readonly keys: number[];
}

/** The candidates of both lists, of which no other item can be kept. Numbers compare faster than texts. */
function candidatesIn(before: readonly string[], after: readonly string[]): Candidates[] {
  const keyOf = new Map<string, number>();
  const beforeKeys = before.map((item, index) => {
    const key = keyOf.get(item);
    if (key === undefined) keyOf.set(item, index);
    return key ?? index;
  });
  const afterKeys = after.map((item) => keyOf.get(item) ?? -1);
  const isShared = new Uint8Array(before.length);
  for (const key of afterKeys) if (key >= 0) isShared[key] = 1;
  return [beforeKeys, afterKeys].map((all) => {
    const candidates: Candidates = { indexes: [], keys: [] };
    all.forEach((key, index) => {
      if (key < 0 || !isShared[key]) return;
      candidates.indexes.push(index);
      candidates.keys.push(key);
    });
    return candidates;
  });
}

/** The changes that turn `before` into `after`, in order. */
export function changesBetween(before: readonly string[], after: readonly string[], mostEdits = MOST_EDITS): Change[] {
  let start = 0;
  let [beforeEnd, afterEnd] = [before.length, after.length];
  while (start < beforeEnd && before[start] === after[start]) start++;
  while (beforeEnd > start && afterEnd > start && before[beforeEnd - 1] === after[afterEnd - 1])
    [beforeEnd, afterEnd] = [beforeEnd - 1, afterEnd - 1];
  const [old, fresh] = candidatesIn(before.slice(start, beforeEnd), after.slice(start, afterEnd));
  const shorter = Math.min(beforeEnd, afterEnd) - start;
  const isUnrelated = shorter > mostEdits && Math.min(old.keys.length, fresh.keys.length) < LEAST_IN_COMMON * shorter;
  const steps = isUnrelated ? [] : diffArrays(old.keys, fresh.keys, { maxEditLength: mostEdits });

  const changes: Change[] = [];
  let [beforeStart, afterStart] = [start, start];
  const keep = (inBefore: number, inAfter: number): void => {
    if (inBefore > beforeStart || inAfter > afterStart)
      changes.push({ beforeStart, beforeEnd: inBefore, afterStart, afterEnd: inAfter });
    beforeStart = inBefore + 1;
    afterStart = inAfter + 1;
  };
  let [nextOld, nextFresh] = [0, 0];
  for (const { added, removed, count } of steps ?? []) {
    if (added) nextFresh += count;
    else if (removed) nextOld += count;
    else
      for (let step = 0; step < count; step++) keep(start + old.indexes[nextOld++], start + fresh.indexes[nextFresh++]);
  }
  keep(beforeEnd, afterEnd);
  return changes;
}
