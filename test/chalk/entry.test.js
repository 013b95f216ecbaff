/** `ttytint/chalk` beside the real packages. A new chalk shows here what is missing. */
const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const chalk = require('../../lib/chalk/index.ts').default;
const { chalk4, chalk5 } = require('../../lib/chalk/swap.ts');
const style = require('../../lib/style/index.ts').default;
const { holds } = require('../helpers/property');

const REAL = { 4: require('chalk4'), 5: require('chalk'), 6: require('chalk6') };
const newest = REAL[6];
const LEVELS = [0, 1, 2, 3];
const instanceOf = (module, level) => new (module.Chalk ?? module.Instance)({ level });

/** The names that an object has or inherits, apart from those of every function. */
function membersOf(object) {
  const isOwn = object !== null && object !== Function.prototype && object !== Object.prototype;
  const names = isOwn ? [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))] : [];
  return names.filter((name) => !/^_|^(?:constructor|template)$/.test(name));
}

t.test('it has every member and export of chalk 4, 5 and 6, and so has the package of the swap', async (t) => {
  for (const [version, real] of Object.entries(REAL))
    for (const ours of [chalk, version === '4' ? chalk4 : chalk5]) {
      const missing = (from, expected) => membersOf(expected).filter((name) => !(name in from));
      t.strictSame([missing(ours, real), missing(ours.red, (real.default ?? real).red)], [[], []], `chalk ${version}`);
    }
  for (const [name, list] of Object.entries(newest)) if (Array.isArray(list)) t.strictSame(chalk[name], list, name);
  t.strictSame(style.underlineColorNames, newest.underlineColorNames);
});

t.test('every name has the bytes of chalk 6 at every level, also in ttytint/style', async (t) => {
  const names = [...newest.modifierNames, ...newest.colorNames, ...newest.underlineColorNames];
  const all = (styler) => names.map((name) => styler[name](`a${styler.underlineCurly.underlineBlue('b')}\nc`));
  for (const level of LEVELS)
    for (const ours of [chalk, chalk4, chalk5, style])
      t.strictSame(all(instanceOf(ours, level)), all(instanceOf(newest, level)));
});

t.test('so has every colour function, on every layer', async (t) => {
  const pairs = LEVELS.map((level) => [instanceOf(chalk, level), instanceOf(newest, level)]);
  const differs = (names, ...args) =>
    pairs.some(([ours, real]) => names.some((name) => ours[name](...args)('x') !== real[name](...args)('x')));
  const [palette, channels] = [
    ['ansi256', 'bgAnsi256', 'underlineAnsi256'],
    ['rgb', 'bgRgb', 'underlineRgb'],
  ];
  const bytes = [...Array(256).keys()];
  t.strictSame(
    bytes.filter((byte) => differs(palette, byte) || differs(channels, byte, byte, byte)),
    [],
  );
  holds(t, [fc.nat(255), fc.nat(255), fc.nat(255)], (...rgb) => !differs(channels, ...rgb), 5000);
  holds(
    t,
    [fc.stringMatching(/^#?[\da-fA-Fxz ]{0,8}$/)],
    (digits) => !differs(['hex', 'bgHex', 'underlineHex'], digits),
  );
});

t.test('the underline colours of ttytint/style are those of chalk 6 in truecolor', async (t) => {
  const [ours, real] = [style, newest].map((module) => instanceOf(module, 3));
  holds(t, [fc.nat(255), fc.nat(255)], (first, second) => {
    const all = (styler) => styler.underlineRgb(first, second, 7).underlineAnsi256(first).underlineHex('#f80')('x');
    assert.equal(all(ours), all(real));
  });
});

t.test("it reads chalk 4's templates, and any other as text", async (t) => {
  const ours = instanceOf(chalk, 1);
  t.equal(ours`{red ${'{x}'}}`, instanceOf(REAL[4], 1)`{red ${'{x}'}}`);
  t.strictSame([ours.bold`{x}`, ours`{rde ${1}}`], [ours.bold('{x}'), '{rde 1}']);
});
