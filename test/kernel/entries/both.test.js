/** The same tests against the entries of ttytint-core and of ttytint. */
const assert = require('node:assert/strict');
const util = require('node:util');
const fc = require('fast-check');
const t = require('tap');
const { STYLE_NAMES } = require('../../../lib/kernel/sgr/codes.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../../helpers/property');
const { setEnvironment, sink, terminal, useConsole, withStandardStreams } = require('../../helpers/streams');

function load(root, style, auto, stderrOnly) {
  const [ttytint, styler] = [root, style].map((file) => require(`../../../lib/${file}.ts`).default);
  const forms = [auto, stderrOnly].map((file) => require(`../../../lib/${file}.ts`).auto);
  ttytint.restore();
  return { ttytint, style: styler, forms };
}

const PACKAGES = {
  'ttytint-core': load(...['index', 'style', 'auto', 'auto-stderr'].map((name) => `kernel/entries/${name}`)),
  ttytint: load('index', 'style/index', 'auto/index', 'auto/stderr'),
};
const RED = '\x1b[31mx\x1b[39m';

t.beforeEach(() => setEnvironment());

for (const [name, { ttytint, style, forms }] of Object.entries(PACKAGES)) {
  const { ansi, defaults, format, join, levelOf, render, restore, stderr, strip, write } = ttytint;
  const red = ansi('x').red;

  t.test(`${name}: the console decides for each stream, and follows the mode, stderr and restore`, async (t) => {
    const { out, err } = useConsole(t);
    const { log } = console;
    t.equal(ttytint(), ttytint);
    console.log('%s', red, 1);
    console.error(red, { red });
    t.strictSame([out.take(), err.take()], [`${RED} \x1b[33m1\x1b[39m\n`, "x { red: 'x' }\n"]);
    ttytint(() => ttytint.parser(null, null, ['--color']));
    stderr(true);
    console.log(red);
    t.strictSame([ttytint.mode, err.take(), levelOf(err)], ['always', `${RED}\n`, 3]);
    restore();
    t.equal(console.log, log);
  });

  t.test(`${name}: default styles, tables and groups`, async (t) => {
    const { out } = useConsole(t);
    const revert = defaults({ log: { format: 'red', parameters: ['#010203', 'blue'] } });
    console.log('x%s', 'y');
    revert();
    t.equal(out.take(), '\x1b[31mx\x1b[38;2;1;2;3m\x1b[44my\x1b[49m\x1b[39m\x1b[31m\x1b[39m\n');
    console.table([ansi`a${red}`]);
    t.match(strip(out.take()), "'ax'");
  });

  t.test(`${name}: render, format, write, join and strip`, async (t) => {
    t.strictSame([render(red, 1), render(red, terminal()), render(red, { isTTY: false })], [RED, RED, 'x']);
    t.equal(
      withStandardStreams(terminal(), sink(), () => render(red)),
      RED,
    );
    t.strictSame([format('%s', red), format(() => false, '%s', red)], [RED, 'x']);
    t.equal(await write(terminal(), '%s', join([red, null, red], '-')), `${RED}--${RED}`);
    t.strictSame([strip(RED), strip(join([red, red]))], ['x', 'xx']);
    t.throws(() => strip(1), /text must be a string/);
    t.throws(() => render(red, null), /level must be/);
  });

  t.test(`${name}: both forms of auto`, async (t) => {
    const written = forms.map((auto) => {
      const [out, err] = [sink(), terminal()];
      withStandardStreams(out, err, () => {
        auto();
        for (const stream of [out, err]) stream.write(`${red}${style.red('x')}\x1b]8;;u\x07`);
        err.write(red);
        restore();
      });
      return [out.take(), err.take()];
    });
    t.strictSame(written, [
      ['xx', `${RED}${RED}\x1b]8;;u\x07${RED}`],
      ['xx\x1b]8;;u\x07', `xx\x1b]8;;u\x07${RED}`],
    ]);
  });
}

const byte = fc.nat(255);
const step = fc.oneof(
  fc.constantFrom(...STYLE_NAMES).map((name) => (chain) => chain[name]),
  fc.tuple(fc.constantFrom('rgb', 'bgRgb', 'underlineRgb'), byte, byte, byte).map(
    ([name, ...rgb]) =>
      (chain) =>
        chain[name](...rgb),
  ),
  byte.map((index) => (chain) => chain.ansi256(index)),
  fc
    .constantFrom('red.blue', 'bright.red', 'bg.#f80', '*5,2,0', 'Red.bg-green')
    .map((spec) => (chain) => chain.color(spec)),
);
const steps = fc
  .array(step, { maxLength: 3 })
  .map((list) => (start) => list.reduce((chain, next) => next(chain), start));
const text = textOf([...SEQUENCE_PIECES, '%s', '%d', '%j', '%o', '%%'], 6);
const data = fc.oneof(text, fc.constantFrom(1.5, null, [1, 'a'], { a: { b: 1 } }, 1n, new Date(0)));

/** Each value is a function of a package, so that both can make it. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    data.map((plain) => () => plain),
    fc.tuple(tie('value'), steps).map(
      ([inner, chain]) =>
        (ttytint) =>
          chain(ttytint.ansi(inner(ttytint))),
    ),
    fc.tuple(tie('value'), tie('value')).map(
      ([first, second]) =>
        (ttytint) =>
          ttytint.ansi`${first(ttytint)} ${second(ttytint)}`,
    ),
  ),
}));

function assertSame(work) {
  const [small, full] = Object.values(PACKAGES).map((entries) => {
    try {
      return work(entries);
    } catch (error) {
      // `%j` of a BigInt throws in Node too.
      if (!/BigInt/.test(error.message)) throw error;
      entries.ttytint.restore();
      return error.message;
    }
  });
  assert.deepEqual(small, full);
}

t.test('any console call gives the same bytes at each level', async (t) => {
  const { out } = useConsole(t);
  holds(
    t,
    [fc.array(value, { maxLength: 4 }), fc.nat(3), fc.boolean()],
    (values, level, hasDefaults) => {
      setEnvironment({ FORCE_COLOR: String(level) });
      assertSame(({ ttytint }) => {
        const args = values.map((make) => make(ttytint));
        if (hasDefaults) ttytint.defaults();
        else ttytint();
        console.info(...args);
        ttytint.restore();
        return [
          out.take(),
          args.map((argument) => ttytint.render(argument, level)),
          util.inspect(args, { colors: true }),
        ];
      });
    },
    3000,
  );
});

t.test('so does any call of the styler, which has the same members', async (t) => {
  holds(t, [steps, steps, text, fc.nat(3)], (outer, inner, content, level) =>
    assertSame(({ style }) => {
      const styler = new style.Chalk({ level }).extend({ brand: '#f80.bold' });
      return [outer(styler)(inner(styler).bgBrand(content)), styler.style(content, 'red', [1, 2, 3], 'dim')];
    }),
  );
  const namesOf = (object) =>
    object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : [];
  t.doesNotThrow(() => assertSame(({ style }) => new Set(namesOf(style))));
});

t.test('what only ttytint has is an error that names it', async (t) => {
  const { ttytint, style } = PACKAGES['ttytint-core'];
  for (const use of [
    () => ttytint.ansi('x').color('orange'),
    () => ttytint.defaults({ error: { format: 'error' } }),
    () => ttytint.render('x', { columns: 9 }),
    () => style.color('DeepSkyBlue2'),
    () => style.extend({ brand: 'gray07' }),
  ])
    t.throws(use, /in the package ttytint$/);
});
