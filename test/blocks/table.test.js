const t = require('tap');
const { table } = require('../../lib/blocks/index.ts');
const { ansi, render } = require('../../lib/index.ts');
const { screenOf } = require('../helpers/screen');

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');
const FILES = [{ name: 'a.js', size: 1200 }, { name: '日本', size: 7n, note: 'new ' }, { size: null }];

t.test('keys make a bold head, numbers go right, and no line ends in a space', async (t) => {
  t.strictSame(lines(table(FILES)), ['name  size  note', 'a.js  1200', '日本     7  new', '']);
  t.equal((await screenOf(render(table(FILES), 1)))[0], '<bold|name>  <bold|size>  <bold|note>');
  t.strictSame(lines(table([[ansi(1).red], ['abc']])), ['  1', 'abc']);
});

t.test('each border, and ASCII where there is no Unicode', async (t) => {
  const ruled = (border, more) => lines(table([['a', 1]], { head: ['x', 'yy'], border }), Infinity, more);
  t.strictSame(ruled('line'), ['┌───┬────┐', '│ x │ yy │', '├───┼────┤', '│ a │  1 │', '└───┴────┘']);
  t.equal(ruled('round')[0], '╭───┬────╮');
  t.strictSame(ruled('round', { unicode: false }), [
    '+---+----+',
    '| x | yy |',
    '+---+----+',
    '| a |  1 |',
    '+---+----+',
  ]);
  t.strictSame(ruled('markdown'), ['| x   |  yy |', '| --- | --: |', '| a   |   1 |']);
});

t.test('no rows, ragged rows and missing keys', async (t) => {
  t.strictSame(
    [String(table([])), String(table([], { head: ['a'] })), String(table([], { columns: [{}] }))],
    ['', 'a', ''],
  );
  t.strictSame(lines(table([], { head: ['a'], border: 'line' })), ['┌───┐', '│ a │', '└───┘']);
  t.strictSame(lines(table(new Set([['h'], ['a', 'b'], []]), { head: true })), ['h', 'a  b', '']);
  t.strictSame(lines(table([{ constructor: 'c' }, { b: 'b' }, ['x']], { head: false })), ['c', '   b', 'x']);
});

t.test('columns pick, title, format, align, style and bound', async (t) => {
  const columns = [
    { key: 'size', title: 'kB', format: (size) => (Number(size) / 1000).toFixed(1), min: 5 },
    { key: 'name', align: 'center', style: 'red', max: 3, overflow: 'truncate' },
    { title: 'all', format: (_, row) => Object.keys(row).length },
    'note',
  ];
  const shown = table(FILES, { columns });
  t.strictSame(lines(shown), ['   kB  na…  all  note', '  1.2  a.…    2', '  0.0  日…    3  new', '              1']);
  t.equal((await screenOf(render(shown, 1)))[1], '  1.2  <fg=1|a.…>    2');
  t.strictSame(
    lines(table([['abcdef\nab', 'b']], { columns: [{ overflow: 'truncate', min: 5 }, null] }), 8, { unicode: false }),
    ['ab...  b', 'ab'],
  );
  t.strictSame(lines(table([['a', 'bb cc']], { columns: [{ key: 1, max: 2 }] })), ['bb', 'cc']);
});

t.test('prose gives way before short columns, and a number last of all', async (t) => {
  const shown = table([['in progress', 'a long text that has to wrap', 1234567]], { width: 99, stack: 'never' });
  t.strictSame(lines(shown, 38), ['in progress  a long text that  1234567', '             has to wrap']);
  t.match(lines(shown, 13)[0], /^i {2}a {2}1234567$/);
  t.match(lines(shown, 12)[0], /^i {2}a {2}123456$/);
  t.equal(lines(table([['aa bb']], { width: 2 })).length, 2);
});

t.test('columns that cannot stand side by side become paragraphs', async (t) => {
  const rows = [{ a: 1, b: 'long text', c: null }, { a: 2 }];
  t.strictSame(lines(table(rows, { border: 'line' }), 9), [
    'a: 1',
    'b:',
    '  long',
    '  text',
    'c:',
    '',
    'a: 2',
    'b:',
    'c:',
  ]);
  t.strictSame(lines(table([], { head: ['a', 'b'] }), 1), ['a', 'b']);
});

t.test('content is data', async (t) => {
  t.equal(render(table([['%s\x1b[2J\r\x1b]8;;u\x07']]), 3), '%s\\x1b[2J\\x0d\\x1b]8;;u\\x07');
  const cell = (text, columns, align) =>
    lines(table([[text]], { border: 'markdown', columns: [{ align, max: 3 }] }), columns);
  t.equal(cell('a\\|b\n</td>*c*_d_ e_f &lt; &')[2], String.raw`| a\\\|b<br>&lt;/td>\*c\*\_d\_ e_f &amp;lt; & |`);
  t.strictSame(cell('ab|c', 7, 'center').slice(1), ['| :---: |', '| ab\\|c |']);
});

t.test('a table keeps the rows that it was given', async (t) => {
  const rows = [['a']];
  const shown = table(rows);
  rows[0][0] = 'b';
  t.equal(String(shown), 'a');
});

t.test('a bad option is named', async (t) => {
  for (const [options, message] of [
    [{ boarder: 'line' }, 'Unknown option "boarder" of table; did you mean "border"?'],
    [{ border: 'dotted' }, /^border must be one of .* not "dotted"/],
    [{ width: 'wide' }, /^width must be/],
    [{ head: 'a' }, /^head must be/],
    [{ columns: [{ align: 'top' }] }, /^columns\[0\]\.align/],
    [{ columns: [{ key: {} }] }, /^columns\[0\]\.key/],
    [{ columns: [{ format: 1 }] }, /^columns\[0\]\.format/],
    [{ columns: [{ min: 3, max: 2 }] }, /^columns\[0\]\.min/],
    [{ columns: [{ overflow: 'hide' }] }, /^columns\[0\]\.overflow/],
    [{ columns: [{ style: 'rde' }] }, /"rde"/],
    [null, /^The options of table/],
  ]) {
    t.throws(() => table([[1]], options), { message });
  }
  t.throws(() => table([[], 'a']), { message: /^rows\[1\] must be/ });
  t.throws(() => table(null), { message: /^rows must be/ });
});

t.test('a column has one alignment', async (t) => {
  const column = (...cells) => lines(table(cells.map((cell) => [cell])));
  t.strictSame(column(214, '/etc/app.ts'), ['214', '/etc/app.ts']);
  t.strictSame(column(12345, '-', ansi('n/a').dim, null, '1,024', 7), [
    '12345',
    '    -',
    '  n/a',
    '',
    '1,024',
    '    7',
  ]);
  t.strictSame(column(1, true), ['1', 'true']);
});

t.test('what only accompanies a style is dropped, and a safe link inside ansi() holds', async (t) => {
  const cell = (value, level = 1) => render(table([[value]]), level);
  t.equal(cell('\x1b[32mok\x1b(B\x1b[m \x1b[01;31m\x1b[Khit\x1b[m\x1b[K \x1b[1ma\x1b[m\x0f', 0), 'ok hit a');
  t.equal(cell('a\x1b[K\x1b[1m\x1b[2K\x1b(0', 0), 'a\\x1b[2K\\x1b(0');
  const link = (address) => `\x1b]8;id=1;${address}\x07a\x1b]8;;\x07`;
  for (const address of ['https://h/', 'file:///a', 'mailto:a@h']) {
    t.strictSame([cell(ansi(link(address))), cell(ansi(link(address)), 0)], [link(address), 'a']);
    for (const value of [link(address), ansi(link(address)).safe, ansi`${link(address)}`])
      t.notMatch(cell(value), '\x1b');
  }
  for (const address of ['javascript:x', 'http://h/\u202e']) t.notMatch(cell(ansi(link(address))), '\x1b');
});

t.test('Markdown keeps its rows and its links, and is never cut inside an escape', async (t) => {
  const row = (text, columns, column) =>
    lines(table([[text]], { border: 'markdown', columns: [column] }), columns).slice(2);
  t.strictSame(row('a long text', 8), ['| a long text |']);
  t.strictSame(row('(https://a.test/_n/~me?i[]=1|2).'), ['| (<https://a.test/_n/~me?i[]=1\\|2>). |']);
  t.strictSame(row('https://a.test/a_b www.a.test/~b'), [
    '| https://a.test/a_b [www.a.test/\\~b](<http://www.a.test/~b>) |',
  ]);
  t.strictSame(row('a|b|c', Infinity, { max: 3, overflow: 'truncate' }), ['| a…  |']);
  t.strictSame(row('a\nb|cdefgh', 13, { overflow: 'truncate' }), ['| a<br>b\\|… |']);
});

t.test('a head of several rows has groups above its titles', async (t) => {
  const { cell } = require('../../lib/blocks/index.ts');
  const shown = (border, columns) =>
    require('../../lib/index.ts')
      .render(
        table([['a.js', 1, 20]], {
          border,
          head: [
            ['', cell('size', { span: 2 })],
            ['file', 'min', 'max'],
          ],
        }),
        { level: 0, columns },
      )
      .split('\n');
  t.strictSame(shown('line'), [
    '┌──────┬───────────┐',
    '│      │ size      │',
    '├──────┼─────┬─────┤',
    '│ file │ min │ max │',
    '├──────┼─────┼─────┤',
    '│ a.js │   1 │  20 │',
    '└──────┴─────┴─────┘',
  ]);
  t.strictSame(shown('none'), ['      size', 'file  min  max', 'a.js    1   20']);
  t.equal(shown('markdown')[0], '| file | size min | size max |');
  t.strictSame(shown('line', 12), ['file: a.js', 'size min: 1', 'size max: 20']);
});
