const t = require('tap');
const { box, columns, indent, pairs, rule, table } = require('../../lib/blocks/index.ts');
const { ansi, join, render } = require('../../lib/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');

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
  const grid = table([[columns(['alpha', 'gamma']), 'a b c d e f']], { stack: 'never' });
  t.strictSame(lines(grid, 12), ['alpha  a b c', 'gamma  d e f']);
});
