const { until } = require('../helpers/until');
const fc = require('fast-check');
const t = require('tap');
const { ansi } = require('../../lib/index.ts');
const { formatBytes, formatDuration } = require('../../lib/layout/index.ts');
const { createStatus, createTasks } = require('../../lib/status/index.ts');
const { seeded } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { SCENES, checkEachShowsOnce, play } = require('../helpers/task-steps');
const { useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

t.test('running tasks line up, and a finished one becomes a lasting line', async (t) => {
  const { tasks, clock, screen, stream } = useTasks(t);
  const [js, fonts, lint] = [
    tasks.add('js', { total: 4 }),
    tasks.add('字体', { total: 4e6, unit: 'bytes' }),
    tasks.add('%s\n'),
  ];
  clock.now = 1600;
  js.advance();
  js.update('%s', ansi('a.js').cyan);
  fonts.advance(2e6);
  t.strictSame(await screen(), [
    '⠋ js    █████░░░░░░░░░░░░░░░  25% 0:05 left  a.js',
    '⠋ 字体  ██████████░░░░░░░░░░  50% 0:02 left  2.0 MB/4.0 MB  1.3 MB/s',
    '⠋ %s',
  ]);
  fonts.done('%d files', 2);
  stream.write('a line\n');
  js.fail(new Error('no\x1b[2J'));
  for (const method of ['done', 'fail', 'advance', 'update']) js[method]();
  lint.update('src');
  t.strictSame(await screen(), ['✔ 字体  1.6s  2.0 MB  2 files', 'a line', '✖ js  1.6s  no\\x1b[2J', '⠋ %s   src']);
});

t.test('off a terminal the lasting lines are the only output', async (t) => {
  setEnvironment({ LANG: 'C.KOI8-R' });
  const { tasks, stream } = useTasks(t, sink());
  const error = new TypeError();
  t.equal(await tasks.run('a', async (task) => task.update('x') ?? task.advance() ?? 7), 7);
  await t.rejects(
    tasks.run('b', () => Promise.reject(error)),
    error,
  );
  tasks.add('c').fail('text');
  t.equal(
    tasks.pause(() => 1),
    1,
  );
  createTasks({ stream, quiet: true }).add('d').done();
  t.equal(stream.take(), '+ a  0ms\nx b  0ms  TypeError\nx c  0ms  text\n');
});

t.test('track counts items or bytes, and ends however the loop does', async (t) => {
  const { tasks, screen } = useTasks(t);
  for await (const item of tasks.track(new Set([1, 2]), 'set')) if (item === 2) t.match(await screen(), [/50%/]);
  for await (const _ of tasks.track([1, 2], 'left')) break;
  async function* chunks() {
    yield 'é';
    yield 'b';
    throw new Error('cut');
  }
  await t.rejects(async () => {
    for await (const chunk of tasks.track(chunks(), 'read', { unit: 'bytes' }))
      if (chunk === 'b') t.match((await screen())[2], '2 B  2.0 kB/s');
  });
  t.strictSame(await screen(), ['✔ set  0ms', '■ left  0ms', '✖ read  0ms  3 B  cut']);
});

t.test('what does not fit is counted in a last row, below the status', async (t) => {
  const { tasks, stream, screen } = useTasks(t, terminal({ rows: 5 }));
  createStatus({ stream }).update('status');
  for (const label of 'abcde') tasks.add(label);
  t.strictSame(await screen(), ['⠋ a', '⠋ b', 'status', '… and 3 more']);
  Object.assign(stream, { rows: 1 }).emit('resize');
  t.strictSame(await screen(), ['… and 6 more']);
});

t.test('a frame is one write, and the spinner turns by itself', async (t) => {
  const { tasks, stream, clock, screen } = useTasks(t);
  const write = t.capture(stream, 'write', stream.write);
  const [first] = [tasks.add('a'), tasks.add('b')];
  first.done();
  t.equal(write().length, 3);
  clock.now = 80;
  await until(() => write().length > 0);
  t.strictSame(await screen(), ['✔ a  0ms', '⠙ b']);
});

t.test('pause takes the region away until the work has ended', async (t) => {
  const { tasks, stream, screen } = useTasks(t);
  const [first] = [tasks.add('a'), tasks.add('b')];
  const result = await tasks.pause(async () => {
    tasks.pause(() => first.done());
    t.strictSame(await screen(), []);
    Object.getPrototypeOf(stream).write.call(stream, 'unseen, unended');
    return 7;
  });
  t.throws(() => createStatus({ stream }).pause(() => JSON.parse('{')), SyntaxError);
  t.strictSame([result, await screen()], [7, ['unseen, unended', '✔ a  0ms', '⠋ b']]);
  t.equal(
    createStatus({ stream: terminal() }).pause(() => 1),
    1,
  );
});

t.test('at exit the rows stay, with the prompt below them', async (t) => {
  const { tasks, stream, screen } = useTasks(t, terminal({ rows: 3 }));
  for (const label of 'ab') tasks.add(label);
  stream.write('unended');
  process.listeners('exit').at(-1)();
  stream.write('$');
  t.strictSame(await screen(), ['unended', '⠋ a', '⠋ b', '$']);
});

t.test('a terminal that does not reflow has no line above the rows erased', async (t) => {
  setEnvironment({ NO_COLOR: '1', XTERM_VERSION: 'XTerm(379)' });
  const size = [80, 24];
  const { tasks, stream, screen } = useTasks(
    t,
    terminal({ _handle: { getWindowSize: (asked) => asked.push(...size) } }),
  );
  stream.write('kept\n');
  for (const label of 'ab') tasks.add(label.repeat(30));
  size[0] = 6;
  stream.write('next\n');
  t.strictSame(await screen(), ['kept', 'next', '⠋ aa…a', '⠋ bb…b']);
});

t.test('through any mix of steps, lines and resizes, each line shows exactly once', async (t) => {
  const property = fc.asyncProperty(SCENES, async (scene) => {
    const stream = terminal({ rows: 24 });
    await play(
      scene,
      createTasks({ stream, frequency: 0 }),
      (line) => stream.write(`${line}\n`),
      (columns, rows) => {
        Object.getPrototypeOf(stream).write.call(stream, `\x1b]9;${columns};${rows}\x07`);
        Object.assign(stream, { columns, rows }).emit('resize');
      },
    );
    await checkEachShowsOnce(stream.take());
  });
  await t.resolves(fc.assert(property, seeded(100)));
});

t.test('durations and sizes', async (t) => {
  t.strictSame([999, 999.6, 59_960, 3_725_000].map(formatDuration), ['999ms', '1.0s', '1m 00s', '1h 02m 05s']);
  t.strictSame([999, 999.6, 123_456, 2e18].map(formatBytes), ['999 B', '1.0 kB', '123 kB', '2000 PB']);
  t.equal(formatBytes(-1500), '-1.5 kB');
  t.throws(() => formatDuration('1'), /milliseconds must be a finite number/);
});

t.test('bad arguments are refused', async (t) => {
  const tasks = createTasks({ stream: sink() });
  t.throws(() => tasks.add('a', { total: -1 }), /total must be a number from 0/);
  t.throws(() => tasks.add('a', { unit: 'kB' }), /unit must be one of/);
  t.throws(() => tasks.add('a', { totl: 1 }), /did you mean "total"/);
  t.throws(() => tasks.add('a').advance(Number.NaN), RangeError);
  t.throws(() => tasks.track(7, 'a'), { message: /^items must be iterable/ });
  t.throws(() => tasks.pause(), { message: /^work must be/ });
  await t.rejects(tasks.run('a'), { message: /^work must be/ });
});

t.test(
  'a status that is cleared while it waits lets go of the stream, and one that ends a pause finds nothing to draw',
  async (t) => {
    const { stream } = useTasks(t);
    const status = createStatus({ stream });
    status.pause(() => [status.update('a'), status.clear()]);
    t.strictSame([Object.hasOwn(stream, 'write'), stream.take()], [false, '']);
    status.update('b');
    status.pause(() => process.listeners('exit').at(-1)());
    t.match(await screenOf(stream.take()), ['b']);
    t.equal(createStatus({ stream: sink({ columns: 33 }) }).screenWidth(), 33);
    t.equal(createStatus({ stream: sink() }).screenWidth(), 80);
  },
);

t.test('an exit during a pause still writes the lines that were due', async (t) => {
  const { tasks, screen } = useTasks(t);
  tasks.pause(() => [tasks.add('a').done(), process.listeners('exit').at(-1)()]);
  t.strictSame(await screen(), ['✔ a  0ms']);
});

t.test('a task can end with a remark, and a status can have a spinner', async (t) => {
  const { tasks, stream } = require('../helpers/tasks').tasksOn();
  tasks.add('cache').info('%d entries', 3);
  const status = createStatus({ stream, spinner: true });
  status.update('thinking');
  t.equal(stream.text(), 'ℹ cache  0ms  3 entries\n⠋ thinking');
  stream.advance(100);
  t.match(stream.text(), /\n⠙ thinking$/);
  status.clear();
  createStatus({ stream, spinner: 'ab' }).update('c');
  t.match(stream.text(), /entries\nb c$/);
});
