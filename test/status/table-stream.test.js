const assert = require('node:assert/strict');
const { Writable } = require('node:stream');
const { finished, pipeline } = require('node:stream/promises');
const { setImmediate } = require('node:timers/promises');
const fc = require('fast-check');
const t = require('tap');
const { cell, table } = require('../../lib/blocks/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { render } = require('../../lib/index.ts');
const { createTableStream, createTasks } = require('../../lib/status/index.ts');
const { capture, createTerminal } = require('../../lib/testing/index.ts');
const { seeded } = require('../helpers/property');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { exitSince } = require('../helpers/tasks');
const { until } = require('../helpers/until');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

const ROWS = [
  { pod: 'api', state: 'Running', age: 12 },
  { pod: 'db', state: 'Pending', age: 3 },
];

/** The lines for `first` rows in the first tick and `later` ones after it. */
async function streamed(stream, options, first, ...later) {
  const rows = createTableStream({ stream, ...options });
  for (const row of first) rows.write(row);
  await setImmediate();
  for (const row of later) rows.write(row);
  await finished(rows.end());
  return stream.take().split('\n').slice(0, -1);
}

t.test('rows that fit come out as the table does, whenever they are given', async (t) => {
  const columns = ['pod', 'state', { key: 'age', format: (age) => `${age}s` }];
  for (const options of [
    {},
    { border: 'line', title: 'Pods' },
    { border: 'ascii', rules: true },
    { border: 'markdown' },
    { stack: 'always' },
    { pipe: 'tsv' },
    { columns, footer: [{ pod: 'all', age: 15 }] },
  ])
    for (const make of [sink, terminal])
      for (const cut of [1, 2]) {
        const expected = render(table(ROWS, options), make()).split('\n');
        t.strictSame(
          await streamed(make(), options, ROWS.slice(0, cut), ...ROWS.slice(cut)),
          expected,
          JSON.stringify(options),
        );
      }
  t.strictSame(await streamed(sink(), { columns: ['a'], border: 'ascii', footer: [['b']] }, []), [
    '+---+',
    '| a |',
    '+---+',
    '| b |',
    '+---+',
  ]);
  t.strictSame(
    [await streamed(sink(), {}, []), await streamed(sink(), { columns: ['a'], stack: 'always' }, [])],
    [[], ['a']],
  );
  t.strictSame(await streamed(sink(), {}, [[cell('a', { rowSpan: 2 }), 'b'], ['c']], [cell('wider', { span: 2 })]), [
    'a  b',
    '   c',
    'wider',
  ]);
});

t.test('each row is written as it is given, also to a pipe', async (t) => {
  const stream = sink();
  const rows = createTableStream({ stream });
  rows.write(ROWS[0]);
  await setImmediate();
  t.equal(stream.take(), 'pod  state    age\napi  Running   12\n');
  rows.write(ROWS[1]);
  t.equal(stream.take(), 'db   Pending    3\n');
  rows.end();
});

t.test('a later cell that is wider is never lost', async (t) => {
  const late = { pod: 'a b c d', state: 'CrashLoopBackOff', age: 1, node: 'n1' };
  const after = async (stream, options) => (await streamed(stream, options, ROWS, late)).slice(options.border ? 5 : 3);
  t.strictSame(await after(sink(), {}), ['a b c d  CrashLoopBackOff    1', 'node: n1']);
  t.strictSame(await after(terminal(), {}), ['a b  CrashLoopBackOff    1', 'c d', 'node: n1']);
  const columns = [{ key: 'pod', overflow: 'truncate' }, 'state'];
  t.strictSame(await after(terminal(), { border: 'ascii', columns }), [
    '| a … | CrashLo |',
    '|     | opBackO |',
    '|     | ff      |',
    '+-----+---------+',
  ]);
  t.strictSame(await after(terminal(), { columns: ['age', 'pod'] }), ['  1  a b c d']);
  t.strictSame(await after(terminal({ columns: 12 }), { columns: ['pod', { key: 'state', priority: 1 }, 'age'] }), [
    'a b    1',
    'c d',
  ]);
});

t.test('it shares a terminal with tasks, and waits while a prompt has it', async (t) => {
  const { stdout } = await capture(
    async ({ stdout: stream }) => {
      const tasks = createTasks({ stream });
      tasks.add('watch');
      await tasks.pause(
        async () => {
          await pipeline(ROWS, createTableStream({ columns: ['pod'] }));
          stream.write('asked\n');
        },
        { hold: true },
      );
    },
    { stdout: {} },
  );
  t.equal(stdout.text(), 'asked\npod\napi\ndb\n⠋ watch');
});

t.test('it waits for a slow stream, and an exit or a signal loses no row', async (t) => {
  const written = [];
  const waiting = [];
  const listeners = process.listeners('exit');
  const stream = new Writable({ highWaterMark: 1, write: (text, _, done) => written.push(text) && waiting.push(done) });
  const rows = createTableStream({ stream, border: 'ascii' });
  const accepted = Array.from({ length: 1100 }, () => rows.write(['a']));
  t.strictSame([written.length, accepted.at(-1)], [1, false]);
  exitSince(listeners);
  rows.end();
  await until(() => {
    while (waiting.length > 0) waiting.pop()();
    return rows.writableFinished;
  });
  t.equal(written.join(''), `+---+\n${'| a |\n'.repeat(1100)}+---+\n`);

  const file = sink();
  createTableStream({ stream: file, border: 'ascii' }).write(Object.assign(Object.create(null), { a: 1 }));
  const [holder] = [...globalThis[Symbol.for('ttytint.signals')].holding].slice(-1);
  holder.flush(false);
  t.match(file.take(), /\| 1 \|\n$/);
  holder.flush(true);
  t.equal(file.take(), '+---+\n');
});

t.test('bad input is named', async (t) => {
  t.throws(() => createTableStream({ stream: 1 }), /stream must be/);
  t.throws(() => createTableStream({ columns: [{ align: 1 }] }), /align must be/);
  const stream = createTerminal();
  await t.rejects(pipeline([['a'], 'b'], createTableStream({ stream })), /A row must be an array or an object/);
  t.equal(stream.text(), 'a');
  const failing = createTableStream({ stream, columns: [{ key: 'a', format: () => JSON.parse('{') }] });
  failing.write({ a: 1 });
  await t.rejects(finished(failing), SyntaxError);
});

t.test('a table with no head takes a longer row, and one with only a head gets its rule', async (t) => {
  t.strictSame(await streamed(sink(), {}, [['a']], ['b', 'c']), ['a', 'b', 'c']);
  const whole = table([['pod'], ['api']], { head: true, border: 'ascii' });
  t.strictSame(await streamed(sink(), { head: true, border: 'ascii' }, [['pod']], ['api']), String(whole).split('\n'));
});

const texts = fc.constantFrom('', 'a', '✅', '失败', 'two words', 'a/long/path/to/a/file.js', 'x\ny', 7, 1234.5, null);
const counts = fc.integer({ min: 1, max: 3 });
const cells = fc.oneof(
  { arbitrary: texts, weight: 4 },
  {
    arbitrary: fc.tuple(texts, counts, counts).map(([text, span, rowSpan]) => cell(text, { span, rowSpan })),
    weight: 1,
  },
);
const rowLists = fc.array(fc.array(cells, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 5 });
const looks = fc.record(
  {
    border: fc.constantFrom('line', 'ascii', 'markdown'),
    padding: fc.constantFrom(0, 1),
    rules: fc.boolean(),
    head: fc.constantFrom(true, ['h', 'i']),
    title: fc.constant('T'),
    pipe: fc.constant('tsv'),
    columns: fc.constant([{ max: 6 }]),
  },
  { requiredKeys: [] },
);
const streams = fc.constantFrom(sink, terminal, () => terminal({ columns: 24 }));

t.test('rows of the first tick draw as the table does', async (t) => {
  const footers = fc.constantFrom([], [['a longer total', 9]]);
  const isSame = async (rows, look, make, footer) => {
    const expected = render(table(rows, { ...look, footer }), make());
    const stream = make();
    await pipeline(rows, createTableStream({ stream, ...look, footer }));
    assert.equal(stream.take().slice(0, -1), expected, 'with the end in that tick');
    if (look.head !== true || rows.length > 1)
      assert.equal((await streamed(make(), { ...look, footer }, rows)).join('\n'), expected);
  };
  await t.resolves(fc.assert(fc.asyncProperty(rowLists, looks, streams, footers, isSame), seeded(500)));
});

t.test('no later row throws, loses a wide character or passes the edge', async (t) => {
  const isWhole = async (first, later, look) => {
    const lines = await streamed(terminal(), { ...look, head: false }, first, ...later);
    const count = (text) => text.split('✅').length;
    assert.ok(count(lines.join()) >= count([...first, ...later].join()) && !lines.join().includes('?'));
    assert.ok(lines.every((line) => width(line) <= 80 || look.border === 'markdown'));
  };
  await t.resolves(fc.assert(fc.asyncProperty(rowLists, rowLists, looks, isWhole), seeded(500)));
});

t.test('a column of one widens for a wide character, at the cost of the widest', async (t) => {
  const [, ...later] = await streamed(terminal({ columns: 12 }), {}, [['-', 'abcd efgh']], ['✅', 'abcd efgh']);
  t.strictSame(later, ['✅  abcd', '    efgh']);
  t.strictSame((await streamed(terminal(), { border: 'line', padding: 0 }, [['', 'a']], ['b', 'c'])).at(-2), '│b│c│');
});

t.test('a border stays whole when a later cell is wider than a column of one character or none', async (t) => {
  const bordered = (options, ...rows) => streamed(terminal(), { border: 'line', ...options }, ...rows);
  t.strictSame((await bordered({}, [{ '#': 9 }], { '#': 10 }, { '#': 100 }, { '#': '漢字' })).slice(3), [
    '│ 9 │',
    '│10 │',
    '│100│',
    '│漢 │',
    '│字 │',
    '└───┘',
  ]);
  t.strictSame((await bordered({}, [['', 'a']], ['✅', 'bc'])).slice(1, -1), ['│  │ a │', '│✅│ bc│']);
  t.strictSame(await bordered({ padding: 0 }, [['a']], ['bc'], ['漢'], ['de']), [
    ...['┌─┐', '│a│', '│b│', '│c│', '└─┘'],
    ...['┌──┐', '│漢│', '│de│', '└──┘'],
  ]);
});

t.test('later spans draw once, and in their columns', async (t) => {
  t.strictSame(await streamed(sink(), {}, [['a', 'b']], ['c', cell('d', { span: 3 })]), ['a  b', 'c  d']);
  const rows = [['a', 'b'], [cell('c', { rowSpan: 2 }), 'd'], ['e'], ['f', 'g']];
  const options = { border: 'line', rules: true };
  for (const cut of [1, 2])
    t.strictSame(
      await streamed(sink(), options, rows.slice(0, cut), ...rows.slice(cut)),
      String(table(rows, options)).split('\n'),
    );
});

t.test('a footer that has grown since the first rows stays whole', async (t) => {
  const stream = sink();
  const total = ['sum', 0];
  const rows = createTableStream({ stream, footer: [total] });
  rows.write(['a', 1]);
  await setImmediate();
  total[1] = 12345;
  await finished(rows.end());
  t.equal(stream.take(), 'a    1\n──────\nsum  12345\n');
});

t.test('each late key has a field of its own', async (t) => {
  const later = [
    { a: 2, b: 3 },
    { a: 4, c: 5 },
  ];
  t.strictSame(await streamed(sink(), { pipe: 'tsv' }, [{ a: 1 }], ...later), ['a', '1', '2\t3', '4\t\t5']);
  t.strictSame(await streamed(sink(), {}, [{ a: 1 }], ...later), ['a', '1', '2', 'b: 3', '4', 'c: 5']);
  t.strictSame(await streamed(sink(), {}, [[1]], { a: 2 }), ['1', '2']);
  t.strictSame(await streamed(sink(), {}, [{}], { a: 2 }), ['a: 2']);
});

t.test('a bulk of rows goes out in few writes, in order with other text, and by the end of the tick', async (t) => {
  for (const _isStdio of [false, true]) {
    const written = [];
    const stream = Object.assign(new Writable({ write: (text, _, done) => written.push(text) && done() }), {
      _isStdio,
    });
    const rows = createTableStream({ stream });
    for (let row = 0; row < 20_000; row++) rows.write(['a']);
    stream.write('theirs\n');
    rows.write(['b']);
    await setImmediate();
    t.ok(written.join('') === `${'a\n'.repeat(20_000)}theirs\nb\n` && written.length < 200);
    t.notOk(Object.hasOwn(stream, 'write'));
    rows.end();
  }
});

t.test("a later cell of a column that keeps its text is not wrapped, where any other's is", async (t) => {
  const later = async (overflow) =>
    (await streamed(terminal(), { head: false, columns: [{ overflow }, {}] }, [['a', 'b']], ['one two', 'c'])).slice(1);
  t.strictSame(await later('keep'), ['one two  c']);
  t.strictSame(await later('wrap'), ['one  c', 'two']);
});

t.test('a later row with nothing in it adds no record', async (t) => {
  t.strictSame(await streamed(sink(), { stack: 'always' }, [{}], {}), []);
});

t.test('a column whose key is misspelt is warned of once', async (t) => {
  const warnings = t.capture(process, 'emitWarning');
  for (let count = 0; count < 2; count++) table([{ name: 'a' }], { columns: ['nmae'] });
  table([{ name: 'a' }, { mane: undefined }], { columns: ['mane', 'owner'] });
  table([{ name: 'a' }], { columns: ['name', 'names'] });
  await streamed(sink(), { columns: ['stat'] }, [], ...ROWS);
  t.strictSame(
    warnings().map(({ args }) => args[0]),
    [
      'ttytint: no row of the table has the key "nmae"; did you mean "name"?',
      'ttytint: no row of the table has the key "stat"; did you mean "state"?',
    ],
  );
});
