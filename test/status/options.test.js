const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { holds } = require('../helpers/property');

function tasksWith(options, terminal) {
  const stream = createTerminal({ level: 0, ...terminal });
  const tasks = createTasks({ stream, durations: false, spinner: '*', ...options });
  return { tasks, screen: () => stream.text().split('\n') };
}

t.test('verbose prints each start and end with its parents, where rows are not redrawn', async (t) => {
  const { tasks, screen } = tasksWith({ verbose: true, live: false });
  const top = tasks.add('hook', { pending: true });
  const lint = top.add('lint');
  t.strictSame(screen(), ['❯ hook', '❯ hook › lint']);
  lint.output().write('line 3\n');
  lint.fail('exit 1');
  top.add('test', { pending: true });
  top.warn();
  t.strictSame(screen().slice(2), ['✖ hook › lint  exit 1', '  │ line 3', '○ hook › test', '▲ hook']);

  const live = tasksWith({ verbose: true });
  await live.tasks.run('hook', (task) => task.add('lint').done());
  t.strictSame(live.screen(), ['✔ hook', '  ✔ lint']);
  const ascii = tasksWith({ verbose: true, live: false }, { unicode: false });
  await ascii.tasks.run('a', (task) => task.add('b').done());
  t.strictSame(ascii.screen(), ['> a', '> a > b', '+ a > b', '+ a']);
});

function endAfter(tasks, label, duration) {
  const task = tasks.add(label);
  task.set({ duration });
  task.done();
}

t.test('durations can be left out, or only the short ones', async (t) => {
  for (const [durations, lines] of [
    [true, ['✔ a  5ms', '✔ b  1.0s']],
    [1000, ['✔ a', '✔ b  1.0s']],
    [false, ['✔ a', '✔ b']],
  ]) {
    const { tasks, screen } = tasksWith({ durations });
    endAfter(tasks, 'a', 5);
    endAfter(tasks, 'b', 1000);
    t.strictSame(screen(), lines);
  }
  t.throws(() => createTasks({ durations: 'no' }), { message: /^durations must be/ });
});

t.test('a duration never wraps onto a line of its own', async (t) => {
  for (const label of ['Running tasks for all the staged files...', 'packages/some/very/long/path/package.json']) {
    for (let columns = 12; columns < 52; columns++) {
      const { tasks, screen } = tasksWith({ durations: true }, { columns });
      endAfter(tasks, label, 1200);
      assert.match(screen().at(-1), /\S {2}1\.2s$/);
      assert.equal(screen().join('').replaceAll(' ', ''), `✔${label.replaceAll(' ', '')}1.2s`);
    }
  }
  t.pass('at every width');
});

t.test('with collapse, a finished step folds while its parent runs, unless it has something to show', async (t) => {
  const { tasks, screen } = tasksWith({ collapse: true });
  const top = tasks.add('top');
  await top.run('good', (step) => step.run('a', (inner) => inner.add('b').done(), { collapse: false }));
  await top.run('open', (step) => step.add('a').done(), { collapse: false });
  await top.run('odd', (step) => step.add('a').warn());
  await top.run('kept', (step) => step.run('a', (inner) => inner.output({ keep: 'always' }).write('x\n')));
  const steps = ['✔ good', '✔ open', '  ✔ a', '✔ odd', '  ▲ a', '✔ kept', '  ✔ a'];
  t.strictSame(screen(), ['* top', ...steps.map((row) => `  ${row}`)]);
});

t.test('remove leaves no trace of a task, its steps or its failure', async (t) => {
  const { tasks, screen } = tasksWith();
  const spinner = tasks.add('spinner');
  const inner = spinner.add('inner');
  await tasks.run('top', (task) => {
    const planned = task.add('planned', { pending: true });
    const attempt = task.add('attempt');
    attempt.fail('refused');
    for (const step of [planned, attempt, attempt]) step.remove();
    task.add('again').done();
    t.strictSame([planned.state, task.children.length], ['skipped', 1]);
  });
  spinner.remove();
  inner.fail();
  t.strictSame([screen(), spinner.state], [['✔ top', '  ✔ again'], 'stopped']);
});

t.test('the steps of finished steps give way first, and what is left out is counted', async (t) => {
  const { tasks, screen } = tasksWith({}, { rows: 10 });
  const top = tasks.add('top');
  for (const name of ['a', 'b', 'c', 'd'])
    await top.run(name, (step) => ['lint', 'test'].map((label) => step.add(label).done()));
  top.add('e');
  t.strictSame(screen(), [
    '* top',
    '  ✔ a',
    '  ✔ b',
    '  ✔ c',
    '  ✔ d',
    '    ✔ lint',
    '    ✔ test',
    '  * e',
    '… and 6 more',
  ]);
});

t.test('in any tree on any screen, each task has a row or is counted', async (t) => {
  const action = fc.tuple(fc.constantFrom('add', 'add', 'plan', 'done', 'fail', 'remove'), fc.nat());
  const sizeOf = (task) => task.children.reduce((sum, step) => sum + sizeOf(step), 1);
  holds(
    t,
    [fc.array(action, { maxLength: 40, size: 'max' }), fc.integer({ min: 3, max: 14 })],
    (actions, rows) => {
      const { tasks, screen } = tasksWith({}, { rows });
      const all = [tasks.add('top')];
      for (const [name, number] of actions) {
        const task = all[number % all.length];
        if (name === 'add' || name === 'plan') all.push(task.add('step', { pending: name === 'plan' }));
        else if (task !== all[0] && task.state === 'running') task[name]();
      }
      const counted = screen().reduce((sum, row) => sum + Number(/and (\d+) more/.exec(row)?.[1] ?? 1), 0);
      assert.equal(counted, sizeOf(all[0]));
      assert.ok(screen().length < rows);
      all[0].remove();
    },
    150,
  );
});
