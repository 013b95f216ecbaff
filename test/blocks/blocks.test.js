const t = require('tap');
const { box, list, rule, table, tree } = require('../../lib/blocks/index.ts');
const ttytint = require('../../lib/index.ts').default;
const { wrap } = require('../../lib/layout/index.ts');
const { Logger } = require('../../lib/log/index.ts');
const { screenOf } = require('../helpers/screen');
const { sink, terminal, useConsole, withStandardStreams } = require('../helpers/streams');

const { ansi, join, render, write } = ttytint;
const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');

t.test('a box is as wide as its content unless told', async (t) => {
  t.strictSame(lines(box('ab\n c')), ['╭────╮', '│ ab │', '│  c │', '╰────╯']);
  t.strictSame(lines(box('a', { title: 'T', border: 'line', padding: 1, align: 'right', width: 9 })), [
    '┌─ T ───┐',
    '│       │',
    '│     a │',
    '│       │',
    '└───────┘',
  ]);
  t.strictSame(lines(box('a', { title: 'long title' }), 9), [
    '╭───────╮',
    '│ long  │',
    '│ title │',
    '│ a     │',
    '╰───────╯',
  ]);
  t.strictSame(
    [lines(box('ab'), 3), lines(box('a日'), 1)],
    [
      ['╭─╮', '│a│', '│b│', '╰─╯'],
      ['a', '?'],
    ],
  );
  t.strictSame((await screenOf(render(box(ansi('a').red, { style: 'blue' }), 1)))[1], '<fg=4|│> <fg=1|a> <fg=4|│>');
});

t.test('a tree has guides, which shrink before they give way', async (t) => {
  const leaf = { label: 'deep\nleaf' };
  const shown = tree({ label: 'root', children: [{ label: 'a', children: [leaf] }, leaf] });
  t.strictSame(lines(shown), ['root', '├── a', '│   └── deep', '│       leaf', '└── deep', '    leaf']);
  t.strictSame(lines(shown, 8, { unicode: false }), ['root', '| a', '| ` deep', '|   leaf', '` deep', '  leaf']);
});

t.test('a list hangs, counts and nests', async (t) => {
  t.strictSame(lines(list(['aaaa bbbb', ['c'], list(['d'], { marker: '*' }), '']), 7), [
    '• aaaa',
    '  bbbb',
    '  • c',
    '  * d',
    '•',
  ]);
  t.strictSame(lines(list('ab'.split(''), { marker: '(9)' })), [' (9) a', '(10) b']);
  const first = (marker) => lines(list(['a'], { marker }), 9, { unicode: false })[0];
  t.strictSame([undefined, 'number', ansi('>').red, (index) => index].map(first), ['- a', '1. a', '> a', '0 a']);
});

t.test('a rule fills the target, or 80 columns, or the box that holds it', async (t) => {
  t.strictSame(
    [String(rule()), lines(rule('T'), 9), lines(rule('title'), 6, { unicode: false })],
    ['─'.repeat(80), ['── T ────'], ['title', '------']],
  );
  t.strictSame(lines(box(join(['abc', rule(), wrap(ansi('d e'))]))).slice(1, -1), ['│ abc │', '│ ─── │', '│ d e │']);
});

t.test('a style, a link and safe hold on a nested block', async (t) => {
  const inner = list(['\x1b[1ma']);
  t.equal((await screenOf(render(box(inner.red), 1)))[1], '│ <fg=1|• ><fg=1 bold|a> │');
  t.strictSame(lines(table([[inner.red, inner.safe, inner.link('u', { fallback: true })]])), [
    '• a  • \\x1b[1ma  • a (u)',
  ]);
  t.equal(lines(box(ansi`a${1}`))[1], '│ a1 │');
  t.match(render(box(list(['aaaa bbbb']).red), { level: 1, columns: 10 }), 'aaaa');
});

t.test('each writer draws for its own stream, less its indent', async (t) => {
  const { out, err } = useConsole(t, terminal({ columns: 10 }));
  const shown = list(['aaaa bb c']);
  ttytint();
  console.group();
  console.log(shown);
  console.groupEnd();
  console.error(shown);
  console.assert(false, shown);
  await write(out, shown);
  t.equal(out.take(), '  • aaaa\n    bb c\n• aaaa bb\n  c');
  t.match(err.take(), /^• aaaa bb c\n.*• aaaa bb c\n$/s);
  new Logger({ timeformat: '[t]', outputters: { out } }).log(shown);
  t.strictSame(await screenOf(out.take()), ['[<fg=6|t>]', '  • aaaa', '    bb c']);
});

t.test('what stands beside a block goes on a line of its own', async (t) => {
  const [a, b] = [table([[1], [22]]), rule()];
  const stream = sink();
  t.equal(await write(stream, 'before', a, ansi`${a}`.red, 'after'), 'before\n 1\n22\n 1\n22\nafter');
  t.equal(await write(stream, 'before\n%s\n', a), 'before\n 1\n22\n');
  t.equal(await write(stream, ansi('before').red, a), 'before\n 1\n22');
  t.strictSame(lines(ansi`x${ansi`${b}y`.red}${ansi`z${b}`.red}w`, 2), ['x', '──', 'yz', '──', 'w']);
  t.strictSame(lines(ansi`x${ansi`${ansi('y').bold}${b}z`.red}w`, 2), ['xy', '──', 'zw']);
});

t.test('a block draws for a copy that gives it no canvas', async (t) => {
  t.equal(list(['a'])[Symbol.for('ttytint.describe')]().compose(String, 0), '• a');
});

t.test('a cycle or a bad option is named', async (t) => {
  const node = { label: 'loop', children: [] };
  node.children.push({ label: 'child', children: [node] });
  t.throws(() => tree({ label: 'root', children: [node] }), { message: /cycle: "loop"/ });
  t.throws(() => list([node.children.fill(node.children)]), { message: /cycle/ });
  t.throws(() => tree('a'), { message: /^The root/ });
  t.throws(() => tree({ label: 'a', children: [{ name: 'b' }] }), { message: /with a label/ });
  t.throws(() => list([], { marker: 1 }), { message: /^marker/ });
  for (const padding of [-1, [1]]) t.throws(() => box('', { padding }), { message: /^padding/ });
  t.throws(() => box('', { border: 'markdown' }), { message: /^border/ });
});

t.test('a styled column and a grapheme with a code inside shrink like any other', async (t) => {
  t.equal(
    render(table([['a b', null]], { columns: [{ style: 'red' }], stack: 'never' }), { level: 1, columns: 3 }),
    '\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m',
  );
  t.strictSame(await screenOf(render(list(['ท\x1b[1mำ'], { marker: '' }), { level: 1, columns: 1 })), ['ท', 'ำ']);
});

t.test(
  "a console that is not Node's has its groups' indent taken off, and adapt keeps a link that the stream shows",
  async (t) => {
    const { out } = useConsole(t, terminal({ columns: 5 }));
    const target = { _stdout: out, group() {}, groupEnd() {}, log: (text) => out.write(text) };
    const link = '\x1b]8;;u\x07';
    globalThis.console = target;
    ttytint({ adapt: true });
    console.log(rule());
    console.group();
    console.log(rule());
    console.groupEnd();
    console.log(rule());
    console.log(link);
    t.equal(out.take(), '─'.repeat(5 + 3 + 5) + link);
    t.strictSame(
      withStandardStreams(out, out, () => ttytint.toConsoleArgs(rule())),
      ['─────'],
    );
  },
);

t.test('a wrapped line keeps its indent, and padding gives way before a word does', async (t) => {
  t.strictSame(lines(box('try {\n    aLongCall(with, many, args);\n}'), 30).slice(1, -1), [
    '│ try {                     │',
    '│     aLongCall(with, many, │',
    '│     args);                │',
    '│ }                         │',
  ]);
  t.equal(lines(box('foo', { width: 6, padding: [0, 9] }))[1], '│foo │');
  t.equal(lines(box('foobarbaz', { width: 9, padding: [0, 9] }))[1], '│ fooba │');
});

t.test('an object is inspected for the room that it has', async (t) => {
  const value = {
    name: 'a service',
    ports: [80, 443],
    owner: { team: 'the platform team', since: 2020, where: 'over there' },
  };
  const inside = (columns) =>
    render(box(value), { level: 0, columns })
      .split('\n')
      .slice(1, -1)
      .map((row) => row.slice(2, -2).trimEnd());
  t.strictSame(inside(36), [
    '{',
    "  name: 'a service',",
    '  ports: [ 80, 443 ],',
    '  owner: {',
    "    team: 'the platform team',",
    '    since: 2020,',
    "    where: 'over there'",
    '  }',
    '}',
  ]);
  t.equal(inside(140).length, 1);
  t.ok(inside(12).every((row) => row.length <= 8));
});

t.test('an object in a block is inspected for 80 columns where there is no limit', async (t) => {
  const wide = { first: 'a'.repeat(50), second: 'b'.repeat(50) };
  t.equal(String(box(wide)).split('\n').length, 6);
});

t.test('a styled format that ends in a block still ends its line', async (t) => {
  const stream = require('../../lib/testing/index.ts').createTerminal();
  await require('../../lib/index.ts').write(stream, ansi('%s').red, box('a'), 'after');
  t.match(stream.text(), /╯\nafter$/);
});
