const fc = require('fast-check');
const t = require('tap');
const { cell, list, table } = require('../../lib/blocks/index.ts');
const { wrapIndented, wrapPlain } = require('../../lib/core/columns/wrap.ts');
const { ansi, render } = require('../../lib/index.ts');
const { holds, textOf } = require('../helpers/property');
const { setEnvironment, sink, terminal } = require('../helpers/streams');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

const lines = (value, columns) => render(value, terminal({ columns })).split('\n');
const POD = {
  name: 'checkout-api-7d9f8b6c5-x2k4p',
  status: 'CrashLoopBackOff',
  node: 'worker-1',
  ip: '10.0.0.1',
  note: 'the last start ended too soon',
};
const COLUMNS = [
  'name',
  'status',
  { key: 'node', priority: 1 },
  { key: 'ip', priority: 1 },
  { key: 'note', priority: 2 },
];

t.test('a table wraps, drops, breaks ids and stacks, in that order', async (t) => {
  const at = (columns, more) =>
    lines(table([POD], { columns: COLUMNS, ...more }), columns).map((line) => line.replace(/ {2,}/g, '|'));
  t.strictSame(at(84), [
    'name|status|node|ip|note',
    `${POD.name}|CrashLoopBackOff|worker-1|10.0.0.1|the last start`,
    '|ended too soon',
  ]);
  t.strictSame([at(70)[0], at(60)[0], at(50)[0]], ['name|status|node|note', 'name|status|note', 'name|status']);
  t.strictSame(at(34), ['name|status', 'checkout-api-|CrashLoopBackOff', '7d9f8b6c5-x2k4p']);
  t.strictSame(at(28), [
    'name:',
    POD.name,
    'status: CrashLoopBackOff',
    'node: worker-1',
    'ip: 10.0.0.1',
    'note: the last start ended',
    '|too soon',
  ]);
  t.strictSame(at(24, { stack: 'never' }).slice(1, 3), ['checkout-|CrashLoopBa', 'api-|ckOff']);
  t.equal(at(200, { stack: 'always' })[0], `name: ${POD.name}`);
});

t.test('no ordinary word is broken while a line has room for it', async (t) => {
  const word = fc.stringMatching(/^[a-z]{1,14}$/);
  const text = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => words.join(' '));
  const rows = fc.array(
    fc.array(
      fc.oneof(
        text,
        text.map((value) => cell(value, { span: 2 })),
        text.map((value) => ansi(`é${value}`).red),
      ),
      { maxLength: 7 },
    ),
    { maxLength: 3 },
  );
  holds(t, [rows, fc.integer({ min: 19, max: 90 }), fc.constantFrom('none', 'line')], (given, columns, border) => {
    const wordsIn = (value) =>
      String(
        String(value)
          .match(/[a-zé]+/g)
          ?.sort(),
      );
    return wordsIn(lines(table(given, { border }), columns)) === wordsIn(given);
  });
});

t.test('the quick way to wrap plain text is the usual way', async (t) => {
  holds(
    t,
    [textOf(['a', 'bcd', ' ', '  ', '/', 'e.f-'], 20), fc.integer({ min: 1, max: 12 }), fc.boolean()],
    (text, columns, atJoints) =>
      wrapPlain(`x${text}`, columns, atJoints).join('\n') ===
      wrapIndented(`x${text}`, columns, { atJoints }).join('\n'),
  );
});

t.test('a column stays whole, or is cut at its start or middle', async (t) => {
  const row = (overflow, columns, more) =>
    lines(
      table([['src/core/columns/wrap.ts', 'some words that can wrap']], { columns: [{ overflow }], ...more }),
      columns,
    )[0];
  t.strictSame(
    [row('keep', 36), row('truncate-start', 32), row('truncate-middle', 32)],
    ['src/core/columns/wrap.ts  some words', '…olumns/wrap.ts  some words that', 'src/cor…wrap.ts  some words that'],
  );
  t.strictSame(
    [row('keep', 30), row('keep', 30, { stack: 'never' })],
    ['src/core/columns/wrap.ts', 'src/core/columns/wrap.ts  some'],
  );
  t.equal(
    lines(table([['a']], { columns: [{ title: 'a title', max: 4, overflow: 'truncate-start' }] }), 80)[0],
    'a t…',
  );
});

t.test('a pipe loses no column, and can have one line of values for each row', async (t) => {
  setEnvironment({ COLUMNS: '60' });
  t.match(render(table([POD], { columns: COLUMNS }), sink()), /worker-1.*10\.0\.0\.1.*the last/s);
  const options = {
    head: [[cell('g', { span: 2 })], ['a', 'b', 'c']],
    border: 'line',
    pipe: 'tsv',
    columns: [{ max: 2 }],
    title: 'T',
  };
  const shown = table(
    [
      ['one\ttwo\r\n\\', null, ansi(1).red],
      [table([[1], [2]]), '', 'x'.repeat(70)],
    ],
    options,
  );
  t.equal(render(shown, sink()), `g a\tg b\tc\none\\ttwo\\r\\n\\\\\t\t1\n1\\n2\t\t${'x'.repeat(70)}`);
  t.match(lines(shown, 200)[1], /^┌/);
  t.equal(render(table([['a']], { pipe: 'tsv' }), 0), 'a');
});

t.test('a bad option is named', async (t) => {
  for (const name of ['stack', 'pipe', 'padding', 'verticalAlign'])
    t.throws(() => table([], { [name]: 'x' }), new RegExp(`^${name} must be`));
  t.throws(() => table([], { columns: [{ priority: 'low' }] }), /columns\[0\]\.priority must be a number/);
  t.throws(() => cell('a', { rowSpan: 0 }), /rowSpan must be/);
});

t.test('a word in a cell across columns is not broken either', async (t) => {
  const rows = [['a', 'b'], [cell('Donaudampfschifffahrtskapitän', { span: 2 })]];
  t.strictSame(lines(table(rows, { head: ['x', 'y'] }), 24).slice(0, 2), ['x: a', 'y: b']);
});

t.test('a list whose marker is empty gives it no line of its own', async (t) => {
  t.strictSame(lines(list(['one', 'two'], { marker: (index) => (index ? '' : '--->') }), 4), ['--->', 'one', 'two']);
});

t.test('a table gives up its padding before it turns into records', async (t) => {
  const rows = [{ name: 'left-pad', version: '1.3.0', wanted: '1.3.1', size: 1024, state: 'stale' }];
  const linesIn = (columns, options) => render(table(rows, options), { columns, level: 0, unicode: true }).split('\n');
  t.equal(linesIn(46, { border: 'line' })[3], '│ left-pad │ 1.3.0   │ 1.3.1  │ 1024 │ stale │');
  for (const columns of [45, 36])
    t.equal(linesIn(columns, { border: 'line' })[3], '│left-pad│1.3.0  │1.3.1 │1024│stale│');
  t.match(linesIn(35, { border: 'line' })[0], 'name: left-pad');
  t.strictSame(linesIn(50, { border: 'line', padding: 3 }), linesIn(50, { border: 'line' }));
  t.strictSame(linesIn(38, { padding: 2 }), linesIn(38, {}));
});
