const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { box, list, rule, sideBySide, table, tree } = require('../../lib/blocks/index.ts');
const { ansi, join, render, strip } = require('../../lib/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { seeded, holds, textOf } = require('../helpers/property');
const { emulate } = require('../helpers/screen');

const ON_EMULATOR = [
  'q',
  'qqq',
  'qqqqqqqqqqqqqq',
  ' ',
  '日',
  '日本語。',
  'ทำ',
  'q\u0301',
  '\n',
  '\t',
  '\x1b[41m',
  '\x1b[4m',
  '\x1b[2J',
];

/** Each content comes with how many `q` and `日` it holds. */
function contents(pieces) {
  const counted = (value, ...parts) => ({
    value,
    q: parts.reduce((sum, { q }) => sum + q, 0),
    wide: parts.reduce((sum, { wide }) => sum + wide, 0),
  });
  const values = (parts) => parts.map(({ value }) => value);
  const looks = fc.constantFrom(
    String,
    (text) => ansi(text).bgBlue,
    (text) => ansi(text).underline.link('http://h/'),
  );
  const text = fc
    .tuple(textOf(pieces, 7), looks)
    .map(([plain, look]) => ({ value: look(plain), q: count(plain, 'q'), wide: count(plain, '日') }));
  const borders = ['none', 'line', 'round', 'ascii'];
  const align = fc.constantFrom('left', 'center', 'right');
  const blocksOf = (content) => {
    const some = fc.array(content, { maxLength: 3 });
    const tableOptions = fc.record({
      border: fc.constantFrom(...borders, 'markdown'),
      stack: fc.constantFrom('auto', 'always', 'never'),
      padding: fc.nat(2),
      rules: fc.boolean(),
      columns: fc.array(fc.record({ align, max: fc.integer({ min: 6, max: 20 }) }), { maxLength: 2 }),
    });
    const boxOptions = fc.record({
      border: fc.constantFrom(...borders),
      padding: fc.nat(3),
      margin: fc.nat(2),
      position: align,
      align,
      width: fc.option(fc.integer({ min: 2, max: 30 }), { nil: undefined }),
    });
    return fc.oneof(
      fc.tuple(fc.array(some, { maxLength: 3 }), tableOptions).map(([rows, options]) =>
        counted(
          table(
            rows.map((row) => [...values(row), 1234]),
            options,
          ),
          ...rows.flat(),
        ),
      ),
      fc
        .tuple(content, text, boxOptions)
        .map(([body, title, options]) => counted(box(body.value, { ...options, title: title.value }), body, title)),
      fc
        .tuple(content, some)
        .map(([root, rest]) =>
          counted(tree({ label: root.value, children: [{ label: '', children: values(rest) }, 'z'] }), root, ...rest),
        ),
      fc
        .tuple(some, fc.constantFrom(undefined, '9.', ''))
        .map(([items, marker]) => counted(list(values(items), { marker }), ...items)),
      some.map((parts) => counted(sideBySide(values(parts)), ...parts)),
      text.map((title) => counted(rule(title.value), title)),
    );
  };
  const inner = blocksOf(text);
  const inParts = fc.tuple(text, inner).map((parts) => counted(join(values(parts)), ...parts));
  return { text, nested: blocksOf(fc.oneof(text, inner, inParts)) };
}

const count = (text, part) => text.split(part).length - 1;
const widths = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 70 }));

t.test('no line is wider than the target, nothing is dropped, and each line stands alone', async (t) => {
  const { nested } = contents([...ON_EMULATOR, '👨‍👩‍👧', '🇯🇵', '❤️', '|', '\r\n', 'क्षि']);
  holds(
    t,
    [nested, widths, fc.constantFrom(0, 3), fc.boolean()],
    ({ value, q, wide }, columns, level, unicode) => {
      // By itself a Markdown table may be wider than its target.
      const drawn = render(box(value, { border: 'none', padding: 0 }), { columns, level, unicode });
      for (const line of drawn.split('\n')) {
        assert.ok(width(line) <= columns);
        assert.equal(render(ansi(line), level), line);
      }
      assert.equal(count(strip(drawn), 'q'), q);
      if (columns > 1) assert.equal(count(drawn, '日'), wide);
      if (!unicode) assert.doesNotMatch(drawn, /[•\u2500-\u257f]/);
    },
    2500,
  );
});

t.test('on a terminal no line wraps, the borders line up, and no style gets onto them', async (t) => {
  const { text, nested } = contents(ON_EMULATOR);
  const cell = fc.oneof(text, nested).map(({ value }) => value);
  const framed = fc.oneof(
    fc
      .array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 })
      .map((rows) => table(rows, { border: 'line' })),
    cell.map((content) => box(content)),
  );
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(framed, widths, async (value, columns) => {
      const drawn = render(value, { columns, level: 3 });
      const lines = drawn.split('\n');
      const { active } = (await emulate(drawn, { columns: Math.max(2, columns), rows: lines.length + 1 })).buffer;
      assert.equal(active.cursorY, lines.length - 1);
      const posts = [...lines[0]].flatMap((character, x) => ('┌┬┐╭╮'.includes(character) ? [x] : []));
      const isFrame = lines.every((line) => /^[┌╭│└╰]/.test(line)) && count(drawn, '\n┌') + count(drawn, '\n╭') === 0;
      for (const x of isFrame ? posts : []) {
        for (const y of lines.keys()) {
          const post = active.getLine(y).getCell(x);
          assert.match(post.getChars(), /[┌┬┐╭╮│└┴┘╰╯]/);
          assert.ok(post.isBgDefault() && !post.isUnderline());
        }
      }
      if (isFrame) checked++;
    }),
    seeded(200),
  );
  t.ok(checked > 0.4 * seeded(200).numRuns);
});

// Quadratic or exponential work on these would outlast the test's time limit many times over.
t.test('huge and deep blocks are drawn to the end', async (t) => {
  const rows = Array.from({ length: 50_000 }, (_, row) => [row, 'a b', 'c', 'd']);
  t.equal(count(render(table(rows, { stack: 'never' }), { columns: 14 }), '\n'), 99_999);
  const boxes = Array.from({ length: 60 }).reduce((inner) => box(inner), 'x');
  t.equal(count(render(boxes, 0), '\n'), 120);
  const deep = Array.from({ length: 20_000 }).reduce((child) => ({ label: 'x', children: [child] }), 'x');
  t.equal(count(render(tree(deep), { columns: 20 }), 'x'), 20_001);
});

t.test('past the limits a block is refused by name, and below them it is drawn', async (t) => {
  const nest = (length, wrap) => Array.from({ length }).reduce((inner) => wrap(inner), 'x');
  const wraps = [(inner) => box(inner), (inner) => list([inner]), (inner) => table([[inner, 'a']])];
  for (const wrap of [...wraps, (inner) => box(join(['a', inner]))])
    t.throws(() => render(nest(2000, wrap), 0), { name: 'RangeError', message: /^Blocks cannot nest more than 256/ });
  t.throws(() => list(nest(2000, (inner) => [inner])), { message: /^Blocks cannot nest/ });
  for (const wrap of wraps) for (const columns of [Infinity, 60]) t.match(render(nest(256, wrap), { columns }), 'x');
  t.equal(
    count(
      render(
        nest(40, (inner) => box(join(['a', inner]))),
        0,
      ),
      'a',
    ),
    40,
  );
  const shared = box('\x1b[1ma');
  t.match(render(box(join([shared, ansi(shared).safe])), 0), /│ a │.*\\x1b/s);

  const large = (name) => ({ name: 'RangeError', message: new RegExp(`^The ${name} is too large to draw`) });
  const huge = 'x'.repeat(5e6);
  t.throws(() => render(tree(nest(10_000, (child) => ({ label: 'x', children: [child] }))), 0), large('tree'));
  t.throws(() => render(table([[huge, 'a'], ...Array(199).fill(['a', 'a'])]), 0), large('table'));
  t.throws(() => render(box('a', { padding: 1e9 }), 0), large('box'));
  t.throws(() => render(list(Array(99).fill('a'), { marker: huge }), 0), large('block'));
});
