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

/** The indexes from `start` to `end` of the items that the other list has too. No other item can be kept. */
function candidatesIn(items: readonly string[], start: number, end: number, others: ReadonlySet<string>): number[] {
  const indexes: number[] = [];
  for (let index = start; index < end; index++) if (others.has(items[index])) indexes.push(index);
  return indexes;
}

/** The changes that turn `before` into `after`, in order. */
export function changesBetween(before: readonly string[], after: readonly string[], mostEdits = MOST_EDITS): Change[] {
  let start = 0;
  let [beforeEnd, afterEnd] = [before.length, after.length];
  while (start < beforeEnd && before[start] === after[start]) start++;
  while (beforeEnd > start && afterEnd > start && before[beforeEnd - 1] === after[afterEnd - 1])
    [beforeEnd, afterEnd] = [beforeEnd - 1, afterEnd - 1];
  const old = candidatesIn(before, start, beforeEnd, new Set(after.slice(start, afterEnd)));
  const fresh = candidatesIn(after, start, afterEnd, new Set(before.slice(start, beforeEnd)));
  const shorter = Math.min(beforeEnd, afterEnd) - start;
  const isUnrelated = shorter > mostEdits && Math.min(old.length, fresh.length) < LEAST_IN_COMMON * shorter;
  const steps = isUnrelated
    ? []
    : diffArrays(
        old.map((index) => before[index]),
        fresh.map((index) => after[index]),
        { maxEditLength: mostEdits },
      );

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
    else for (let step = 0; step < count; step++) keep(old[nextOld++], fresh[nextFresh++]);
  }
  keep(beforeEnd, afterEnd);
  return changes;
}
