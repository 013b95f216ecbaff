/** Asserts that `draw` gives each source its expected text. One with none shows as it is written. */
function cases(t, draw, table) {
  for (const entry of table) {
    const [source, expected] = typeof entry === 'string' ? [entry, entry] : entry;
    t.equal(draw(source), expected, JSON.stringify(source));
  }
}

module.exports = { cases };
