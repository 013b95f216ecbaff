const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { box, table } = require('../../lib/blocks/index.ts');
const { render } = require('../../lib/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { code } = require('../../lib/report/index.ts');
const { IS_FULL } = require('../helpers/full');
const { seeded, holds, textOf } = require('../helpers/property');
const { emulate, screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');
const numbered = (length) => Array.from({ length }, (_, line) => `  line${line + 1}\n`).join('');

t.test('a frame has a location, context and an underline for each mark', async (t) => {
  const marks = [
    { line: 4, column: 3, length: 4, label: 'one' },
    { start: 28, end: 31, label: 'two\nlines' },
    { line: 12 },
  ];
  const frame = code(numbered(12), { path: 'a.txt', marks });
  t.strictSame(lines(frame), [
    ...[
      '   ╭─ a.txt:4:3',
      ' 2 │   line2',
      ' 3 │   line3',
      ' 4 │   line4',
      '   │   ^^^^ one',
      '   │     ^^^ two',
      '   │         lines',
    ],
    ...[' 5 │   line5', ' 6 │   line6', '   ┆', '10 │   line10', '11 │   line11', '12 │   line12', '   │ ^^^^^^^^'],
  ]);
  t.match(
    lines(frame, Infinity, { unicode: false }).join('\n'),
    /^ {3}--> a\.txt:4:3\n 2 \| [ -~\n]*\n {3}:\n[ -~\n]*$/,
  );
  t.strictSame(lines(box(code('a\n\tb\x1b[2J\n', { firstLine: 9 }))).slice(1, -1), [
    '│  9 │ a            │',
    '│ 10 │     b\\x1b[2J │',
  ]);
  t.equal(lines(code('\ufeffa\r\nb', { path: 'a', marks: [{ start: 4 }] }))[0], '  ╭─ a:2:1');
});

t.test('marks may be empty, span lines or lie past the end', async (t) => {
  const shown = (source, mark) => lines(code(source, { marks: [mark], context: 0 }));
  t.strictSame(shown('ab', { line: 1, column: 2, length: 0 }), ['1 │ ab', '  │  ^']);
  for (const mark of [{ line: 1, column: 99 }, { line: 9, column: 1 }, { start: 99 }])
    t.strictSame(shown('ab', mark), ['1 │ ab', '  │   ^']);
  t.strictSame(shown('a\n', { start: 2 }), ['2 │', '  │ ^']);
  t.strictSame(shown('', { line: 1, column: 1 }), ['1 │', '  │ ^']);
  t.strictSame(shown(`f(\n\n${numbered(5)})`, { line: 1, column: 2, endLine: 8, endColumn: 2, label: 'here' }), [
    ...['1 │   f(', '  │ ╭──^', '2 │ │', '  ┆ │', '7 │ │   line5', '8 │ │ )', '  │ ╰─^ here'],
  ]);
  t.strictSame(shown('ab\ncd', { line: 1, column: 2, endLine: 2 }), ['1 │   ab', '  │ ╭──^', '2 │ │ cd', '  │ ╰──^']);
});

t.test('a long line is a window around each group of marks, also in a pipe', async (t) => {
  const minified = 'var a=1;'.repeat(IS_FULL ? 600_000 : 6000);
  const marks = [8, 16, (minified.length * 5) / 6].map((start) => ({
    start,
    end: start + 3,
    label: 'a label that is long',
  }));
  const rows = lines(code(minified, { marks, language: 'js' }), Infinity, { level: 1 });
  t.strictSame([rows.length, Math.max(...rows.map(width))], [5, 124]);
  t.strictSame(lines(code(minified, { marks: marks.slice(2) }), 26), [
    '1 │ …;var a=1;var a=1;var…',
    '  │           ^^^',
    '  │   a label that is long',
  ]);
  t.strictSame(lines(code(minified, { marks: [{ start: 0, end: 999 }] }), 14), ['1 │ var a=1;v…', '  │ ^^^^^^^^^']);
});

const PIECES = ['a', 'bcd ', 'x'.repeat(30), '\t', '日本', 'é', 'e\u0301', '\n', '\r\n', '\x07'];

t.test('on a terminal of any width, the underline is under the marked text', async (t) => {
  const marked = fc.constantFrom('Q', 'QQQ', '語Q', 'Q\u0301Q');
  const property = fc.asyncProperty(
    ...[
      fc.constantFrom('', '\ufeff'),
      textOf(PIECES),
      marked,
      textOf(PIECES),
      fc.integer({ min: 5, max: 90 }),
      fc.boolean(),
      fc.boolean(),
    ],
    async (mark, before, text, after, columns, unicode, isByLine) => {
      const above = before.split('\n');
      const start = mark.length + before.length;
      const marks = [
        isByLine
          ? { line: above.length, column: above.at(-1).length + 1, length: text.length }
          : { start, end: start + text.length },
      ];
      const drawn = render(code(mark + before + text + after, { marks, language: 'js' }), {
        level: 1,
        columns,
        unicode,
      });
      const rows = drawn.split('\n');
      const { active } = (await emulate(drawn, { columns, rows: rows.length + 1 })).buffer;
      assert.equal(active.cursorY, rows.length - 1);
      const row = rows.findIndex((line) => line.includes('^'));
      let under = '';
      for (let x = 0; x < columns; x++)
        if (active.getLine(row).getCell(x).getChars() === '^')
          under += active
            .getLine(row - 1)
            .getCell(x)
            .getChars();
      assert.equal(under, text);
    },
  );
  await t.resolves(fc.assert(property, seeded(400)));
  t.strictSame(lines(code('👨‍👩‍👧👍🏽=❤️', { marks: [{ line: 1, column: 14, length: 2 }] })), [
    '1 │ 👨‍👩‍👧👍🏽=❤️',
    '  │      ^^',
  ]);
});

t.test('no marks in any width give a line that is too wide', async (t) => {
  const mark = fc.record({ start: fc.nat(99), size: fc.nat(60), label: textOf(['a', ' ', '日', '\n'], 30) });
  holds(
    t,
    [textOf([...PIECES, '👍🏽']), fc.array(mark, { maxLength: 4 }), fc.integer({ min: 1, max: 40 })],
    (source, marks, columns) => {
      const frame = code(source, {
        marks: marks.map(({ start, size, label }) => ({ start, end: start + size, label })),
      });
      for (const line of lines(frame, columns, { level: 1 })) assert.ok(width(line) <= columns);
    },
    400,
  );
});

t.test('scripts are highlighted, also inside a comment or template that began far above', async (t) => {
  const lastRow = async (source, options) =>
    (await screenOf(render(code(source, { context: 0, marks: [{ start: source.length }], ...options }), 1)))
      .at(-2)
      .replace(/^.*?│> /, '');
  const far = '\n'.repeat(9);
  t.equal(
    await lastRow("const a = x.type('s', 1, null); // c", { path: 'a.mts' }),
    "<fg=12|const> a = x.<fg=5|type>(<fg=2|'s'>, <fg=9|1>, <fg=9|null>); <dim|// c>",
  );
  t.equal(await lastRow(`a = /\`/; "/*"; /*${far}if */ if`, { language: 'TypeScript' }), '<dim|if */> <fg=12|if>');
  t.equal(await lastRow(`\`${far}if\` if`, { language: 'js' }), '<fg=2|if`> <fg=12|if>');
  t.equal(await lastRow('if', { path: 'a.cob' }), 'if');
  const highlight = (source) => source.replace('def', '\x1b[34mdef').replace(':', '\x1b[0m:').replace('moved', 'x');
  t.equal(await lastRow('def\nf: x', { highlight }), '<fg=4|f>: x');
  t.equal(await lastRow('def\nmoved', { highlight }), 'moved');
  t.equal(await lastRow('a\nb', { highlight: () => '' }), 'b');
});

t.test('a bad option is named', async (t) => {
  for (const [options, message] of [
    [{ mark: [] }, /did you mean "marks"/],
    [{ marks: [{ column: 1 }] }, /^marks\[0\] needs either/],
    [{ marks: [{ line: 1, start: 1 }] }, /^marks\[0\] needs either/],
    [{ marks: [{ line: 1, column: 0 }] }, /^marks\[0\]\.column must be a whole number from 1, not 0/],
    [{ marks: [{ start: 2, end: 1 }] }, /^marks\[0\]\.end must be a whole number from 2/],
    [{ marks: [{ line: 1 }], firstLine: 5 }, /^marks\[0\]\.line must be a whole number from 5/],
    [{ context: -1 }, /^context/],
    [{ path: 1 }, /^path/],
    [{ highlight: true }, /^highlight/],
  ])
    t.throws(() => code('a', options), { message });
  t.throws(() => code(Buffer.of(1)), { message: /^source must be a string/ });
});

t.test('a frame keeps a readable width in a table, and its fold where there is no room for a gutter', async (t) => {
  const grid = table([[code('let total = count * price + shipping;'), 'some words '.repeat(9)]]);
  t.match(lines(grid, 36)[0], /^1 │ let total = count \* +some/);
  const frame = code('a\n'.repeat(12), { marks: [{ line: 1 }, { line: 12 }] });
  t.ok(lines(frame, 4).includes('┆'));
});

t.test('with no marks, a long line wraps and nothing is dropped', async (t) => {
  t.strictSame(lines(code(`${'ab日'.repeat(4)}\n\nc`), 15), ['1 │ ab日ab日ab', '  │ 日ab日', '2 │', '3 │ c']);
  t.equal(String(code('x'.repeat(5000))).length, 5004);
  t.strictSame(lines(code('a', { marks: [{ line: 0, label: 'all of it' }, {}] })), ['1 │ a', '  │ all of it']);
});

t.test('columns and offsets may count bytes or code points', async (t) => {
  const source = '\ufeffé😀\né日😀 = bad;';
  for (const [unit, column, start] of [
    ['utf16', 8, 12],
    ['codepoints', 7, 10],
    ['bytes', 13, 22],
  ]) {
    for (const mark of [
      { line: 2, column, length: 3 },
      { line: 2, column, endColumn: column + 3 },
      { start, end: start + 3 },
    ])
      t.strictSame(
        lines(code(source, { unit, path: 'a', context: 0, marks: [mark] })),
        ['  ╭─ a:2:8', '2 │ é日😀 = bad;', '  │         ^^^'],
        unit,
      );
  }
  t.equal(lines(code('é', { unit: 'bytes', path: 'a', marks: [{ line: 1 }] }))[0], '  ╭─ a:1');
  t.throws(() => code('', { unit: 'chars' }), { message: /^unit must be/ });
});

t.test('U+2028 ends a line only in JavaScript and TypeScript', async (t) => {
  t.strictSame(lines(code('a\u2028b', { language: 'ts' })), ['1 │ a', '2 │ b']);
  for (const language of ['json', 'py', undefined])
    t.strictSame(lines(code('a\u2028b', { language })), ['1 │ a\\u2028b']);
});
