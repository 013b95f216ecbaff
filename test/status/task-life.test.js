/** Tasks that are hidden or removed. */
const t = require('tap');
const { steady } = require('../helpers/screen');
const { setEnvironment, sink } = require('../helpers/streams');
const { useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));
const HIDDEN = { pending: true, hidden: true };

t.test('a hidden step keeps its place, and shows with its steps once it starts', async (t) => {
  const { tasks, screen } = useTasks(t, undefined, { durations: false });
  const commit = tasks.add('commit');
  const revert = commit.add('revert', HIDDEN);
  const [reset] = ['reset', 'restore'].map((label) => revert.add(label, { pending: true }));
  commit.add('never', HIDDEN).add('inner', { pending: true });
  commit.add('clean', { pending: true });
  t.strictSame(steady(await screen()), ['* commit', '  · clean']);
  reset.start();
  t.strictSame(steady(await screen()), ['* commit', '  * revert', '    * reset', '    · restore', '  · clean']);
  revert.done();
  commit.done();
  t.match(await screen(), ['✔ commit', '  ✔ revert', /reset$/, /restore$/, /clean$/]);
  t.equal((await screen()).length, 5);
  t.equal(commit.children[1].state, 'skipped');
});

t.test('a hidden task that never starts leaves no trace', async (t) => {
  for (const stream of [undefined, sink()]) {
    const { tasks, sent, exit } = useTasks(t, stream, { verbose: true });
    tasks.add('a', { hidden: true }).add('step', { pending: true }).skip();
    tasks.add('b', HIDDEN).skip('not needed');
    exit();
    t.equal(sent(), '');
    t.throws(() => tasks.add('c', { hidden: 'yes' }), /hidden/);
  }
});

t.test('a hidden task that is done or fails has run, and shows', async (t) => {
  const { tasks, sent } = useTasks(t, sink(), { durations: false });
  tasks.add('a', HIDDEN).done();
  const top = tasks.add('b');
  const parent = top.add('c');
  const late = parent.add('d', HIDDEN);
  parent.done();
  late.fail('late');
  top.done();
  t.equal(sent(), '✔ a\n✔ b\n  ✔ c\n    ✖ d  late\n');
});

t.test('a text that ends a removed task is printed with its mark, once', async (t) => {
  for (const stream of [undefined, sink()]) {
    const { tasks, screen, sent } = useTasks(t, stream);
    const [search, other, step] = [tasks.add('search'), tasks.add('other'), tasks.add('top').add('step')];
    step.done();
    for (const task of [search, other, step]) task.remove();
    other.done();
    step.done('ended before');
    search.fail('Found %d cycle\na > b', 1);
    search.done('again');
    const lines = stream ? sent().split('\n') : await screen();
    t.strictSame([search.state, ...lines.slice(0, 2)], ['failed', '✖ Found 1 cycle', '  a > b']);
    t.notMatch(lines.join(), /other|before|again/);
  }
});

t.test('the work of a removed task may reject without a trace', async (t) => {
  const { tasks, sent } = useTasks(t, sink());
  const work = (task) => {
    task.remove();
    throw new Error('mine to report');
  };
  await t.rejects(tasks.run('a', work), /mine/);
  t.equal(sent(), '');
});
