const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { ansi, render } = require('../../../lib/index.ts');
const { memoize } = require('../../../lib/core/base/cache.ts');
const { lowerColor, toRgb } = require('../../../lib/core/sgr/lower.ts');
const { paletteColor, rgbColor } = require('../../../lib/core/sgr/make-color.ts');
const { holds } = require('../../helpers/property');

const opened = (value, level) => /\x1b\[([\d;]*)m/.exec(render(value, level))[1];

t.test('a colour falls back to the nearest that the level has', async (t) => {
  const orange = ansi('x').hex('#ff8700');
  t.strictSame(
    [3, 2, 1].map((level) => opened(orange, level)),
    ['38;2;255;135;0', '38;5;208', '33'],
  );
  t.equal(opened(ansi('x').rgb(128, 128, 128), 2), '38;5;244');
  t.equal(opened(ansi('x').bgAnsi256(196), 1), '101');
  t.equal(opened(ansi('x').ansi256(4), 1), '34');
  t.equal(opened(ansi('x').ansi256(4), 3), '38;5;4');
});

t.test('no palette entry is nearer than the one chosen', async (t) => {
  const byte = fc.integer({ min: 0, max: 255 });
  const palette = Array.from({ length: 240 }, (_, index) => paletteColor(16 + index));
  holds(t, [byte, byte, byte], (...rgb) => {
    const distance = (color) => toRgb(color).reduce((sum, value, index) => sum + (value - rgb[index]) ** 2, 0);
    assert.equal(distance(lowerColor(rgbColor(...rgb), 2)), Math.min(...palette.map(distance)));
  });
});

t.test('a bad colour is refused, and the error quotes it', async (t) => {
  t.throws(() => ansi('x').hex('#12'), { name: 'TypeError', message: /not "#12"/ });
  t.throws(() => ansi('x').hex(() => {}), { name: 'TypeError', message: /not a function/ });
  t.throws(() => ansi('x').hex('f'.repeat(99)), { message: /not "f{60}…"/ });
  t.throws(() => ansi('x').rgb(300, 0, 0), { name: 'RangeError', message: /not 300; did you mean 255\?/ });
  t.throws(() => ansi('x').rgb([1, 2, 3]), { name: 'TypeError', message: /not an array/ });
  t.throws(() => ansi('x').rgb(0, Number.NaN, 0), { name: 'TypeError', message: /green .* not NaN/ });
  t.throws(() => ansi('x').ansi256(1.5), RangeError);
  t.throws(() => render('x', 4), { name: 'RangeError', message: 'level must be an integer from 0 to 3, not 4' });
});

t.test('a cache forgets when it is full, and never holds a long key', async (t) => {
  const computed = [];
  const cached = memoize((key) => computed.push(String(key).slice(0, 1)), 2);
  for (const key of ['a', 'a', 2, 'c', 'a', 'z'.repeat(600), 'z'.repeat(600)]) cached(key);
  t.strictSame(computed, ['a', '2', 'c', 'a', 'z', 'z']);
});
