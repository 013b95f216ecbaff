const t = require('tap');
const { box, cell, table } = require('../../lib/blocks/index.ts');
const { render } = require('../../lib/index.ts');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');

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
  t.match(lines(shown, 14).join(), 'a wide text,z: 3');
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

t.test('cell trusts a string no more than a plain cell does', async (t) => {
  const text = '\x1b]8;;https://a.example/\x1b\\b\x1b]8;;\x1b\\ \x1b[31mc';
  const drawn = (value) => render(table([[value]]), { level: 3, links: true });
  t.equal(drawn(cell(text)), drawn(text));
});

t.test('a short cell stands where verticalAlign says, also in a row with no spans', async (t) => {
  const rows = (verticalAlign) => lines(table([['1\n2\n3', 'x']], { verticalAlign }), 80);
  t.strictSame(
    [rows('middle'), rows('bottom')],
    [
      ['1', '2  x', '3'],
      ['1', '2', '3  x'],
    ],
  );
});

t.test('a row that is null or a styled value is refused by its index', async (t) => {
  for (const row of [null, box('a')]) t.throws(() => table([['a'], row]), { message: /^rows\[1\]/ });
});

t.test('a column goes below its min, but stays readable, before any prose is narrowed further', async (t) => {
  const text = 'ab cd ef gh ij kl mn op qr st';
  t.equal(lines(table([[text, text]], { columns: [{ min: 25 }, {}] }), 25)[0], 'ab cd ef gh    ab cd ef');
});

t.test('a row whose last spaces are dropped knows its width', async (t) => {
  t.strictSame(lines(box(table([['a  '], ['bcd']]), { border: 'line' }), 40), [
    '┌─────┐',
    '│ a   │',
    '│ bcd │',
    '└─────┘',
  ]);
});

t.test('a cell that spans rows has the rule between them as one of its lines', async (t) => {
  const rows = [[cell('a\nb\nc', { rowSpan: 2 }), 'x'], ['y']];
  t.strictSame(lines(table(rows, { border: 'line', rules: true }), 40), [
    '┌───┬───┐',
    '│ a │ x │',
    '│ b ├───┤',
    '│ c │ y │',
    '└───┴───┘',
  ]);
});
