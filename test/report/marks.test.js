/** How marks are drawn: brackets, shared underlines, windows and the gutter. */
const t = require('tap');
const { render } = require('../../lib/index.ts');
const { code } = require('../../lib/report/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const draw = (source, options, columns = 60, more = {}) =>
  `\n${render(code(source, options), { level: 0, columns, ...more })}`;
const markOf = (source, text, more) => ({
  start: source.indexOf(text),
  end: source.indexOf(text) + text.length,
  ...more,
});

t.test('nested and crossing brackets stay apart', async (t) => {
  const source = 'if (a) {\n  run(1,\n    2);\n}\nend';
  const [outer, inner, crossing] = [source.slice(0, -4), '(1,\n    2)', ';\n}\nend'];
  t.equal(
    draw(source, { marks: [markOf(source, outer, { label: 'outer' }), markOf(source, inner, { label: 'inner' })] }),
    `
1 │ ╭   if (a) {
2 │ │     run(1,
  │ │ ╭──────^
3 │ │ │     2);
  │ │ ╰──────^ inner
4 │ │   }
  │ ╰───^ outer
5 │     end`,
  );
  t.equal(
    draw(source, { marks: [outer, crossing].map((text) => markOf(source, text)) }, 60, { unicode: false }),
    `
1 | ,   if (a) {
2 | |     run(1,
3 | |       2);
  | | ,-------^
4 | | | }
  | \`-|-^
5 |   | end
  |   \`---^`,
  );
});

t.test('marks share a row, and a label with no room hangs from its mark', async (t) => {
  const source = 'let total = count * price;';
  const marks = [
    markOf(source, 'count', { label: 'a number', secondary: true }),
    markOf(source, '*', { label: 'cannot multiply' }),
    markOf(source, 'price', { label: 'a string', secondary: true }),
  ];
  t.equal(
    draw(source, { marks, path: 'a.js' }),
    `
  ╭─ a.js:1:19
1 │ let total = count * price;
  │             ----- ^ ----- a string
  │             │     ╰─ cannot multiply
  │             ╰─ a number`,
  );
  t.match((await screenOf(render(code(source, { marks }), 1)))[1], /<fg=6\|-----> <fg=1 bold\|\^>/);
  t.throws(() => code(source, { marks: [{ start: 0, secondary: 'yes' }] }), /marks\[0\]\.secondary/);
});

t.test('the neighbours of a window scroll with it, and a shared indent goes when room is short', async (t) => {
  const row = (digit) => `${'.'.repeat(60)}${digit}${'.'.repeat(60)}`;
  t.equal(
    draw([1, 2, 3].map(row).join('\n'), { marks: [{ line: 2, column: 61 }] }, 21),
    `
1 │ ….......1.......…
2 │ ….......2.......…
  │         ^
3 │ ….......3.......…`,
  );
  const indented = `${' '.repeat(20)}if (a)\n${' '.repeat(22)}return b;`;
  const marks = [{ line: 2, column: 30 }];
  t.equal(draw(indented, { marks }, 24), '\n1 │ if (a)\n2 │   return b;\n  │          ^');
  t.match(draw(indented, { marks }, 80), `1 │ ${' '.repeat(20)}if`);
  t.match(
    draw(indented, { marks: [{ line: 1, column: 1, length: 2 }] }, 24),
    /1 │ {5}.*\n {2}│ \^\^\n/,
    'a marked one stays',
  );
});

t.test('numbers: false leaves out the gutter', async (t) => {
  const marks = [1, 5].map((line) => ({ line, column: 1 }));
  t.equal(draw('a\nb\nc\nd\ne', { marks, numbers: false, context: 0, path: 'f' }), '\nf:1:1\na\n^\n┆\ne\n^');
  t.equal(draw('a\n  b', { numbers: false }), '\na\n  b');
});

t.test('of two brackets that start together, the longer is outside', async (t) => {
  const marks = [7, 10].map((end) => ({ start: 0, end }));
  t.equal(draw('a(b(\nc)\nd)', { marks }), '\n1 │ ╭ ╭ a(b(\n2 │ │ │ c)\n  │ │ ╰──^\n3 │ │   d)\n  │ ╰────^');
});

t.test('a label that hangs below another mark wraps under its own start', async (t) => {
  const marks = [markOf('a b', 'a', { label: 'the first of the two names' }), markOf('a b', 'b', { label: 'b' })];
  t.equal(draw('a b', { marks }, 24), '\n1 │ a b\n  │ ^ ^ b\n  │ ╰─ the first of the\n  │    two names');
});

t.test('a line with no mark is cut to a single column too', async (t) => {
  t.equal(draw('日本語\nb', { marks: [{ line: 2, column: 1 }] }, 1), '\n?\nb\n^');
});
