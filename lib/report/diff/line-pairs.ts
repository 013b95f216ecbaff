/**
 * Finds which removed line became which added one. Compared as two texts, a line that was inserted above a changed one
 * would take that one's indent and first words for its own.
 */

/** Some removed lines and some added ones, to be compared with each other. */
type Group = readonly [removed: readonly string[], added: readonly string[]];

/** Every line is held against every other, so a larger change stays one group. */
const MOST_PAIRS = 2500;
/** The share of their words that two lines need in common to be one line, changed. */
const LEAST_ALIKE = 0.5;

const wordsOf = (line: string): Set<string> => new Set(line.slice(0, 1000).match(/[\p{L}\p{N}_]+|\S/gu));

function likenessOf(first: Set<string>, second: Set<string>): number {
  let common = 0;
  for (const word of first) common += Number(second.has(word));
  return common && (2 * common) / (first.size + second.size);
}

/** Splits a change at its most alike pair of lines, and then what is above and below that pair in the same way. */
export function groupLines(removed: readonly string[], added: readonly string[]): Group[] {
  if (removed.length === added.length || removed.length * added.length > MOST_PAIRS) return [[removed, added]];
  const addedWords = added.map(wordsOf);
  let best = { likeness: 0, old: 0, fresh: 0 };
  for (const [old, words] of removed.map(wordsOf).entries()) {
    for (const [fresh, others] of addedWords.entries()) {
      const likeness = likenessOf(words, others);
      if (likeness > best.likeness) best = { likeness, old, fresh };
    }
  }
  const { likeness, old, fresh } = best;
  if (likeness < LEAST_ALIKE) return [[removed, added]];
  return [
    ...groupLines(removed.slice(0, old), added.slice(0, fresh)),
    [[removed[old]], [added[fresh]]],
    ...groupLines(removed.slice(old + 1), added.slice(fresh + 1)),
  ];
}
