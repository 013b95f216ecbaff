/** No failure is hidden, however the program waits for its steps. */
const t = require('tap');
const { createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');

function tasksWith(options) {
  const stream = createTerminal({ level: 0 });
  const tasks = createTasks({ stream, durations: false, spinner: '*', ...options });
  return { tasks, screen: () => stream.text().split('\n') };
}

const reject = (message) => () => Promise.reject(new Error(message));

/** A promise that the test rejects when it likes. */
function later() {
  let fail;
  const promise = new Promise((_resolve, reject) => (fail = reject));
  return { promise, fail: (error) => [fail(error), new Promise(setImmediate)][1] };
}

t.test('a parent whose work catches the error of a step ends as warned, and so do those above it', async (t) => {
  const { tasks, screen } = tasksWith();
  await tasks.run('all', (all) => all.run('lint', (lint) => Promise.allSettled([lint.run('js', reject('bad'))])));
  await tasks.add('planned', { pending: true }).start((task) => task.add('a').fail());
  await tasks.run('own', async (task) => [task.add('a').fail(), task.done()]);
  t.strictSame(screen(), ['▲ all', '  ▲ lint', '    ✖ js  bad', '▲ planned', '  ✖ a', '✔ own', '  ✖ a']);
});

t.test('the later error of a stopped sibling is printed once, with its parents and its output', async (t) => {
  const { tasks, screen } = tasksWith();
  const slow = later();
  const build = (step) => {
    step.output().write('log\n');
    return slow.promise;
  };
  const work = (task) =>
    Promise.all([task.run('api', reject('first')), task.run('web', (web) => web.run('js', build))]);
  await t.rejects(tasks.run('all', work));
  const tree = ['✖ all', '  ✖ api  first', '  ■ web', '    ■ js'];
  t.strictSame(screen(), tree);
  await slow.fail(new Error('second'));
  t.strictSame(screen(), [...tree, '✖ all › web › js  second', '  │ log']);
});

t.test('while its tree still runs, it shows in its place', async (t) => {
  const { tasks, screen } = tasksWith({ collapse: true });
  const top = tasks.add('top');
  const group = top.add('group');
  const [, planned] = ['idle', 'planned'].map((label) => group.add(label, { pending: true }));
  group.done();
  t.strictSame(screen(), ['* top', '  ✔ group']);
  await t.rejects(planned.start(reject('late')));
  t.strictSame(screen(), ['* top', '  ✔ group', '    ✖ planned  late']);
  t.equal(planned.state, 'failed');
  top.done();
  t.strictSame(screen(), ['✔ top', '  ✔ group', '    ○ idle', '    ✖ planned  late']);
});

t.test('so is that of a step which began after its parent had ended', async (t) => {
  const { tasks, screen } = tasksWith();
  const top = tasks.add('top');
  top.done();
  await top.run('fine', () => {});
  await t.rejects(top.run('step', reject('late')));
  t.strictSame(screen(), ['✔ top', '✖ top › step  late']);
});

t.test('an error that all steps share is not repeated', async (t) => {
  const { tasks, screen } = tasksWith();
  const top = tasks.add('top');
  const step = top.add('step');
  const error = new Error('aborted');
  top.fail(error);
  step.fail(error);
  t.strictSame(screen(), ['✖ top  aborted', '  ■ step']);
});

t.test('fail formats as warn does, and still works as a callback', async (t) => {
  const { tasks, screen } = tasksWith();
  tasks.add('a').fail('exit %d', 2);
  tasks.add('b').fail(new Error('100%d'), 2);
  tasks.add('c').fail('100%%');
  ['no %s'].forEach(tasks.add('d').fail);
  t.strictSame(screen(), ['✖ a  exit 2', '✖ b  100%d', '✖ c  100%%', '✖ d  no %s']);
});

t.test('an AggregateError with no message stands for its errors', async (t) => {
  const { tasks, screen } = tasksWith();
  const errors = [new Error('one'), new Error('two')];
  const top = tasks.add('top');
  for (const error of errors) top.add('step').fail(error);
  top.fail(new AggregateError(errors));
  tasks.add('alone').fail(new AggregateError(errors));
  t.strictSame(screen(), ['✖ top', '  ✖ step  one', '  ✖ step  two', '✖ alone  one', '  two']);
});
