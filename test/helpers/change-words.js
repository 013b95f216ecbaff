/** Names the changes that `watchChanges` finds as docs/safety.md does, so that the two can be compared. */

/**
 * The sorted words for `changes`, leaving out those that match `ignored`. `words` has the pattern of each word.
 * A change that has no word keeps its own name, and so fails the comparison.
 */
function wordsFor(changes, words, ignored) {
  const wordFor = (change) => Object.keys(words).find((word) => words[word].test(change)) ?? change;
  return [...new Set(changes.filter((change) => !ignored.test(change)).map(wordFor))].sort();
}

module.exports = { wordsFor };
