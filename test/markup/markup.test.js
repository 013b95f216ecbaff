const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { ansi, format, render } = require('../../lib/index.ts');
const { createMarkup, markup } = require('../../lib/markup/index.ts');
const { holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');

const drawn = async (value) => (await screenOf(render(value, 3))).join('\n');

async function draws(t, table, parse = markup) {
  for (const [source, screen] of Object.entries(table)) t.equal(await drawn(parse(source)), screen, source);
}

t.test('blocks nest and take any spec', async (t) => {
  await draws(t, {
    '{red.bold a {green b} c} d': '<fg=1 bold|a ><fg=2 bold|b><fg=1 bold| c> d',
    '{rgb(255, 131, 0) x}{#f00:00f x}': '<fg=#ff8300|x><fg=#ff0000 bg=#0000ff|x>',
    '{black.White x}{.Red x}{124.251  x}': '<fg=0 bg=15|x><bg=9|x><fg=124 bg=251| x>',
    'a{red\nb}': 'a\n<fg=1|b>',
  });
  t.equal(render(markup`{red x}`, 1), '\x1b[31mx\x1b[39m');
  t.equal(render(markup`{red x}`, 0), 'x');
});

t.test('pairs close by name or by kind, may overlap, and end with their block or the text', async (t) => {
  await draws(t, {
    '{red}a{green}b{/green}c{/red}d': '<fg=1|a><fg=2|b><fg=1|c>d',
    '{red}a{bold}b{/red}c': '<fg=1|a><fg=1 bold|b><bold|c>',
    '{bright.red}{bg.blue}{bold}a{/bright}b{/bg}c{/dim}d': '<fg=9 bg=4 bold|a><bg=4 bold|b><bold|c>d',
    '{white.red}a{/background}b{/blue}c': '<fg=7 bg=1|a><fg=7|b>c',
    '{bright}a{/bright}{red}b{/}c{/}{/bold}': '<bold|a><fg=1|b>c',
    '{red}{bold}a{reset}b': '<fg=1 bold|a>b',
    '{red a{reset}b}{bold {green}c}d': '<fg=1|a>b<fg=2 bold|c>d',
    '{red}{bold a{/red}b}': '<fg=1 bold|ab>',
    '{bold}{red}a{normal}b{default}c': '<fg=1 bold|a><fg=1|b>c',
    '{conceal}a{reveal}b': '<invisible|a>b',
  });
  t.equal(render(markup('{font3}a{fraktur}b{/fraktur}'), 1), '\x1b[13ma\x1b[20mb\x1b[23m\x1b[10m');
});

t.test('braces that open or close nothing are text', async (t) => {
  await draws(t, {
    '\\{red x\\} }': '{red x} }',
    '{red { a: {} } b} {': '<fg=1|{ a: {} } b> {',
    'C:\\dir\\\\{red x}\\\\\\{': 'C:\\dir\\<fg=1|x>\\{',
  });
  t.equal(String(markup`\{a\} \\{red b}\t\x41\u0042\u{1F680}\x7b\`\d`), '{a} \\b\tAB🚀{`\\d');
});

t.test('interpolated values are data', async (t) => {
  t.equal(await drawn(markup`{red ${'{blue x}'}}`), '<fg=1|{blue x}>');
  t.equal(
    format(() => false, markup`${'5%s'}`, 1),
    '5%s 1',
  );
  t.equal(await drawn(markup`{red ${ansi('a').bold}${markup`{blue b}`}${0}}`), '<fg=1 bold|a><fg=4|b><fg=1|0>');
  t.throws(() => markup`{${'red'} x}`, { message: /data and cannot name a style/ });
  holds(t, [textOf(['{', '}', '\\', 'red ', '*', '%s', '\udc00'])], (text) => {
    assert.equal(String(markup`<{bold ${text}}>`), `<${text}>`);
    assert.equal(String(markup(text.replace(/\\/g, '').replace(/[{}]/g, '\\$&'))), text.replace(/\\/g, ''));
  });
});

t.test('a mistake is reported with its line, its column and a suggestion', async (t) => {
  t.throws(() => markup`a\n${'bb'} {bold.rde x}`, {
    name: 'TypeError',
    message: 'Markup at line 2, column 3: Unknown style "rde"; did you mean "red"?',
    line: 2,
    column: 3,
  });
  t.throws(() => markup('a {red {bold x}'), {
    name: 'SyntaxError',
    message: /column 3: "\{red" is never closed; add "\}"/,
  });
  t.throws(() => markup('{red'), SyntaxError);
  t.throws(() => markup('{300 x}'), RangeError);
  t.throws(() => markup('{/blod}'), { message: /did you mean "bold"/ });
  t.throws(() => markup(7), new TypeError('Markup must be a string, not 7'));
  t.throws(() => markup('{red %s}', 'x'), { message: /takes no values/ });
  t.throws(() => markup(Object.assign([], { raw: Array(1026).fill('') })), { message: /1,024 values/ });
});

t.test('on any input it gives a value or an error with a place', async (t) => {
  const pieces = ['{', '}', '{red ', '{bold}', '{/bold}', '{/bg}', '{reset}', '\\', 'a', ' ', '\n', '(', '/'];
  holds(t, [fc.oneof(textOf(pieces), fc.string())], (source) => {
    try {
      assert.equal(typeof render(markup(source), 3), 'string');
    } catch (error) {
      assert.match(error.message, /^Markup at line \d+, column \d+: /);
    }
  });
});

// Quadratic work on these would outlast the test's time limit many times over.
t.test('nesting has the limit of the core, and long sources are read to the end', async (t) => {
  const nested = (depth) => `${'{red '.repeat(depth)}x${'}'.repeat(depth)}`;
  t.equal(String(markup(nested(1000))), 'x');
  t.throws(() => markup(nested(50_000)), { name: 'RangeError', message: /1,000 levels/ });
  const withPatterns = createMarkup({ patternAliases: true });
  for (const [piece, length] of [
    ['{red a}', 1],
    ['{bold}a{/bold}', 1],
    ['{ ', 2],
    ['}', 1],
    ['\\', 1],
    [' *a', 3],
  ]) {
    t.equal(String(withPatterns(piece.repeat(100_000))).length, length * 100_000);
  }
});

t.test('aliases are specs, numbers, other aliases or formats', async (t) => {
  const aliases = {
    pink: 207,
    '^^': 'White.Red',
    alarm: ['^^', 'bold'],
    n: { color: 'blue', padLeft: 4 },
    cell: { color: '3a3acc', backgroundColor: 'pink', underline: true, padRight: 3 },
    wide: 'n.italic',
    plain: {},
  };
  const table = {
    '{pink a}{black.pink b}{alarm c}': '<fg=207|a><fg=0 bg=207|b><fg=15 bg=9 bold|c>',
    '{n 23}{cell}日{/cell}{wide 1}{plain .}': '  <fg=4|23><fg=#3a3acc bg=207 underline|日 >   <fg=4 italic|1>.',
  };
  await draws(t, table, createMarkup({ aliases }));
  t.throws(() => createMarkup({ aliases })('{alram x}'), { message: /did you mean "alarm"/ });
});

t.test('bad options are refused at once', async (t) => {
  t.throws(() => createMarkup({ aliases: { a: 'b.bold', b: { color: 'a' } } }), { message: /cycle: a → b → a/ });
  t.throws(() => createMarkup({ aliases: { a: 'rde' } }), { message: /^Alias "a": Unknown style "rde"/ });
  t.throws(() => createMarkup({ aliases: { a: { colour: 'red' } } }), { message: /not "colour"/ });
  t.throws(() => createMarkup({ aliases: { a: { padLeft: -1 } } }), RangeError);
  for (const options of [
    { aliases: 'a' },
    { aliases: { a: null } },
    { delimiters: ['|', '|'] },
    { pre: 1 },
    { post: 1 },
  ]) {
    t.throws(() => createMarkup(options), TypeError);
  }
});

t.test('patterns apply on request, and never inside data', async (t) => {
  const marked = createMarkup({ patternAliases: true });
  t.equal(String(markup`*a*`), '*a*');
  await draws(
    t,
    { '{red *a _b_*} snake_case_name 2 * 3 * 4': '<fg=1 bold|a ><fg=1 bold underline|b> snake_case_name 2 * 3 * 4' },
    marked,
  );
  t.equal(await drawn(marked`*${'_a_'}* ${'*b*'}`), '<bold|_a_> *b*');
  const own = createMarkup({ patternAliases: { '(\\[[^\\]]+\\])': 'White.blue', '\\d*': 'cyan' } });
  t.equal(await drawn(own`[a] 12 ${34}`), '<fg=15 bg=4|[a]> <fg=6|12> 34');
});

t.test('pre rewrites the source on every call, and post the result', async (t) => {
  let greeting = 'hello';
  const hooked = createMarkup({ pre: (source) => source.replace('hi', greeting), post: (value) => render(value, 1) });
  const greet = () => hooked`{red hi} ${'hi'}`;
  t.equal(greet(), '\x1b[31mhello\x1b[39m hi');
  greeting = 'salut';
  t.equal(greet(), '\x1b[31msalut\x1b[39m hi');
});

t.test("other delimiters read clicolor's spans", async (t) => {
  const angled = createMarkup({
    delimiters: ['<', '>'],
    aliases: { debug: { color: 'cyan' }, n: { color: 'blue', padLeft: 4 } },
  });
  await draws(t, { '<debug>{<n>23</n> \\<of> 1 < 2}</debug>': '<fg=6|{  ><fg=4|23><fg=6| <of> 1 < 2}>' }, angled);
});

t.test('a style can be turned off, text shown only in colour, and a colour called for', async (t) => {
  const shown = async (value) => (await screenOf(render(value, 3)))[0];
  t.equal(await shown(markup`{bold.dim a{~bold b{~dim c}}d}`), '<bold dim|a><dim|b>c<bold dim|d>');
  t.equal(await shown(markup`{blue {red a{~red b}}{~green c}}`), '<fg=1|a><fg=4|bc>');
  t.equal(await shown(markup`a{~bold b}`.bold), '<bold|a>b');
  t.equal(await shown(markup`{fg(96) a}{bg(105).rgb(0.5, 0, 0) b}`), '<fg=96|a><fg=#010000 bg=105|b>');
  t.strictSame([String(markup`a{visible b}`), await shown(markup`a{visible.red b}`)], ['a', 'a<fg=1|b>']);
});

t.test('an alias can refine the built-in style of its own name', async (t) => {
  const aliases = { error: { color: 'error', bold: true }, red: 'red.underline' };
  t.equal(
    await drawn(createMarkup({ aliases })('{error a}{red b}')),
    await drawn(markup('{red.bold a}{red.underline b}')),
  );
  t.throws(() => createMarkup({ aliases: { own: 'own.bold' } })('{own a}'), { message: /cycle: own → own/ });
});
