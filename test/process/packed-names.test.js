const t = require('tap');
const built = require('../../dist/index.js');
const { cssColors, xtermColors } = require('../../lib/core/sgr/color-names.ts');
const source = require('../../lib/index.ts');

t.test('each colour name means in the built package what it means in the source', async (t) => {
  const names = [...cssColors().keys(), ...xtermColors().keys()];
  const drawnBy = ({ ansi, render }) => names.map((name) => render(ansi(name).color(name), 3));
  t.ok(names.length > 340);
  t.strictSame(drawnBy(built), drawnBy(source));
});
