const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { adapt, ansi, render } = require('../../../lib/index.ts');
const { memoize } = require('../../../lib/kernel/base/cache.ts');
const { lowerColor, toRgb } = require('../../../lib/kernel/sgr/lower.ts');
const { paletteColor, rgbColor } = require('../../../lib/kernel/sgr/make-color.ts');
const { holds } = require('../../helpers/property');

const byte = fc.integer({ min: 0, max: 255 });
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

t.test('no palette entry is nearer than the one chosen, unless it is a gray', async (t) => {
  const palette = Array.from({ length: 240 }, (_, index) => paletteColor(16 + index));
  holds(t, [byte, byte, byte], (...rgb) => {
    const distance = (color) => toRgb(color).reduce((sum, value, index) => sum + (value - rgb[index]) ** 2, 0);
    const chosen = distance(lowerColor(rgbColor(...rgb), 2));
    const nearest = palette.toSorted((first, second) => distance(first) - distance(second))[0];
    assert.ok(chosen === distance(nearest) || new Set(toRgb(nearest)).size === 1);
  });
});

t.test('a clear colour keeps its hue among the sixteen', async (t) => {
  const names = ['seagreen', 'steelblue', 'salmon', 'darkkhaki', 'orchid', 'cadetblue', 'slategray'];
  t.strictSame(
    names.map((name) => opened(ansi('x').color(name), 1)),
    ['32', '94', '91', '33', '35', '36', '90'],
  );
  holds(t, [byte, byte, byte], (...rgb) => {
    fc.pre(Math.max(...rgb) - Math.min(...rgb) >= 64);
    const lowered = toRgb(lowerColor(rgbColor(...rgb), 1));
    assert.ok(lowered[rgb.indexOf(Math.max(...rgb))] > 200 && lowered[rgb.indexOf(Math.min(...rgb))] < 100);
  });
});

t.test('text never lowers to the colour of a different background', async (t) => {
  const differ = (text) => {
    const [first, second] = text
      .slice(0, text.indexOf('x'))
      .match(/[34]8;5;\d+|\d+/g)
      .map((code) => code.replace(/^4/, '3').replace(/^10/, '9'));
    assert.notEqual(first, second);
  };
  holds(
    t,
    [byte, byte, byte, fc.integer({ min: 1, max: 40 }), fc.constantFrom(1, 2)],
    (red, green, blue, step, level) => {
      const behind = [red, green, (blue + step) % 256];
      differ(
        render(
          ansi('x')
            .rgb(red, green, blue)
            .bgRgb(...behind),
          level,
        ),
      );
      differ(render(ansi(ansi('x').rgb(red, green, blue)).bgRgb(...behind), level));
      differ(adapt(`\x1b[38;2;${red};${green};${blue};48;2;${behind.join(';')}mx`, level));
    },
  );
  t.equal(render(ansi('x').hex('#4caf50').bgHex('#336699'), 1), '\x1b[32m\x1b[104mx\x1b[49m\x1b[39m');
  t.equal(render(ansi('x').green.bgHex('#4caf50'), 1), '\x1b[32m\x1b[102mx\x1b[49m\x1b[39m');
  t.equal(render(ansi('x').hex('#f00').bgHex('#f00'), 1), '\x1b[91m\x1b[101mx\x1b[49m\x1b[39m', 'as was asked');
});

t.test('a bad colour is refused, and the error quotes it', async (t) => {
  t.throws(() => ansi('x').hex('#12'), { name: 'TypeError', message: /not "#12"/ });
  t.throws(() => ansi('x').hex(() => {}), { name: 'TypeError', message: /not a function/ });
  t.throws(() => ansi('x').hex('f'.repeat(99)), { message: /not "f{60}…"/ });
  t.throws(() => ansi('x').rgb(300, 0, 0), { name: 'RangeError', message: /not 300; did you mean 255\?/ });
  t.throws(() => ansi('x').rgb([1, 2, 3]), { name: 'TypeError', message: /not an array/ });
  t.throws(() => ansi('x').rgb(0, Number.NaN, 0), { name: 'TypeError', message: /green .* not NaN/ });
  for (const bad of ['', 'a', null, true]) t.throws(() => ansi('x').ansi256(bad), TypeError);
  t.throws(() => ansi('x').ansi256(-1), { message: /did you mean 0/ });
  for (const bad of ['#12345', '#12g', '#/00', '#:00', '#@00']) t.throws(() => ansi('x').hex(bad), TypeError);
  t.throws(() => render('x', 4), { name: 'RangeError', message: 'level must be an integer from 0 to 3, not 4' });
});

t.test('a cache forgets when it is full, and never holds a long key', async (t) => {
  const computed = [];
  const cached = memoize((key) => computed.push(String(key).slice(0, 1)), 2);
  for (const key of ['a', 'a', 2, 'c', 'a', 'z'.repeat(600), 'z'.repeat(600)]) cached(key);
  t.strictSame(computed, ['a', '2', 'c', 'a', 'z', 'z']);
});

t.test('a computed colour rounds, a numeric string counts, and an alpha is dropped', async (t) => {
  const x = ansi('x');
  for (const value of [
    x.rgb(135.5, -0.4, '0'),
    x.hex('#8008'),
    x.hex('880000Ff'),
    x.color('rgb(135.5,0,0.2)'),
    x.color('#8000'),
  ]) {
    t.equal(opened(value, 3), '38;2;136;0;0');
  }
  for (const value of [x.ansi256(207.5), x.ansi256('208'), x.color(207.6), x.color('fg(208)')])
    t.equal(opened(value, 3), '38;5;208');
});

t.test('a dark or pale tint keeps its hue, and a gray stays one', async (t) => {
  const lowered = (level) =>
    ['#003800', '#3f0001', '#e6ffec', '#ffebe9', '#282a36', '#f8f8f2'].map((hex) =>
      opened(ansi('x').bgHex(hex), level),
    );
  t.strictSame(lowered(1), ['42', '41', '102', '101', '40', '107']);
  t.strictSame(
    lowered(2),
    [22, 52, 194, 224, 236, 255].map((index) => `48;5;${index}`),
  );
});

t.test("'none' is a spec for no style", async (t) => {
  const style = require('../../../lib/style/index.ts').default;
  t.equal(render(ansi('x').color('none'), 3) + new style.Chalk({ level: 1 }).style('x', 'none'), 'xx');
  t.equal(opened(ansi('x').color(['none', 'red']), 1), '31');
});
