const t = require('tap');
const { setEnvironment, sink } = require('../helpers/streams');
const { tasksOn, useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

t.test('an unknown total means a count and no bar, until one is set', async (t) => {
  const { tasks, screen } = tasksOn();
  const running = [Number.NaN, null, 0, undefined].map((total) => tasks.add('a', { total }));
  t.strictSame(screen(), ['⠋ a', '⠋ a', `⠋ a  ${'█'.repeat(20)} 100% 0:00 left`, '⠋ a']);
  for (const task of running) for (const amount of [0.1, 0.2, 3]) task.advance(amount);
  t.strictSame(screen(), Array(4).fill('⠋ a  3.3'));
  running[0].set({ total: 6.6 });
  running[1].set({ label: '%s' });
  running[2].done();
  running[2].set({ label: 'ended' });
  t.match(screen(), ['✔ a  0ms', /^⠋ a {3}█{10}░{10} {2}50%/, '⠋ %s  3.3', '⠋ a   3.3']);
  running[0].set({ total: null });
  t.equal(screen()[1], '⠋ a   3.3');
  t.throws(() => running[0].set({ totl: 1 }), { message: /did you mean "total"/ });
  t.throws(() => tasks.add('a', { start: -1 }), { message: /^start must be/ });
});

t.test('what was done before does not count for the rate', async (t) => {
  const { tasks, screen, stream } = tasksOn();
  const task = tasks.add('iso', { total: 1e9, start: 5e8, unit: 'bytes' });
  stream.advance(3000);
  task.advance(3e6);
  t.strictSame(screen(), ['⠋ iso  ██████████░░░░░░░░░░  50% 8:17 left  503 MB/1.0 GB  1.0 MB/s'.replace('⠋', '⠧')]);
});

t.test('the detail, rate, time left and bar give way before the label, which keeps both ends', async (t) => {
  const { tasks, screen, stream } = tasksOn();
  const task = tasks.add('@shop/web:build', { total: 1e7, unit: 'bytes' });
  stream.advance(4000);
  task.advance(4e6);
  task.update('src/Button.tsx');
  for (const [columns, row] of [
    [80, '⠋ @shop/web:build  ███████░░░░░░░░░░░  40% 0:06 left  4.0 MB/10.0 MB  1.0 MB/s'],
    [60, '⠋ @shop/web:build  ███░░░░░░  40% 0:06 left  4.0 MB/10.0 MB'],
    [40, '⠋ @shop/web:build  ██░░░░  40% 0:06 left'],
    [30, '⠋ @shop/web:build  ██░░░░  40%'],
    [24, '⠋ @shop/web:build   40%'],
    [18, '⠋ @shop…uild   40%'],
  ]) {
    stream.resize(columns);
    t.equal(screen().at(-1), row);
  }
});

t.test('a long label with no figures costs the other rows nothing', async (t) => {
  const { tasks, screen } = tasksOn({ columns: 40 });
  tasks.add('js', { total: 2 });
  tasks.add(`start ${'x'.repeat(50)} end`).update('hidden');
  t.strictSame(screen(), [`⠋ js  ${'░'.repeat(19)}   0% -:-- left`, `⠋ start ${'x'.repeat(13)}…${'x'.repeat(14)} end`]);
});

t.test('a failure keeps its lines, and a long line wraps under the label', async (t) => {
  const error = new Error('2 problems\n  a.js:1 x is not defined anywhere\n\n\tb.js:9 y\n');
  const { tasks, screen } = tasksOn({ columns: 30 });
  tasks.add('lint').fail(error);
  tasks.add('build').done('wrote twelve files to the folder');
  t.strictSame(screen(), [
    ...['✖ lint  0ms  2 problems', '    a.js:1 x is not defined', '    anywhere', '', '          b.js:9 y'],
    ...['✔ build  0ms  wrote twelve', '  files to the folder'],
  ]);
  const piped = useTasks(t, sink());
  piped.tasks.add('lint').fail(error);
  t.equal(piped.sent(), '✖ lint  0ms  2 problems\n    a.js:1 x is not defined anywhere\n\n          b.js:9 y\n');
});

t.test('the Linux console gets ASCII marks, and keeps the blocks of a bar', async (t) => {
  setEnvironment({ NO_COLOR: '1', TERM: 'linux' });
  const { tasks, screen } = useTasks(t);
  tasks.add('a').done('\x1b[32mok\x1b(B\x1b[m');
  tasks.add('b').fail();
  tasks.add('c', { total: 1 });
  t.match(await screen(), ['+ a  0ms  ok', 'x b  0ms', /^- c {2}░/]);
});
