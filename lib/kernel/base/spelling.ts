/** Which known word a mistyped one was meant to be. */

/** A word that needs more edits than this, or more than one for every three letters, is another word. */
const MOST_EDITS = 2;

/** The candidate that is closest to `word`, if any is close. The first wins a tie. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let fewest = MOST_EDITS + 1;
  for (const candidate of candidates) {
    if (Math.abs(word.length - candidate.length) >= fewest) continue;
    const edits = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest && 3 * edits <= Math.max(word.length, candidate.length)) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}

/** The edits that turn `from` into `to`. Swapping two neighbours counts as one, since that is the commonest slip. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        previous[column] + 1,
        current[column - 1] + 1,
        previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? twoBack[column - 2] + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}
