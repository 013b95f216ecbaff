const assert = require('node:assert/strict');
const t = require('tap');
const { render } = require('../../lib/index.ts');
const { diff } = require('../../lib/report/index.ts');
const { holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');
const textOfLines = (length, lineAt) => Array.from({ length }, (_, line) => `${lineAt(line)}\n`).join('');

t.test('it has line numbers, signs, labels and folded context', async (t) => {
  const before = textOfLines(12, (line) => `l${line + 1}`);
  t.strictSame(
    lines(diff(before, before.replace('l3\n', '').replace('l9', 'nine\nl9'), { context: 1, labels: ['old', 'new'] })),
    [
      ...['- old', '+ new', ' 2  2 │   l2', ' 3    │ - l3', ' 4  3 │   l4', '      ┆   3 unchanged lines'],
      ...[' 8  7 │   l8', '    8 │ + nine', ' 9  9 │   l9'],
    ],
  );
  t.match(String(diff('a\nb\nc', 'x\nb\ny', { context: 0 })), '┆   1 unchanged line\n');
  t.equal(String(diff('a', 'a')), 'no differences');
  for (const options of [{ context: -1 }, { labels: 'ab' }, { lables: [] }])
    t.throws(() => diff('', '', options), { message: new RegExp(Object.keys(options)[0]) });
});

t.test('both texts can be read back from it', async (t) => {
  const text = textOf(['a\n', 'b\n', 'c\n', 'a b\n']);
  holds(t, [text, text], (before, after) => {
    const rows = lines(diff(`${before}x\n`, `${after}y\n`, { context: Infinity })).map((row) => row.split('│ ')[1]);
    const side = (other) =>
      rows
        .filter((row) => row[0] !== other)
        .map((row) => `${row.slice(2)}\n`)
        .join('');
    assert.deepEqual([side('+'), side('-')], [`${before}x\n`, `${after}y\n`]);
  });
});

t.test('changed words are stressed, unless the lines have little in common', async (t) => {
  const shown = async (before, after) =>
    (await screenOf(render(diff(before, after), 1))).map((row) => row.replace(/^.*?│ >/, ''));
  t.strictSame(await shown('let a = one;', 'let a = two;'), [
    '<fg=1|-> <fg=1|let a = ><fg=1 inverse|one><fg=1|;>',
    '<fg=2|+> <fg=2|let a = ><fg=2 inverse|two><fg=2|;>',
  ]);
  t.strictSame(await shown('one', 'two'), ['<fg=1|-> <fg=1|one>', '<fg=2|+> <fg=2|two>']);
  t.strictSame(await shown('', 'a\x1b[2J'), ['<fg=2|+> <fg=2|a\\x1b[2J>']);
});

t.test('a change that would not show is made visible', async (t) => {
  const shown = (before, after, unicode) => lines(diff(before, after), 12, { unicode });
  t.strictSame(shown('a', 'a \t'), ['- a', '+ a·→']);
  t.strictSame(
    [shown('a\r\n', 'a\n'), shown('a \r\n', 'a\n', false)],
    [
      ['- a␍', '+ a'],
      ['- a\\x20\\r', '+ a'],
    ],
  );
  t.strictSame(shown('x\r\na', 'x\r\nb'), ['  x', '- a', '+ b'], 'but line ends that agree are not');
  t.strictSame(lines(diff('a\n', 'a')), ['1   │ - a', '  1 │ + a', '    │   \\ no line break at the end']);
});

t.test('other values are inspected with sorted keys, and long lines wrap under the gutter', async (t) => {
  t.strictSame(lines(diff({ b: 1, a: 2 }, { a: 2, b: 3 })), [
    '1 1 │   {',
    '2 2 │     a: 2,',
    '3   │ -   b: 1',
    '  3 │ +   b: 3',
    '4 4 │   }',
  ]);
  t.strictSame(lines(diff('1', 1)), ["1   │ - '1'", '  1 │ + 1']);
  t.strictSame(lines(diff('', 'a line that is too long'), 24), ['  1 │ + a line that is ', '    │   too long']);
});

t.test('long unrelated texts are one replacement', async (t) => {
  const signs = (before, after) =>
    lines(diff(before, after))
      .map((row) => row.split('│ ')[1]?.[0] ?? '')
      .join('')
      .replace(/(.)\1+/g, '$1');
  t.equal(
    signs(...['a', 'b'].map((side) => textOfLines(50_000, (line) => (line % 9 === 3 ? '}' : side + line)))),
    '-+',
  );
  t.equal(
    signs(
      textOfLines(3000, String),
      textOfLines(3000, (line) => 2999 - line),
    ),
    '-+',
  );
});
