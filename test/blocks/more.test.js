const t = require('tap');
const { block, box, cell, columns, indent, pairs, rule, table } = require('../../lib/blocks/index.ts');
const { ansi, join, render } = require('../../lib/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');

t.test('a block of your own knows its width, nests, and cannot overflow', async (t) => {
  const bar = block((room, { unicode }) => [ansi((unicode ? '━' : '=').repeat(room)).red, 'a\x1b[2J']);
  t.strictSame(lines(box(bar), 12, { unicode: false }).slice(1, -1), ['| ======== |', '| a\\x1b[2J |']);
  t.equal(lines(bar)[0].length, 80);
  t.strictSame(
    lines(
      block(() => 'one two'),
      4,
    ),
    ['one', 'two'],
  );
  t.strictSame(
    lines(
      block((_, target) => ansi(`${target.columns} ${target.background}`)),
      Infinity,
      { background: 'light' },
    ),
    ['Infinity light'],
  );
  t.throws(() => block('a'), { message: /^draw must be/ });
  t.throws(() => String(block(() => {})), { message: /^The lines of a block must be/ });
});

t.test('pairs line up, and indent repeats its prefix', async (t) => {
  for (const entries of [
    { a: 1, long: 22 },
    new Map([
      ['a', 1],
      ['long', 22],
    ]),
  ])
    t.strictSame(lines(pairs(entries)), ['a     1', 'long  22']);
  t.throws(() => pairs([]), { message: /an object or a Map/ });
  t.strictSame(lines(indent('one two\n\nsix', ansi('> ').dim), 6), ['> one', '> two', '>', '> six']);
  t.strictSame([lines(indent('a')), lines(indent('one', 9), 5)], [['  a'], ['one']]);
  t.throws(() => indent('a', 'b\n'), { message: /one line/ });
});

t.test('columns fill the width downwards, and give a line each in a pipe', async (t) => {
  const shown = columns(['a', 'bbb', '日本', 'd', 'ee']);
  t.strictSame([lines(shown, 13), lines(shown, 99)], [['a    日本  ee', 'bbb  d'], ['a  bbb  日本  d  ee']]);
  for (const room of [Infinity, 5]) t.strictSame(lines(shown, room), ['a', 'bbb', '日本', 'd', 'ee']);
  t.strictSame([lines(box(join(['x', shown])), 17).length, lines(box(shown)).length, String(columns([]))], [5, 7, '']);
});

t.test('a table has a title, a footer and rules', async (t) => {
  const rows = [
    { file: 'a', size: 1 },
    { file: 'b', size: 20 },
  ];
  const options = {
    title: 'Sizes',
    columns: ['file', { key: 'size', format: (size) => size.toFixed(1) }],
    footer: [{ size: 21 }, ['all', 'large']],
  };
  t.strictSame(lines(table(rows, options)), [
    'Sizes',
    'file   size',
    'a       1.0',
    'b      20.0',
    '───────────',
    '       21.0',
    'all   large',
  ]);
  t.strictSame(lines(table([['a'], ['b']], { rules: true, border: 'ascii' })), [
    '+---+',
    '| a |',
    '+---+',
    '| b |',
    '+---+',
  ]);
  t.strictSame(
    lines(box(table([['a']], { title: 'a long title', rules: true })), 10, { unicode: false }).slice(1, -1),
    ['| a long |', '| title  |', '| a      |'],
  );
  t.strictSame(lines(table([[cell('a', { span: 2 })]], { title: '*T', border: 'markdown', rules: true })), [
    '\\*T',
    '',
    '|     |     |',
    '| --- | --- |',
    '| a   |     |',
  ]);
  t.throws(() => table([], { footer: ['a'] }), { message: /^footer\[0\] must be/ });
});

t.test('a cell goes across columns, and hides nothing', async (t) => {
  const rows = [
    ['a', 1, 2],
    [cell('a wide text', { span: 2 }).red, 3],
    [cell(null, { span: 3 })],
    [cell('r', { align: 'right' }), cell(9, { span: 2 })],
  ];
  const shown = table(rows, {
    border: 'line',
    rules: true,
    head: [cell('head', { span: 2, align: 'center' }), 'z'],
    columns: [{}, { format: String }],
  });
  t.strictSame(lines(shown), [
    ...[
      '┌─────────────┬───┐',
      '│    head     │ z │',
      '├──────┬──────┼───┤',
      '│ a    │    1 │ 2 │',
      '├──────┴──────┼───┤',
      '│ a wide text │ 3 │',
    ],
    ...[
      '├─────────────┴───┤',
      '│                 │',
      '├──────┬──────────┤',
      '│    r │ 9        │',
      '└──────┴──────────┘',
    ],
  ]);
  t.match(lines(shown, 14).join('\n'), '│ a wide │ 3 │\n│ text   │   │');
  t.match(lines(shown, 6).join(), 'a wide,text,z: 3');
  t.strictSame(
    lines(
      table([{ a: cell('x', { span: 9 }), b: 'y' }, { a: cell('wider', { span: 9 }) }], {
        head: [cell('h', { span: 2 })],
      }),
    ),
    ['h', 'x   y', 'wider'],
  );
  t.throws(() => cell('a', { span: 0 }), { message: /^span must be/ });
});

t.test('a rule has a style and an alignment, and a box aligns its title', async (t) => {
  t.strictSame(await screenOf(render(rule('a', { style: 'red', align: 'right' }), { level: 1, columns: 9 })), [
    '<fg=1|──── ><fg=1 bold|a><fg=1| ──>',
  ]);
  t.strictSame(
    ['a'].map(rule).flatMap((shown) => lines(shown, 9)),
    ['── a ────'],
  );
  t.equal(lines(box('abcdefg', { title: 'T', titleAlign: 'center' }))[0], '╭─── T ───╮');
  t.throws(() => rule('a', { style: null }), { message: /^A style must be/ });
  t.throws(() => rule('a', { align: 'top' }), { message: /^align must be/ });
});

t.test('columns in a cell keep their words whole, while the other cells give way', async (t) => {
  const grid = table([[columns(['alpha', 'gamma']), 'a b c d e f']]);
  t.strictSame(lines(grid, 12), ['alpha  a b c', 'gamma  d e f']);
});
