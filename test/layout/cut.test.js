const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { ansi, render, strip } = require('../../lib/index.ts');
const layout = require('../../lib/layout/index.ts');
const { holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

const { color, container, fixed, ifElse, modifier, pad, padLeft, padRight, provide, slice, truncate, width, wrap } =
  layout;

const LINK = '\x1b]8;id=7;http://h/\x07';
const LINK_END = '\x1b]8;;\x1b\\';
const PIECES = [
  'a',
  'word',
  ' ',
  '  ',
  '日',
  '👨‍👩‍👧',
  'e\u0301',
  '\x1b[1;31m',
  '\x1b[0m',
  '\x1b[44m',
  '\x1b[K',
  LINK,
  LINK_END,
];
const count = (text, part) => text.split(part).length - 1;

t.test('a slice is never wider than asked', async (t) => {
  t.strictSame(
    [slice('日本語', 0, 3), slice('日本語', 1, 5), slice('日本語', 2), slice('日本語', 1, 2)],
    ['日', '本', '本語', ''],
  );
  t.strictSame([slice('abc', 2, 1), slice('abc', 9), slice('abc'), slice('a\nb', 0, 1)], ['', '', 'abc', 'a']);
});

t.test('a piece opens and closes its own styles and link', async (t) => {
  t.equal(slice('\x1b[31mab\x1b[1mcd\x1b[0mef', 1, 3), '\x1b[31mb\x1b[1mc\x1b[22m\x1b[39m');
  t.equal(slice(`${LINK}abc${LINK_END}`, 1, 2), `${LINK}b${LINK_END}`);
  t.equal(wrap(`${LINK}abc${LINK_END}`, 2, { hard: true }), `${LINK}ab${LINK_END}\n${LINK}c${LINK_END}`);
  const lines = wrap('\x1b[1;31maa bb\x1b[0m', 2).split('\n');
  t.strictSame(await Promise.all(lines.map((line) => screenOf(`${line}.`))), [
    ['<fg=1 bold|aa>.'],
    ['<fg=1 bold|bb>.'],
  ]);
});

t.test('slices fit, and together lose no text', async (t) => {
  holds(t, [textOf([...PIECES, '\n']), fc.nat(12), fc.nat(12)], (text, start, length) => {
    assert.ok(width(slice(text, start, start + length)) <= length);
    const head = slice(text, 0, start);
    if (width(head) > 0) assert.equal(strip(head + slice(text, width(head))), strip(text));
  });
});

t.test('wrap breaks at spaces, and inside a word only when hard', async (t) => {
  t.equal(wrap('  the quick  brown fox \r\n\njumps', 10), 'the quick\r\nbrown fox\r\n\njumps');
  t.equal(wrap('a abcdef b', 4), 'a\nabcdef\nb');
  t.equal(wrap('a abcdef b', 4, { hard: true }), 'a\nabcd\nef b');
  t.equal(wrap(' a   b', 3, { trim: false }), ' a \n  b');
  t.equal(wrap('日本', 1, { hard: true }), '日\n本');
  t.equal(wrap('a \u0301b', 1), 'a \u0301b');
});

t.test('wrapped lines fit, stand alone and lose nothing', async (t) => {
  holds(t, [textOf([...PIECES, '\n'], 20), fc.integer({ min: 2, max: 9 }), fc.boolean()], (text, columns, trim) => {
    const wrapped = wrap(text, columns, { hard: true, trim });
    const kept = (all) => strip(all).replace(trim ? /\s/g : /\n/g, '');
    assert.equal(kept(wrapped), kept(text));
    assert.equal(count(wrapped, '\x1b[K'), count(text, '\x1b[K'));
    for (const line of wrapped.split('\n')) {
      assert.ok(width(line) <= columns);
      assert.equal(render(ansi(line), 3), line, 'nothing is left open');
    }
  });
});

t.test('truncate leaves out the start, the middle or the end', async (t) => {
  const cuts = ['start', 'middle', 'end'].map((position) => truncate('abcdefgh', 6, { position }));
  t.strictSame(cuts, ['…defgh', 'abc…gh', 'abcde…']);
  t.strictSame(
    [truncate('abc', 3), truncate('日本語', 4), truncate('abcd', 2, { ellipsis: '...' })],
    ['abc', '日…', '..'],
  );
  t.equal(render(truncate('abc', 2, { ellipsis: ansi('>').dim }), 1), 'a\x1b[2m>\x1b[22m');
  holds(t, [textOf(PIECES), fc.nat(9), fc.constantFrom('start', 'middle', 'end')], (text, columns, position) => {
    assert.ok(width(truncate(text, columns, { position })) <= columns);
  });
});

t.test('padding counts columns', async (t) => {
  t.strictSame([padLeft(5, '日', 1), padRight(4, '\x1b[1ma'), padLeft(1, 'abc')], ['  日1', '\x1b[1ma   ', 'abc']);
});

t.test('a styled value gives a styled value, still to be decided', async (t) => {
  const value = ansi('aa bb').hex('#f00');
  for (const [laid, plain, rows] of [
    [slice(value, 3), 'bb', ['<fg=9|bb>']],
    [truncate(value, 3), 'aa…', ['<fg=9|aa…>']],
    [wrap(value, 2).bold, 'aa\nbb', ['<fg=9 bold|aa>', '<fg=9 bold|bb>']],
    [padLeft(7, '>', value), ' >aa bb', [' ><fg=9|aa bb>']],
  ]) {
    t.equal(render(laid, 0), plain);
    t.strictSame(await screenOf(render(laid, 1)), rows);
  }
});

t.test('a computed width rounds down, stops at 0, or is left out, and NaN throws', async (t) => {
  t.strictSame(
    [wrap('aa bb', 4.9), wrap('aa bb', Infinity), truncate('abc', -1), padLeft(2.5, 'a'), padLeft(Infinity, 'a')],
    ['aa\nbb', 'aa bb', '', ' a', 'a'],
  );
  t.strictSame(
    [slice('abc', 1.5, 2.5), slice('abc', 0, -1), String(pad(-1)), String(fixed(1.5, 'end', 'ab'))],
    ['b', '', '', 'a'],
  );
  setEnvironment({ COLUMNS: '3' });
  t.strictSame(
    [wrap('aa bb'), truncate('aa bb', undefined), render(truncate(ansi('aa bb')), { level: 0, columns: 4 })],
    ['aa\nbb', 'aa…', 'aa …'],
  );
  setEnvironment();
  for (const call of [
    slice,
    truncate,
    wrap,
    (text, n) => slice(text, 0, n),
    (text, n) => padLeft(n, text),
    (_, n) => pad(n),
  ]) {
    t.throws(() => call(ansi('x'), Number.NaN), RangeError);
  }
  t.throws(() => slice('x', -1), RangeError);
  t.throws(() => truncate('x', 1, { position: 'left' }), TypeError);
});

t.test('each line is cut and padded by itself', async (t) => {
  t.strictSame(
    [truncate('one\ntwo\nsix', 5), truncate('\x1b[1ma\nb', 5), truncate('three\r\nseven', 4)],
    ['one\ntwo\nsix', '\x1b[1ma\nb', 'thr…\r\nsev…'],
  );
  t.strictSame(await screenOf(truncate('abc\x1b[31md\nef', 2)), ['a…', '<fg=1|ef>']);
  t.strictSame(
    [padRight(3, 'a\r\nbb'), padLeft(2, '\x1b[41ma\nb')],
    ['a  \r\nbb ', ' \x1b[41ma\x1b[49m\n \x1b[41mb\x1b[49m'],
  );
  t.strictSame(
    [layout.size(ansi('日本\n\tx').red), layout.size('')],
    [
      { columns: 9, rows: 2 },
      { columns: 0, rows: 1 },
    ],
  );
});

t.test('tabs become spaces, to stops of 8', async (t) => {
  t.equal(wrap('aaaa\tbbbb\tcccc', 14, { hard: true }), 'aaaa    bbbb\ncccc');
  t.strictSame(
    [truncate('\x1b[1m日\x1b[22m\tabc', 10), padRight(10, 'a\tb')],
    ['\x1b[1m日\x1b[22m      a…', 'a       b '],
  );
});

t.test('Chinese and Japanese break between ideographs, and never before closing punctuation', async (t) => {
  t.equal(wrap('请先运行 npm 然后重新启动服务器并检查日志', 20), '请先运行 npm 然后重\n新启动服务器并检查日\n志');
  t.equal(wrap('一二三。四「五」𠮷ab', 6), '一二\n三。四\n「五」\n𠮷ab');
  t.strictSame(
    [wrap('abcd。', 4, { hard: true }), wrap('abcde日本', 4), wrap('한국어입니다', 4)],
    ['abc\nd。', 'abcde\n日本', '한국어입니다'],
  );
});

t.test('a huge line is cut as a short one with the same ends', async (t) => {
  const lineWith = (middle) =>
    `${'\u200b'.repeat(300)}a\x1b[31mb${middle}\x1b[1m${middle}\x1b[${middle}y${'\u200b'.repeat(300)}z`;
  const [short, huge] = ['日本\x1b[K語 '.repeat(9), '日本\x1b[K語 '.repeat(9000)].map(lineWith);
  for (const position of ['start', 'middle', 'end']) {
    t.strictSame(await screenOf(truncate(huge, 20, { position })), await screenOf(truncate(short, 20, { position })));
  }
  t.equal(slice(huge, 2, 9), slice(short, 2, 9));
  t.equal(
    strip(
      truncate(`abc\x1b]0;${'t'.repeat(10)}\x07${'d'.repeat(8300)}\x1b]0;${'t'.repeat(90_000)}\x07e`, 3, {
        position: 'start',
      }),
    ),
    '…de',
  );
});

t.test('fragments nest, and build for stdout or a level', async (t) => {
  const line = container(
    color('bgBlue', modifier('bold', 'a'), color('brightRed', 'b')),
    pad(2, '#'),
    color('none', 1),
    pad(1),
  );
  t.strictSame(await screenOf(line.build(1)), ['<bg=4 bold|a><fg=9 bg=4|b>##1']);
  setEnvironment();
  t.equal(line.underline.build(), 'ab##1 ');
  t.equal(provide(2, (value) => color('red', value * 2)).build(1), '\x1b[31m4\x1b[39m');
});

t.test('fixed cuts or pads at its bias', async (t) => {
  const built = [
    fixed(5, 'start', 'ERR'),
    fixed(10, 'end', 'Hello', pad(2), 'World'),
    fixed(3, 'start', 'a日本'),
    fixed(0, 'end', 'a'),
  ];
  t.strictSame(built.map(String), ['  ERR', 'Hello  Wor', ' 本', '']);
});

t.test('a function condition is asked at render time', async (t) => {
  let isOn = false;
  const value = ifElse(() => isOn, 'on', 'off');
  t.equal(value.build(0), 'off');
  isOn = true;
  t.strictSame([value.build(0), ifElse(0, 'on').build(0)], ['on', '']);
});

t.test('the ellipsis has the style of the text that it touches', async (t) => {
  const text = '\x1b[41mabc\x1b[44mdef\x1b[49m';
  const drawn = (columns, options) => screenOf(truncate(text, columns, options));
  t.strictSame(await drawn(3), ['<bg=1|ab…>']);
  t.strictSame(await drawn(3, { position: 'start' }), ['<bg=4|…ef>']);
  t.strictSame(await drawn(3, { position: 'middle', ellipsis: '\x1b[1m…\x1b[0m' }), ['<bg=1|a><bg=1 bold|…><bg=4|f>']);
  t.strictSame(await drawn(1), ['<bg=1|…>']);
});

t.test('the options of wrap-ansi, cli-truncate and string-width', async (t) => {
  t.equal(wrap('one two three', 5, { wordWrap: false }), 'one t\nwo th\nree');
  const cut = (columns, position) =>
    truncate('unicorns rainbow dragons', columns, { position, preferTruncationOnSpace: true });
  t.strictSame(
    [cut(20), cut(20, 'start'), cut(20, 'middle'), cut(6), cut(6, 'start')],
    ['unicorns rainbow…', '…rainbow dragons', 'unicorns…dragons', 'unico…', '…agons'],
  );
  t.strictSame(
    [
      width('±a日', { ambiguousIsNarrow: false }),
      width('±a日', {}),
      width(undefined),
      String(padLeft(2, null, ansi('a'))),
    ],
    [5, 4, 0, ' a'],
  );
});

t.test('any object with build is a fragment', async (t) => {
  const own = { build: () => '\x1b[1mb' };
  t.equal(
    container(
      'a',
      own,
      null,
      fixed(2, 'end', own),
      ifElse(true, own),
      provide(own, (same) => same),
    ).build(0),
    'abnullb bb',
  );
});

t.test('wrap breaks rows with the line end that the text has', async (t) => {
  t.equal(wrap('a b\r\nc d', 1), 'a\r\nb\r\nc\r\nd');
});
