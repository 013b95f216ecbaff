const assert = require('node:assert/strict');
const real5 = require('chalk');
const real4 = require('chalk4');
const fc = require('fast-check');
const t = require('tap');
const { chalk4, chalk5 } = require('../../lib/chalk/swap.ts');
const ttytint = require('../../lib/index.ts').default;
const { seeded, holds, textOf } = require('../helpers/property');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

const NAMES = [...real5.modifierNames.filter((name) => name !== 'overline'), ...real5.colorNames, 'visible'];
const PAIRS = { 4: [chalk4.Instance, real4.Instance], 5: [chalk5.Chalk, real5.Chalk] };
const level = fc.constantFrom(0, 1, 2, 3);
const byte = fc.nat(255);
const chain = fc.array(fc.constantFrom(...NAMES), { maxLength: 3 });
const follow = (instance, names) => names.reduce((styler, name) => styler[name], instance);

/** What ours and the real one make of `use`; undefined where the real one throws. */
function both(version, at, use) {
  const [ours, real] = PAIRS[version].map((Instance) => new Instance({ level: at }));
  let expected;
  try {
    expected = use(real);
  } catch {
    return [];
  }
  return [use(ours), expected];
}

t.beforeEach(() => setEnvironment());

for (const version of [4, 5]) {
  t.test(`chalk ${version}: the same bytes for names, nesting, line breaks and any arguments`, async (t) => {
    const values = fc.array(
      fc.oneof(
        textOf(['a', '\n', '\r\n', '\x1b[39m', '\x1b[22m', '\x1b[0m'], 4),
        fc.constantFrom(null, undefined, 0, [1, 2], {}),
      ),
      { maxLength: 3 },
    );
    holds(t, [level, chain, chain, values], (at, outer, inner, args) => {
      const [ours, real] = both(version, at, (chalk) => follow(chalk, outer)(follow(chalk, inner)(...args), ...args));
      assert.equal(ours, real);
    });
  });

  t.test(`chalk ${version}: the same truecolor`, async (t) => {
    holds(t, [byte, byte, byte, textOf([...'#0123456789abcdefABz'], 9)], (red, green, blue, digits) => {
      const [ours, real] = both(
        version,
        3,
        (chalk) => chalk.rgb(red, green, blue).bgHex(digits)('x') + (version === 5 ? chalk.hex(red << 8)('x') : ''),
      );
      assert.equal(ours, real);
    });
  });

  t.test(`chalk ${version}: nothing throws where it does not`, async (t) => {
    const models = [
      'rgb',
      'bgRgb',
      'hex',
      'underlineHex',
      'underlineRgb',
      'ansi256',
      'keyword',
      'hsl',
      'hsv',
      'bgHwb',
      'ansi',
      'bgAnsi',
    ];
    const junk = fc.oneof(
      fc.double(),
      fc.integer({ min: -400, max: 400 }),
      fc.constantFrom('red', '12', '', null, undefined, [1, 2, 3], Object.create(null)),
    );
    holds(
      t,
      [level, fc.constantFrom(...models), fc.array(junk, { maxLength: 4 })],
      (at, model, args) => {
        const [ours = 'x'] = both(version, at, (chalk) => chalk[model](...args)('x'));
        assert.match(ours, /^(?:\x1b\[[\d;]+m)?x(?:\x1b\[\d+m)?$/);
      },
      3000,
    );
  });
}

t.test('the colour models of chalk 4', async (t) => {
  const keywords = Object.keys(require('color-name').default);
  holds(
    t,
    [
      fc.constantFrom('hsl', 'hsv', 'hwb', 'bgHsl'),
      fc.nat(360),
      fc.nat(100),
      fc.nat(100),
      fc.constantFrom(...keywords),
    ],
    (model, hue, first, second, keyword) => {
      const [ours, real] = both(4, 3, (chalk) => chalk[model](hue, first, second)('x') + chalk.keyword(keyword)('x'));
      assert.equal(ours, real);
    },
  );
  const chalk = new chalk4.Instance({ level: 3 });
  t.strictSame(
    [chalk.ansi(31)('x'), chalk.bgAnsi(93)('x'), chalk.rgb(300, -1, Object.create(null))('x')],
    [chalk.red('x'), chalk.bgYellowBright('x'), chalk.hex('f00')('x')],
  );
});

t.test('the templates of chalk 4', async (t) => {
  const starts = [
    '{red ',
    '{bold.blue\t',
    '{~red ',
    '{~bold ',
    '{visible ',
    '{dim\n',
    '{rgb(1, 2,3).underline ',
    "{keyword('orange') ",
    '{bgHex("#f80") ',
  ];
  const pieces = [
    ...starts,
    '}',
    '}',
    '}',
    '{',
    '{a',
    ' ',
    'x',
    '\n',
    '\\',
    '\\\\',
    '\\{',
    '\\}',
    '\\n',
    '\\e',
    '\\x7b',
    '\\u{1f600}',
    '\\u00e9',
    '\\q',
  ];
  let compared = 0;
  holds(
    t,
    [
      fc.constantFrom(0, 3),
      chain,
      textOf(pieces, 5),
      textOf(['red', '{', '}', '\\', 'v'], 2),
      textOf(pieces, 4),
      fc.nat(3),
    ],
    (at, names, before, value, after, closers) => {
      const strings = Object.assign([before, after], { raw: [before, after + '}'.repeat(closers)] });
      const [ours, real] = both(4, at, (chalk) => follow(chalk, names)(strings, value));
      assert.equal(ours, real);
      if (real !== undefined) compared++;
    },
    8000,
  );
  t.ok(compared > seeded(8000).numRuns / 8);
  const chalk = new chalk4.Instance({ level: 1 });
  t.equal(chalk`{${'red'} x}`, chalk.red('x'));
  t.throws(() => chalk`{rde x}`, { message: 'Unknown Chalk style: rde' });
  t.throws(() => chalk`{red x`, { name: 'SyntaxError', message: /^"{red" is never closed/ });
  t.equal(chalk`} {red x} {y}`, `} ${chalk.red('x')} {y}`, 'a brace that ends no block is text');
  t.equal(chalk5`{red x}`, '{red x}', 'chalk 5 has none');
});

t.test('both follow the one decision, for each stream', async (t) => {
  withStandardStreams(sink(), terminal(), () => {
    for (const chalk of [chalk4, chalk5]) {
      t.strictSame(
        [chalk.red('x'), chalk.supportsColor, chalk.stderr.red('x'), chalk.stderr.supportsColor.level],
        ['x', false, '\x1b[31mx\x1b[39m', 3],
      );
    }
    ttytint.mode = 'always';
    t.strictSame(
      [chalk4.red('x'), new chalk5.Chalk().level, chalk5.supportsColorStderr.has16m],
      ['\x1b[31mx\x1b[39m', 3, true],
    );
  });
});

t.test('what chalk lets a program assign, it may', async (t) => {
  const chalk = new chalk4.Instance({ level: null });
  t.strictSame(
    [chalk.level, ...[9, true, 'no'].map((value) => Object.assign(chalk, { level: value }).level)],
    [0, 3, 1, 0],
  );
  t.equal(Object.assign(chalk4, { supportsColor: 7, style: 1 }).supportsColor, 7);
  t.throws(() => new chalk5.Chalk({ level: 4 }), { message: 'The `level` option should be an integer from 0 to 3' });
});
