const { requireAfresh } = require('../../helpers/afresh');
const { setEnvironment } = require('../../helpers/streams');
const { inspect } = require('node:util');
const t = require('tap');
const { adapt, ansi, format, render } = require('../../../lib/index.ts');
const { STYLE_NAMES } = require('../../../lib/kernel/sgr/codes.ts');
const { deferred } = require('../../../lib/core/text/styled.ts');
const { screenOf } = require('../../helpers/screen');

const drawn = (value) => screenOf(render(value, 3));

t.test('a chain writes one sequence for each attribute, closed in reverse', async (t) => {
  t.equal(render(ansi('x').red, 1), '\x1b[31mx\x1b[39m');
  t.equal(render(ansi('x').red.bright.bg.blue, 1), '\x1b[31m\x1b[1m\x1b[44mx\x1b[49m\x1b[22m\x1b[39m');
  t.equal(render(ansi('x').red.bold, 0), 'x');
  t.equal(render(ansi('').red, 1), '');
});

t.test('every way to name a colour, in any order', async (t) => {
  const x = ansi('x');
  for (const value of [x.bg.red.white, x.white.bgRed, x.color('white.red'), x.white.color(['bg-red'])]) {
    t.strictSame(await drawn(value), ['<fg=7 bg=1|x>']);
  }
  for (const value of [x.hex('f80').bgHex('#00f'), x.rgb(255, 136, 0).bgRgb(0, 0, 255), x.bg.hex('#00f').hex('#f80')]) {
    t.strictSame(await drawn(value), ['<fg=#ff8800 bg=#0000ff|x>']);
  }
  t.strictSame(await drawn(x.ansi256(208).bg.ansi256(17)), ['<fg=208 bg=17|x>']);
  t.strictSame(await drawn(x.gray.bg.redBright), ['<fg=8 bg=9|x>']);
});

t.test('a step of a chain leaves its base as it was', async (t) => {
  const base = ansi('x').red;
  t.not(render(base.bold, 1), render(base, 1));
  t.equal(render(base, 1), '\x1b[31mx\x1b[39m');
});

t.test('the outer style holds again when an inner one ends', async (t) => {
  t.strictSame(await drawn(ansi`a${ansi('b').green}c`.red), ['<fg=1|a><fg=2|b><fg=1|c>']);
  t.strictSame(await drawn(ansi`a${ansi('b').bold}c`.dim), ['<dim|a><bold dim|b><dim|c>']);
  t.strictSame(await drawn(ansi`a${ansi('b').reset}c`.red.bold), ['<fg=1 bold|a>b<fg=1 bold|c>']);
  t.strictSame(await drawn(ansi(ansi('a').green).red.bold), ['<fg=2 bold|a>']);
});

t.test('codes inside a value are adapted, and end with it', async (t) => {
  t.strictSame(await drawn(ansi('a\x1b[32mb\x1b[0mc\x1b[1md\x1b[me').red), [
    '<fg=1|a><fg=2|b><fg=1|c><fg=1 bold|d><fg=1|e>',
  ]);
  t.strictSame(await drawn(ansi('a\x1b[0;32mb').red.bold), ['<fg=1 bold|a><fg=2 bold|b>']);
  t.strictSame(await drawn(ansi`${ansi('\x1b[44ma').red}b`), ['<fg=1 bg=4|a>b']);
  t.equal(render(ansi('\x1b[38;5;196ma\x1b[39m'), 1), '\x1b[91ma\x1b[39m');
  t.equal(render(ansi('\x1b[31ma\x1b[2K\x1b[').bold, 0), 'a\x1b[2K\x1b[');
  t.equal(render(ansi('a\x1b[2K\x1b[\n'), 1), 'a\x1b[2K\x1b[\n');
});

t.test('styles close before each line break and reopen after it', async (t) => {
  t.equal(render(ansi('a\nb\r\nc').red, 1), '\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m\r\n\x1b[31mc\x1b[39m');
  const [first, second] = render(ansi`${ansi('a\x1b[4m\nb').bold}`.red, 1).split('\n');
  t.strictSame(await screenOf(`${first}.`), ['<fg=1 bold|a>.']);
  t.strictSame(await screenOf(second), ['<fg=1 bold underline|b>']);
});

t.test('a link is written when colour is on, and its URL cannot end it', async (t) => {
  t.equal(render(ansi('x').link('http://h/'), 1), '\x1b]8;;http://h/\x1b\\x\x1b]8;;\x1b\\');
  t.equal(render(ansi('x').link(new URL('http://h/')), 0), 'x');
  t.match(render(ansi('x').link('a\x1b\\\x07\x9c é\ud800'), 1), '8;;a%1B\\%07%C2%9C%20%C3%A9%EF%BF%BD\x1b\\x');
  t.throws(() => ansi('x').link(), new TypeError('A link must be a URL, not undefined'));
});

t.test('strings and JSON give the plain value', async (t) => {
  t.equal(`${ansi('x').red}`, 'x');
  t.equal(String(ansi({ a: 1 }).red), '{ a: 1 }');
  t.equal(String(ansi(Object.create(null))), '[Object: null prototype] {}');
  t.equal(String(ansi(new URL('http://h/'))), 'http://h/');
  t.equal(String(ansi(Symbol('s'))), 'Symbol(s)');
  t.equal(render(5, 3), '5');
  t.equal(String(ansi`C:\users ${1}`), 'C:\\users 1');
  t.equal(
    JSON.stringify([ansi('\x1b[1mx').red, ansi(ansi(1)).red, ansi({ a: ansi(null) }), ansi(new Date(0)), ansi`a${1}`]),
    '["x",1,{"a":null},"1970-01-01T00:00:00.000Z","a1"]',
  );
});

t.test('the inspect hook never exceeds the decision', async (t) => {
  const shown = (env) => {
    setEnvironment(env);
    return inspect(ansi('x').hex('#ff8700'), { colors: true });
  };
  t.strictSame([{ NO_COLOR: '1' }, { COLORTERM: '' }].map(shown), ['x', '\x1b[33mx\x1b[39m']);
});

t.test('with hooks off, as in console.dir, a value is one short line', async (t) => {
  t.equal(
    inspect(ansi('a').red, { customInspect: false }),
    "StyledValue { content: 'a', style: Style { sgr: '\\x1B[31m' } }",
  );
});

t.test('a value can be appended to and wrapped without end', async (t) => {
  const steps = Array.from({ length: 50_000 });
  const appended = steps.reduce((value) => ansi`${value}${ansi('b').bold}`, 'a');
  t.ok(render(appended.red, 1) === `\x1b[31ma${'\x1b[1mb\x1b[22m'.repeat(50_000)}\x1b[39m`);
  const wrapped = steps.reduce((value) => ansi(value), '%d');
  t.strictSame(
    [String(wrapped), format(wrapped, 1), String(steps.reduce((value) => ansi`b${ansi(value)}`, '')).length],
    ['%d', '1', 50_000],
  );
});

t.test('whatever a text switches on is off after it, and the outer style holds', async (t) => {
  for (const parameters of [
    '4:',
    '73',
    '38;5:208;1',
    '38;2;1:2:3;4',
    '38;5;300;1',
    '1:2',
    '1;0:1',
    '38;7;1',
    '9'.repeat(40),
  ]) {
    const drawn = render(ansi`${`\x1b[${parameters}ma\nb`}c`.green, 3);
    t.match(drawn, /a[^\n]*\x1b\[0m[^\n]*\n.*b.*\x1b\[0m/, parameters);
    t.match((await screenOf(`${drawn}d`))[1], /(?:<fg=2\|b?c>)d$/, parameters);
  }
  t.equal(render(ansi('\x1b[75ma'), 1), '\x1b[75ma');
  t.equal(render(ansi('\x1b[38;5:208;1ma'), 1), '\x1b[33;1ma\x1b[22m\x1b[0m\x1b[39m');
});

t.test('inspect shows the value, styled when colours are on', async (t) => {
  setEnvironment();
  t.equal(inspect(ansi('x').red), 'x');
  t.equal(inspect(ansi('x').red, { colors: true }), '\x1b[31mx\x1b[39m');
  t.equal(inspect({ a: ansi('x').red, b: ansi({ c: 1 }).red }), "{ a: 'x', b: { c: 1 } }");
  t.equal(inspect([ansi(1).blue], { colors: true }), '[ \x1b[34m1\x1b[39m ]');
});

t.test('values nest 1,000 deep and no deeper', async (t) => {
  for (const wrap of [(v) => ansi(v).red, (v) => ansi`${v}`.bold, (v) => deferred((show) => show(v))]) {
    const nest = (depth) => Array.from({ length: depth }).reduce(wrap, 'x');
    t.equal(String(nest(1000)), 'x');
    for (const depth of [1001, 50_000]) {
      t.throws(() => render(nest(depth), 1), new RangeError('Styled values cannot nest more than 1,000 levels deep'));
    }
  }
  t.throws(
    () =>
      format(
        Array.from({ length: 1001 }).reduce((v) => ansi(v).red, 'x'),
        1,
      ),
    RangeError,
  );
});

t.test('endless chains stay short and right', async (t) => {
  let value = ansi('x');
  for (let step = 0; step < 5000; step++) value = value[STYLE_NAMES[(step * step) % STYLE_NAMES.length]];
  t.ok(render(value, 1).length < 400);
  t.strictSame(await drawn(value.reset.red.bold), ['<fg=1 bold|x>']);
});

t.test('a second copy of the package renders our values', async (t) => {
  const copy = requireAfresh('index.ts').default;
  t.not(copy.ansi, ansi);
  const value = ansi`${ansi('\x07').safe.red}${deferred((show) => show(ansi(1).bold))}`;
  t.equal(copy.render(value, 1), '\x1b[31m\\x07\x1b[39m\x1b[1m1\x1b[22m');
});

t.test('a value of 0.1.0 draws itself through its inspect hook, unless that would change its text', async (t) => {
  const { Value } = require('../../slow/0.1.0/copy.js');
  const value = new Value({ value: 'x' }, 'red');
  t.equal(adapt(value, 1), '\x1b[31mx\x1b[39m');
  t.equal(adapt(Object.assign(value, { toString: () => 'own' }), 1), 'own');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  t.throws(() => adapt({ __proto__: proxy }, 1), { message: /must be a string/ });
});

t.test('the kinds and colours of underline are on the chain and in the spec', async (t) => {
  const x = ansi('x');
  for (const [chained, spec, ...opened] of [
    [x.underlineCurly, 'underlineCurly', '4:3', '4:3', '4:3'],
    [x.underlineRedBright, 'underlineRedBright', '58;5;9', '58;5;9', '58;5;9'],
    [x.underlineHex('#ff8700'), 'underlineHex(#ff8700)', '58;5;3', '58;5;208', '58;2;255;135;0'],
    [x.underlineRgb(255, 165, 0), 'underlineOrange', '58;5;3', '58;5;214', '58;2;255;165;0'],
    [x.underlineAnsi256(196), 'underline196', '58;5;9', '58;5;196', '58;5;196'],
  ])
    for (const value of [chained, x.color(spec)])
      t.strictSame(
        [0, 1, 2, 3].map((level) => render(value, level)),
        ['x', ...opened.map((open) => `\x1b[${open}mx\x1b[${open === '4:3' ? 24 : 59}m`)],
        spec,
      );
  t.equal(render(x.color('underlineRed.blue'), 1), '\x1b[58;5;1m\x1b[34mx\x1b[39m\x1b[59m', 'blue is no second colour');
  t.throws(() => x.color('underlineCurli'), /did you mean "underlineCurly"/);
});

t.test('a program that took such a name for itself keeps it', async (t) => {
  t.teardown(require('../../../lib/theme/index.ts').theme({ underlineRed: 'bold' }));
  t.equal(render(ansi('x').color('underlineRed'), 1), '\x1b[1mx\x1b[22m');
  const { Chalk } = require('../../../lib/style/index.ts').default;
  t.equal(new Chalk({ level: 1 }).extend({ underlineRed: 'bold' }).underlineRed('x'), '\x1b[1mx\x1b[22m');
});
