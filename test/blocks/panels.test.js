const t = require('tap');
const { block, box, cell, sideBySide, table } = require('../../lib/blocks/index.ts');
const { ansi, render } = require('../../lib/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');
const STARS = {
  topLeft: '1',
  top: '^',
  topRight: '2',
  left: '<',
  right: '>',
  bottomLeft: '3',
  bottom: 'v',
  bottomRight: '4',
};

t.test('blocks side by side fill the width, end at one height, and stack when they must', async (t) => {
  const boxes = [box('one two\nthree'), ansi(box('four')).red];
  t.strictSame(lines(sideBySide(boxes, { gap: 1 }), 25), [
    '╭──────────╮ ╭──────────╮',
    '│ one two  │ │ four     │',
    '│ three    │ │          │',
    '╰──────────╯ ╰──────────╯',
  ]);
  t.equal(lines(sideBySide(boxes, { ratio: [2, 1] }), 29)[0], '╭────────────────╮  ╭───────╮');
  t.equal(lines(sideBySide(boxes))[0], '╭─────────╮  ╭──────╮');
  t.strictSame(lines(sideBySide([...boxes, 'a']), 12).slice(3), [
    '╰──────────╯',
    '╭──────────╮',
    '│ four     │',
    '╰──────────╯',
    'a',
  ]);
  t.strictSame(lines(sideBySide(['a', 'b\nc', box('d', { margin: 1 })]), 15).slice(0, 2), ['a   b', '    c    ╭───╮']);
  t.match(render(sideBySide(boxes), 1), '\x1b[31m╰──────╯');
  t.equal(lines(box(sideBySide(['ab', 'cd'])), 7)[2], '│ cd │');
  for (const ratio of [[1], [1, 0]])
    t.throws(() => sideBySide(boxes, { ratio }), /ratio must be a number above 0 for each of the 2 blocks/);
});

t.test('a box has a margin, a position, a height, a footer and a full width', async (t) => {
  t.strictSame(lines(box('a', { margin: [1, 2], height: 4, footer: 'f', position: 'right' }), 12), [
    '',
    '   ╭─────╮',
    '   │ a   │',
    '   │     │',
    '   ╰─ f ─╯',
    '',
  ]);
  t.strictSame(
    [8, Infinity].map((columns) => lines(box('a', { width: 'full', position: 'center' }), columns)[1]),
    ['│ a    │', '│ a │'],
  );
  t.strictSame(lines(box('a\nb', { footer: 'long', height: 1, margin: 9 }), 8).slice(9, -9), [
    '╭──────╮',
    '│ a    │',
    '│ b    │',
    '│ long │',
    '╰──────╯',
  ]);
  t.equal(lines(box(box('word', { margin: [0, 1] }), { border: 'none', padding: 0 }), 8)[1], '│ word │');
  for (const background of ['blue', 'bgBlue'])
    t.equal((await screenOf(render(box(ansi('a').red, { background }), 1)))[1], '│<bg=4| ><fg=1 bg=4|a><bg=4| >│');
  t.equal((await screenOf(render(box('a', { background: 'white.bgRed' }), 1)))[1], '│<fg=7 bg=1| a >│');
});

t.test('more borders, and one of your own', async (t) => {
  t.strictSame(
    ['double', 'bold'].map((border) => lines(box('a', { border }))[0]),
    ['╔═══╗', '┏━━━┓'],
  );
  t.strictSame(lines(table([['a', 'b']], { head: ['c', 'd'], border: STARS })), [
    '1^^^^^^^2',
    '< c < d >',
    '<^^^^^^^>',
    '< a < b >',
    '3vvvvvvv4',
  ]);
  const joins = {
    vertical: ':',
    horizontal: '-',
    topJoin: 'T',
    bottomJoin: 'B',
    leftJoin: 'L',
    rightJoin: 'R',
    cross: '+',
  };
  t.strictSame(lines(table([['a', 'b']], { head: ['c', 'd'], border: { ...STARS, ...joins } })), [
    '1^^^T^^^2',
    '< c : d >',
    'L---+---R',
    '< a : b >',
    '3vvvBvvv4',
  ]);
  t.strictSame(
    [STARS, { ...STARS, top: '·' }].map((border) => lines(box('a', { border }), 80, { unicode: false })[0]),
    ['1^^^2', '+---+'],
  );
  for (const top of [undefined, 'ab', '\x1b'])
    t.throws(() => box('', { border: { ...STARS, top } }), /border\.top must be a character of one column/);
});

t.test('padding and vertical alignment', async (t) => {
  const row = [['a\nb\nc', 'd', cell('e', { verticalAlign: 'bottom' })]];
  t.strictSame(lines(table(row, { verticalAlign: 'middle', padding: 0 })), ['a', 'b d', 'c   e']);
  t.strictSame(lines(table([['a']], { padding: [1, 2], border: 'ascii' })), [
    '+-----+',
    '|     |',
    '|  a  |',
    '|     |',
    '+-----+',
  ]);
});

t.test('a cell spans rows', async (t) => {
  const rows = [
    [cell('a\nb\nc\nd', { rowSpan: 2 }), 'e', cell('f', { rowSpan: 9, verticalAlign: 'middle' })],
    ['g'],
    [cell('h', { span: 2 })],
  ];
  t.strictSame(lines(table(rows, { border: 'line', rules: true })), [
    ...[
      '┌───┬───┬───┐',
      '│ a │ e │   │',
      '│ b ├───┤   │',
      '│ c │ g │ f │',
      '│ d │   │   │',
      '├───┴───┤   │',
      '│ h     │   │',
      '└───────┴───┘',
    ],
  ]);
  t.strictSame(
    lines(table(rows, { rules: true })),
    ['a  e', 'b  ─', 'c  g  f', 'd', '────', 'h'].map((line, index) =>
      index === 1 || index === 4 ? line.padEnd(7) : line,
    ),
  );
  const twice = [[cell('a', { rowSpan: 2 }), cell('b', { rowSpan: 2 })], []];
  t.equal(lines(table(twice, { border: 'line', rules: true }))[2], '│   │   │');
  t.strictSame(
    lines(table([{ a: cell('x', { rowSpan: 3 }), b: 1 }, { b: 2 }, { a: 'y', b: 3 }], { stack: 'always' })).join(),
    'a: x,b: 1,,a: x,b: 2,,a: y,b: 3',
  );
  t.strictSame(lines(table([[1, 2]], { head: [[cell('a', { rowSpan: 5 }), 'b'], ['c']], stack: 'always' })), [
    'a: 1',
    'b c: 2',
  ]);
});

t.test('a custom block states its own widths', async (t) => {
  const bar = block((columns) => ['#'.repeat(columns)], { min: 14, max: 16 });
  t.strictSame(
    [Infinity, 80, 17, 16].map((columns) => lines(table([[bar, 'a']]), columns).join()),
    [`${'#'.repeat(16)}  a`, `${'#'.repeat(16)}  a`, `${'#'.repeat(14)}  a`, `${'#'.repeat(16)},a`],
  );
  t.throws(() => block(() => [], { min: 3, max: 2 }), /min must be finite and at most its max/);
});
