const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { box, list, rule, table, tree } = require('../../lib/blocks/index.ts');
const { hueOf } = require('../../lib/kernel/sgr/lower.ts');
const { BUILT_IN_ROLES } = require('../../lib/core/sgr/roles.ts');
const { toHtml } = require('../../lib/html/index.ts');
const { ansi, defaults, explain, join, render, targetOf } = require('../../lib/index.ts');
const { provide } = require('../../lib/layout/index.ts');
const { Logger, TextTransformer } = require('../../lib/log/index.ts');
const { createMarkup, markup } = require('../../lib/markup/index.ts');
const { printer } = require('../../lib/printer/index.ts');
const style = require('../../lib/style/index.ts').default;
const { theme } = require('../../lib/theme/index.ts');
const { holds } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, terminal, useConsole } = require('../helpers/streams');
const { useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment());

const useTheme = (t, table) => t.teardown(theme(table));
const drawn = (spec, background) => render(ansi('x').color(spec), { level: 3, background });
const shown = (value) => screenOf(render(value, 1));

t.test('a role is resolved when it is drawn, and tables stack and revert in any order', async (t) => {
  const early = ansi('x').color('error.underline');
  t.equal(render(early, 1), render(ansi('x').red.underline, 1));
  const first = theme({ brand: 'blue', error: 'brand.bold', info: undefined });
  const second = theme({ brand: ['green'] });
  t.equal(render(early, 1), render(ansi('x').green.bold.underline, 1));
  first();
  t.strictSame([render(early, 1), drawn('brand')], [render(ansi('x').red.underline, 1), drawn('green')]);
  second();
  t.equal(drawn('brand'), 'x');
  const long = Array.from({ length: 40 }).reduce((value) => value.bold, ansi('x').color('error.muted'));
  t.strictSame(await shown(long), ['<fg=1 bold dim|x>']);
});

t.test('a cycle that a revert uncovers draws plain', async (t) => {
  const reverts = [{ one: 'red', two: 'one' }, { two: 'blue' }, { one: 'two' }].map((table) => theme(table));
  reverts[1]();
  t.equal(drawn('one'), 'x');
  for (const revert of reverts) revert();
});

t.test('a bad table throws with the name, and changes nothing', async (t) => {
  for (const [table, message] of [
    [{ fresh: 'red', a: 'b', b: 'a' }, 'Role "a": The roles form a cycle: a → b → a'],
    [{ heading: { dark: 'red', light: 'tableHead' } }, /cycle: heading → tableHead → heading/],
    [{ fresh: 'eror' }, 'Role "fresh": Unknown style "eror"; did you mean "error"?'],
    [{ fresh: { dark: 'red' } }, /"fresh": A pair needs both/],
    [{ fresh: null }, /"fresh": A style must be/],
    ...['red', 'bgRed', 'orange', 'none', 'bg', 'a.b'].map((name) => [
      { [name]: 'bold' },
      `"${name}" cannot be a role`,
    ]),
    [['red'], /^A theme must be/],
  ]) {
    t.throws(() => theme(table), { message });
  }
  t.throws(() => drawn('fresh'), { message: /^Unknown style "fresh"/ });
});

t.test('a role works wherever a spec does', async (t) => {
  const { out } = useConsole(t);
  const styler = new style.Chalk({ level: 1 }).color('accent');
  t.equal(styler('x'), '\x1b[36mx\x1b[39m');
  useTheme(t, { accent: 'blue' });
  const blue = '\x1b[34mx\x1b[39m';
  defaults({ log: { format: 'accent' } });
  console.log('x');
  const transformer = new TextTransformer({ colorMap: { LOG: 'accent' } });
  new Logger({ timeformat: false, transformer, outputters: { out } }).log('x');
  t.equal(out.take(), `${blue}\n${blue}\n`);
  const values = [markup`{accent x}`, table([['x']], { columns: [{ style: 'accent' }] }), printer('accent').value('x')];
  t.strictSame(
    [styler('x'), `${styler.open}x${styler.close}`, ...values.map((value) => render(value, 1))],
    Array(5).fill(blue),
  );
  t.equal(render(createMarkup({ aliases: { accent: 'red' } })('{accent x}'), 3), drawn('red'), 'an alias wins');
});

t.test('every part that we draw has a role, and the built-in ones use only the terminal’s own colours', async (t) => {
  // No terminal has a faint red or green of its own.
  for (const role of Object.keys(BUILT_IN_ROLES).filter((name) => !/^(?:added|removed)(?:Line|Part)$/.test(name)))
    for (const background of ['dark', 'light']) t.notMatch(drawn(role, background), /[34]8;/, role);
  useTheme(t, { border: 'blue', heading: 'red', marker: 'green', accent: 'magenta', success: 'blue' });
  t.strictSame((await shown(table([{ a: 1 }], { border: 'line' }))).slice(0, 2), [
    '<fg=4|┌───┐>',
    '<fg=4|│> <fg=1|a> <fg=4|│>',
  ]);
  t.equal(
    (await shown(table([{ a: 1 }], { border: 'line', headStyle: 'none', borderStyle: 'dim' })))[1],
    '<dim|│> a <dim|│>',
  );
  t.match(await shown(box('a', { title: 'T' })), ['<fg=4|╭─ ><fg=1|T><fg=4| ─╮>']);
  t.match(await shown(list([tree({ label: 'a', children: ['b'] }), rule()])), [
    '<fg=2|•> a',
    '  <fg=4|└── >b',
    /<fg=4\|─/,
  ]);
  const { tasks, screen } = useTasks(t);
  tasks.add('a').done();
  tasks.add('b', { total: 1 });
  t.match(await screen(), [/^<fg=4\|✔> a/, /^<fg=5\|⠋> b {2}<fg=5\|░/]);
});

t.test('tasks take their own marks, frames and bar, where the target can show them', async (t) => {
  const options = { marks: { done: 'OK', failed: '💥', stopped: undefined }, spinner: ['.', 'o'], bar: '=·' };
  for (const [env, rows] of [
    [{}, ['OK a  0ms', '💥 b  0ms', /^\. {2}c {2}=+·+ /]],
    [{ LANG: 'C.KOI8-R' }, ['OK a  0ms', 'x  b  0ms', /^\. {2}c {2}#+-+ /]],
  ]) {
    await t.test(async (t) => {
      setEnvironment({ NO_COLOR: '1', ...env });
      const { tasks, screen } = useTasks(t, terminal(), options);
      tasks.add('a').done();
      tasks.add('b').fail();
      tasks.add('c', { total: 2, start: 1 });
      t.match(await screen(), rows);
    });
  }
  const { createTasks } = require('../../lib/status/index.ts');
  for (const bad of [{ marks: { ok: 'a' } }, { marks: { done: '\n' } }, { spinner: [] }, { bar: '=' }, { bar: '日本' }])
    t.throws(() => createTasks(bad), { message: new RegExp(Object.keys(bad)[0]) });
});

t.test('TTYTINT_THEME has the last word, and explain reports what it skips', async (t) => {
  useTheme(t, { error: 'blue', brand: 'green' });
  setEnvironment({ TTYTINT_THEME: 'error = magenta.bold;muted=none;;info=brand;path=rde;red=blue;code;heading=title' });
  t.strictSame(
    ['error', 'muted', 'info', 'path', 'heading'].map((role) => drawn(role)),
    ['magenta.bold', 'none', 'green', 'cyan', 'bold'].map((spec) => drawn(spec)),
  );
  t.match(
    explain(terminal()).reason,
    /tty; ignored in TTYTINT_THEME: path=rde: .*red=blue: .*code: .*heading=title: .*cycle/,
  );
});

t.test('the background comes from render, CLITHEME or COLORFGBG, and unknown takes the dark of a pair', async (t) => {
  useTheme(t, { brand: { dark: '#ffd75f', light: '#ffff00' }, heading: 'brand' });
  for (const [env, background] of [
    [{}, undefined],
    [{ COLORFGBG: '0;15' }, 'light'],
    [{ COLORFGBG: '15;default;0' }, 'dark'],
    [{ COLORFGBG: '7;default' }, undefined],
    [{ COLORFGBG: '15;0', CLITHEME: 'light' }, 'light'],
    [{ COLORFGBG: '0;7', CLITHEME: 'auto' }, 'light'],
  ]) {
    setEnvironment(env);
    t.strictSame(
      [targetOf().background, drawn('heading')],
      [background, drawn(background === 'light' ? '#ffff00' : '#ffd75f')],
    );
  }
  t.equal(
    render(box(ansi('x').color('brand')), { level: 3, background: 'dark' }),
    render(box(ansi('x').hex('#ffd75f')), 3),
  );
  t.throws(() => drawn('red', 'white'), { message: /^background must be/ });
});

t.test('one RGB colour moves just enough to read on a known background, and keeps its hue', async (t) => {
  const linear = (channel) => (channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = ([red, green, blue]) =>
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
  const byte = fc.nat(255);
  holds(
    t,
    [fc.tuple(byte, byte, byte), fc.constantFrom('dark', 'light')],
    (rgb, background) => {
      const contrast = (color) => (background === 'dark' ? luminance(color) / 0.05 : 1.05 / luminance(color));
      const revert = theme({ brand: rgb.join() });
      const moved = /2;(\d+);(\d+);(\d+)/.exec(drawn('brand', background)).slice(1).map(Number);
      revert();
      if (contrast(rgb) >= 4.5) assert.deepEqual(moved, rgb);
      else assert.ok(contrast(moved) >= 4.5 && contrast(moved) < 4.65);
      if (Math.max(...moved) - Math.min(...moved) > 30)
        assert.ok(Math.abs(((hueOf(moved) - hueOf(rgb) + 9) % 6) - 3) < 0.06);
    },
    300,
  );
  useTheme(t, { brand: '#ffff00', badge: 'brand.bgBlue' });
  t.strictSame(
    [drawn('brand'), drawn('#ffff00', 'light'), drawn('badge', 'light')],
    [drawn('#ffff00'), drawn('#ffff00'), drawn('#ffff00.bgBlue')],
  );
});

t.test('a page carries both backgrounds, and a fragment the dark of a pair', async (t) => {
  setEnvironment({ CLITHEME: 'light' });
  useTheme(t, { brand: { dark: '#ffd75f.bold', light: 'bg#875f00' } });
  const value = ansi`a ${ansi('<\x1b[2J').color('brand')}`;
  t.equal(toHtml(value), 'a <span style="color:rgb(255,215,95);font-weight:bold">&lt;</span>');
  t.match(
    toHtml(value, { page: true }),
    'a <span style="font-weight:bold;color:light-dark(white,rgb(255,215,95));background-color:light-dark(rgb(135,95,0),transparent)">&lt;</span></pre>',
  );
  let count = 0;
  t.match(
    toHtml(
      provide(0, () => ++count),
      { page: true },
    ),
    '\n1</pre>',
  );
});

t.test('another copy is told the colours and the roles, and an older one is read without roles', async (t) => {
  const DESCRIBE = Symbol.for('ttytint.describe');
  const foreign = (description) => join([Object.create({ [DESCRIBE]: () => description })]);
  useTheme(t, { brand: 'red' });
  const { codesWithRoles, ...older } = ansi('x').color('brand')[DESCRIBE]();
  useTheme(t, { brand: 'blue' });
  t.strictSame(
    [older, { ...older, codesWithRoles }].map((description) => render(foreign(description), 1)),
    ['\x1b[31mx\x1b[39m', '\x1b[34mx\x1b[39m'],
  );
});

t.test('a page with both backgrounds drops the sequences that are no style', async (t) => {
  useTheme(t, { brand: { dark: '#ffd75f', light: '#875f00' } });
  t.match(
    toHtml(ansi('a\x1b[Kb').color('brand'), { page: true }),
    /light-dark[^>]*>a<\/span><span[^>]*>b<\/span><\/pre>/,
  );
});
