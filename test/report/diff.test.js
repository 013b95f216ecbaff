const assert = require('node:assert/strict');
const { inspect, isDeepStrictEqual } = require('node:util');
const fc = require('fast-check');
const t = require('tap');
const { render } = require('../../lib/index.ts');
const { diff } = require('../../lib/report/index.ts');
const { IS_FULL } = require('../helpers/full');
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
    signs(
      ...['a', 'b'].map((side) => textOfLines(IS_FULL ? 50_000 : 5000, (line) => (line % 9 === 3 ? '}' : side + line))),
    ),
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

const signed = (...sides) => lines(diff(...sides, { context: 0 })).map((row) => row.replace(/^.*?│ /, ''));

t.test('it says "no differences" exactly of what Node takes for equal', async (t) => {
  const twin = () => new (class Twin {})();
  const odd = [
    Symbol('s'),
    Symbol('s'),
    () => {},
    () => {},
    twin(),
    twin(),
    new Error('a'),
    new Error('a'),
    new TypeError('a'),
  ];
  const flags = { withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withSet: true };
  const more = { withNullPrototype: true, withSparseArray: true, withTypedArray: true, maxDepth: 2, maxKeys: 2 };
  const value = fc.anything({
    ...flags,
    ...more,
    key: fc.constantFrom('a', 'b c'),
    values: [fc.constantFrom(0, -0, 'a', 'a\n', 'é', null, ...odd)],
  });
  const sameOrNot = fc.oneof(
    fc.tuple(value, value),
    fc.clone(value, 2),
    fc.tuple(fc.constantFrom(...odd), fc.constantFrom(...odd)),
  );
  holds(
    t,
    [sameOrNot],
    ([a, b]) => assert.equal(String(diff(a, b)) === 'no differences', isDeepStrictEqual(a, b)),
    3000,
  );
  const text = textOf(['a', ' ', '\t', '\r', '\n', '\u00a0', '\\u00a0', '·', '\x1b', '\\x1b'], 3);
  holds(
    t,
    [text, text],
    (a, b) => {
      const rows = signed(a, b);
      assert.equal(rows[0] === 'no differences', a === b);
      const [removed, added] = [...'-+'].map((sign) =>
        rows
          .filter((row) => row[0] === sign)
          .map((row) => `${row.slice(1)}\n`)
          .join('\n'),
      );
      assert.ok(a === b || removed !== added || /read alike|no line break/.test(rows.join()));
    },
    5000,
  );
  t.strictSame(signed('x\na\r', 'x\na'), ['- a␍', '+ a']);
});

t.test('where values differ but read alike, it says so and says where', async (t) => {
  const named = () => function run() {};
  const twin = (fields) => Object.assign(new (class Twin {})(), fields);
  const secret = (key) => Object.assign(Object.create(Secret), { key });
  const Secret = { [inspect.custom]: () => 'Secret' };
  const nest = (leaf) => Array.from({ length: 70 }).reduce((inner) => [inner], leaf);
  const loop = (run) => {
    const made = { run };
    made.self = made;
    return made;
  };
  const thrower = () => ({
    get a() {
      throw new Error('no');
    },
  });
  for (const [before, after, expected] of [
    [Symbol('s'), Symbol('s'), ['the values read alike, but are different symbols']],
    [
      { n: 1, 'a b': [named()] },
      { n: 2, 'a b': [named()] },
      ['-   n: 1', '+   n: 2', "the values at ['a b'][0] read alike, but are different functions"],
    ],
    [
      new Map([['k', twin()]]),
      new Map([['k', twin()]]),
      ["the values at get('k') read alike, but have different prototypes"],
    ],
    [
      [twin({ a: 1 })],
      [twin({ a: 2 })],
      ['-     a: 1', '+     a: 2', 'the values at [0] have different classes with one name'],
    ],
    [secret(1), secret(2), ['the values at key differ, which their text does not show: 1 and 2']],
    [nest(1), nest(2), [`the values at ${'[0]'.repeat(70)} differ, which their text does not show: 1 and 2`]],
    [loop(named()), loop(named()), ['the values at run read alike, but are different functions']],
    [{ [Symbol('s')]: 1 }, { [Symbol('s')]: 1 }, ['the values read alike, but are not equal']],
    [thrower(), thrower(), ['the values read alike, but are not equal']],
  ])
    t.strictSame(signed(before, after), expected);
  const bytes = Buffer.alloc(200);
  t.match(signed(bytes, Buffer.from(bytes).fill(255, 120, 121)), [/^- {3}112:( 00){16},$/, /^\+ {3}112:( 00){8} ff/]);
});

t.test('errors differ by class, message, cause and properties, and not by their stacks', async (t) => {
  class Timeout extends Error {}
  t.equal(String(diff(new Error('a'), (() => new Error('a'))())), 'no differences');
  t.strictSame(signed(new Error('a'), new Timeout('b')), [
    '- Error {',
    "-   message: 'a'",
    '+ Timeout [Error] {',
    "+   message: 'b'",
  ]);
  t.strictSame(signed(new Error('a', { cause: 1 }), Object.assign(new Error('a', { cause: 2 }), { code: 3 })), [
    '-   cause: 1',
    '+   cause: 2,',
    '+   code: 3',
  ]);
});

t.test('what cannot be seen shows where it is the change', async (t) => {
  for (const [before, after, ...expected] of [
    ['a b', 'a\u00a0b', 'a b', 'a\\u00a0b'],
    ['ab', 'a\u200bb', 'ab', 'a\\u200bb'],
    ['a', '\ufeffa', 'a', '\\ufeffa'],
    ['\tx', '    x', '→x', '····x'],
    ['a\tb c', 'x y c', 'a→b c', 'x y c'],
    ['café', 'cafe\u0301', 'caf\\u00e9', 'cafe\\u0301'],
    ['café1', 'cafe\u03012', 'café1', 'cafe\\u03012'],
    ['pay', 'pаy', 'pay', 'p\\u0430y'],
    ['a\u00a0b 1', 'a\u00a0b 👨‍👩‍👧\u{e0041}'.replace('👧', '👧 '), 'a\u00a0b 1', 'a\u00a0b 👨‍👩‍👧 \\u{e0041}'],
    ['да\t1', 'нет\t2', 'да 1'.replace(' ', '  '), 'нет 2'],
  ])
    t.strictSame(signed(before, after), [`- ${expected[0]}`, `+ ${expected[1]}`]);
  t.equal(
    signed('\\u00a0', '\u00a0')[2],
    '  \\ the lines read alike, but character 1 is U+005C in one and U+00A0 in the other',
  );
});

t.test('a long line shows a window around each change', async (t) => {
  const line = 'a'.repeat(100_000);
  const rows = lines(
    diff(`${line}\n${line}`, `${line}\n${line.slice(0, 500)}X${line.slice(501, -500)}Y${line.slice(-499)}`),
  );
  const a = (count) => 'a'.repeat(count);
  t.equal(rows[0], `1 1 │   ${a(60)}…(99940 characters)…`);
  t.match(rows[2], /^ {2}2 │ \+ …\(470 characters\)…a{30}Xa{30}…\(\d+ characters\)…a{30}Ya{30}…\(\d+ characters\)…$/);
  t.equal(lines(diff(`x${a(2e6)}x`, `y${a(2e6)}y`)).length, 2);
});

t.test('a string inside an object is compared line by line, and text without spaces by letters', async (t) => {
  t.strictSame(signed({ text: 'a\nb\nc' }, { text: 'a\nB\nc' }), ["-     'b\\n' +", "+     'B\\n' +"]);
  const stressed = async (...sides) => (await screenOf(render(diff(...sides), 1)))[1].match(/(?<=inverse\|)[^>]*/g);
  t.strictSame(
    [await stressed('今日は晴れです', '今日は雨です'), await stressed('getUserName', 'getUserTime')],
    [['雨'], ['Ti']],
  );
  t.strictSame(
    signed(new (class List extends Array {})(0), Object.assign([], { a: new (class Point {})(), b: new Set([1]) })),
    [...['- List(0) []', '+ [', '+   a: Point {},', '+   b: Set(1) {', '+     1', '+   }', '+ ]']],
  );
});

t.test('rare values still differ visibly', async (t) => {
  const text = (...sides) => String(diff(...sides));
  const unreadable = { [inspect.custom]: () => assert.fail() };
  t.match(text([unreadable], [1]), '[unreadable]');
  t.match(text(new (class Cart {})(), Object.create({ constructor: Object })), /- Cart \{\}\n.*\+ \{\}/);
  t.match(text('a\u0301 e\u0301 x', 'a\u0301 \u00e9 y'), /- a\u0301 e\\u/);
  t.match(text('ab\x1b', 'ab\\x1b'), 'character 3 is U+001B');
  t.match(text(`${'a '.repeat(99)}x${' b'.repeat(30)} y`, `${'a '.repeat(99)}z${' b'.repeat(30)} w`), ' b'.repeat(30));
});

t.test('a difference that lies too deep to find is still told', async (t) => {
  const many = () => Array.from({ length: 200 }).reduce((inner) => ({ inner }), Symbol('a'));
  t.match(String(diff(many(), many())), 'read alike');
  t.match(String(diff('a\u0301o\u0308 1', 'a\u0301 2')), '- a\u0301o\u0308 1');
  t.match(String(diff(`x ${'a '.repeat(900)}y z`, `w ${'a '.repeat(900)}v z`)), /- x a.*….* y z\n/);
});

/** Objects that know each other, with `mark` in one field. */
const LINKED = {
  siblings(count, mark) {
    const parent = { children: Array.from({ length: count }, (_, id) => ({ id, mark: id === 7 ? mark : 0 })) };
    for (const [index, child] of parent.children.entries())
      Object.assign(child, { parent, prev: parent.children[index - 1], next: parent.children[index + 1] });
    return parent;
  },
  tags(count, mark) {
    const tags = ['a', 'b', 'c'].map((name) => ({ name, posts: new Set() }));
    const posts = Array.from({ length: count }, (_, id) => ({ id, tags: [...tags], mark: id === 7 ? mark : 0 }));
    for (const tag of tags) for (const post of posts) tag.posts.add(post);
    return { posts, tags };
  },
  shared(count, mark) {
    const settings = Object.fromEntries(Array.from({ length: 50 }, (_, key) => [`key${key}`, key]));
    return Array.from({ length: count }, (_, id) => ({ id, mark: id === 7 ? mark : 0, settings }));
  },
};
const changed = (...sides) => signed(...sides).map((row) => row.replace(/ +/, ' ').replace(/,$/, ''));

t.test('linked objects are written once, so one changed field is one change', async (t) => {
  const count = IS_FULL ? 9700 : 300;
  for (const make of Object.values(LINKED)) {
    t.strictSame(changed(make(count, 1), make(count, 2)), ['- mark: 1', '+ mark: 2'], make.name);
    t.equal(String(diff(make(count, 1), make(count, 1))), 'no differences');
  }
  t.equal(lines(diff(LINKED.shared(count, 1), LINKED.shared(count, 2))).length, 8);
  t.match(
    String(diff(LINKED.siblings(9, 1), LINKED.siblings(9, 2))),
    /next: \[same as children\[8\]\],\n.*parent: \[Circular\],/,
  );
});

t.test('sharing is no difference, and a link that leads elsewhere is one', async (t) => {
  const copyOf = (value) => JSON.parse(JSON.stringify(value));
  t.strictSame(changed(LINKED.shared(20, 1), copyOf(LINKED.shared(20, 2))), ['- mark: 1', '+ mark: 2']);
  t.strictSame(changed(LINKED.shared(20, 1), copyOf(LINKED.shared(20, 1))), ['no differences']);
  const nested = (pick) => {
    const root = { a: { b: {} } };
    root.a.b.up = pick(root);
    return root;
  };
  t.strictSame(
    changed(
      nested(({ a }) => a),
      nested(({ a }) => a.b),
    ),
    ['- up: [Circular, 2 up]', '+ up: [Circular, 1 up]'],
  );
  const keyed = (n, key = { when: new Date(0), text: 'a\n'.repeat(20) }) => [new Map([[key, { n }]]), key, key.when];
  t.strictSame(changed(keyed(1), keyed(2)), ['- n: 1', '+ n: 2']);
  const ring = (length) => {
    const links = Array.from({ length }, () => ({}));
    for (const [index, link] of links.entries()) link.next = links[(index + 1) % length];
    return links[0];
  };
  t.equal(String(diff(ring(7), ring(11))) === 'no differences', isDeepStrictEqual(ring(7), ring(11)));
});

t.test('the order in which a Map or Set was filled is no difference', async (t) => {
  const items = [{ id: 1 }, { id: 2 }, { deep: [1] }, { deep: [2] }, 'a'];
  const filled = (list, n) => ({ n, set: new Set(structuredClone(list)), map: new Map(list.map((item) => [item, 0])) });
  t.strictSame(changed(filled(items, 1), filled(items.toReversed(), 2)), ['- n: 1', '+ n: 2']);
  const at = (key) => new Map([[key, Symbol('s')]]);
  t.strictSame(signed(at({}), at({})), ['the values at get(...) read alike, but are different symbols']);
});

t.test('past a limit, it says what was left out', async (t) => {
  const symbols = () => Array.from({ length: 25 }, () => Symbol('s'));
  t.equal(signed(symbols(), symbols()).at(-1), 'the values differ unseen in 15 more places');
  const list = (last) => Array.from({ length: 5000 }).reduce((next) => ({ next }), { last });
  t.match(signed(list(1), list(2)), [/^the values at (next\.){99}next and 4901 levels further in differ.*: 1 and 2$/]);
  const longest = (last) => Array.from({ length: 99 }).reduce((next) => ({ next }), { last });
  t.match(signed(longest(1), longest(2)), [/^the values at (next\.){99}last differ/]);
  // Below 64 levels the objects are only compared and not written, which is the cheapest way to meet a million.
  const buried = (items) => Array.from({ length: 64 }).reduce((inner) => [inner], items);
  const many = Array.from({ length: 1e6 }, () => ({}));
  t.equal(
    signed([buried(Array(1e6).fill({})), Symbol.iterator], [buried(many), 1]).at(-1),
    'only the first 1,000,000 objects were compared',
  );
});

t.test('a grapheme is stressed whole, and an inserted line leaves the next its indent', async (t) => {
  const stressed = (...sides) => render(diff(...sides), 1).match(/(?<=\x1b\[7m)[^\x1b]+/g);
  t.strictSame(stressed('to 🇩🇪', 'to 🇩🇰'), ['🇩🇪', '🇩🇰']);
  t.strictSame(stressed('say กำ', 'say ขำ'), ['กำ', 'ขำ']);
  t.strictSame(stressed('\tlet a = 1;\n', '\tlet b;\n\tlet a = 2;\n'), ['1', '2']);
  t.strictSame(signed('\tgo(1);\n', '\tnew\n\tgo(2);\n'), ['-     go(1);', '+     new', '+     go(2);']);
});

t.test('objects that cannot be read, or that only Node tells apart, still have a diff', async (t) => {
  const refuse = () => {
    throw new Error('no');
  };
  const [unlisted, secretive] = [{ ownKeys: refuse }, { has: refuse }].map((traps) => new Proxy({}, traps));
  for (const odd of [unlisted, secretive, new Date(0)]) {
    const shared = { odd };
    t.match(String(diff([new Set([odd, 1]), shared, shared], [new Set([odd, 2]), shared, shared])), /- +1.*\+ +2/s);
  }
  const one = new URL('https://a.test/');
  const other = new URL('https://a.test/');
  const hidden = (key) => Object.defineProperty(new Error('a'), 'errors', { value: key });
  t.equal(String(diff(one, other)), 'no differences');
  t.match(String(diff([NaN, hidden(1)], [NaN, hidden(2)])), /errors|not equal/);
});

t.test('a difference that only Node sees is not called none', async (t) => {
  t.intercept(require('node:util'), 'isDeepStrictEqual', { value: () => false });
  t.match(String(diff({}, {})), 'the values read alike, but are not equal');
});

t.test('a shared object that is deeper than the limit', async (t) => {
  const twice = (end) => Array(2).fill(Array.from({ length: 70 }).reduce((next) => ({ next }), end));
  t.match(String(diff(twice(1), twice(2))), /next.* 1 and 2|differ/s);
});

t.test('the members of large Sets are paired by their order, and not each with each', async (t) => {
  let reads = 0;
  const member = (id) => ({
    get inner() {
      reads++;
      return { id, at: new Date(id) };
    },
  });
  const ids = Array.from({ length: 300 }, (_, id) => id);
  const shown = (others) => render(diff({ all: new Set(ids.map(member)) }, { all: new Set(others.map(member)) }), 0);
  t.equal(shown(ids.toReversed()), 'no differences');
  t.match(shown(ids.toReversed().with(150, 1000)), /\+ +id: 1000/);
  t.ok(reads < 30 * 2 * ids.length, `${reads} reads`);
});

t.test('members that sort alike may match in any order', async (t) => {
  const sets = (order) => new Set(Array.from({ length: 40 }, (_, id) => new Set([order(id)])));
  t.equal(
    String(
      diff(
        sets((id) => id),
        sets((id) => 39 - id),
      ),
    ),
    'no differences',
  );
  t.not(
    String(
      diff(
        sets((id) => id),
        sets((id) => 40 - id),
      ),
    ),
    'no differences',
  );
});

t.test('a removed and an added line are a pair if they share half of their words', async (t) => {
  const stressed = (after) => render(diff('a b c d\n', `new\n${after}\n`), 1).match(/(?<=\x1b\[7m)[^\x1b]+/g);
  t.strictSame(stressed('a b x y'), ['c', 'd', 'x', 'y']);
  t.strictSame(stressed('a b x y z'), ['c', 'd', 'new', 'x', 'y z'], 'with less, all lines are compared as one text');
});

t.test('two members of a large Set that sort alike may change places', async (t) => {
  const set = (...ids) => new Set([...Array(40).keys(), ...ids.map((id) => new Set([id]))]);
  t.equal(String(diff(set(1, 2), set(2, 1))), 'no differences');
});

t.test("an error's message is written once and its stack never, even where they are enumerable", async (t) => {
  const error = (message) =>
    Object.defineProperties(new Error(message), { message: { enumerable: true }, stack: { enumerable: true } });
  t.strictSame(String(diff(error('a'), error('b'))).match(/message|stack/g), ['message', 'message']);
});
