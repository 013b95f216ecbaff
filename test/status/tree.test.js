const t = require('tap');
const { ansi } = require('../../lib/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { tasksOn, useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

t.test('steps show under their parent, and each tree lasts as one piece', async (t) => {
  const { tasks, screen, stream } = tasksOn();
  const web = tasks.add(ansi('web').red);
  const api = tasks.add('api');
  const build = web.add('build');
  build.add('types', { total: 2, start: 1 });
  api.add('lint').warn('%d warnings', 2);
  web.add('publish').skip('not on main');
  t.strictSame(screen(), [
    ...['⠋ web', '  ⠋ build', '    ⠋ types  ██████████░░░░░░░░░░  50% -:-- left', '  ○ publish  not on main'],
    ...['⠋ api', '  ▲ lint  0ms  2 warnings'],
  ]);
  stream.advance(800);
  api.done();
  web.done();
  t.strictSame(screen(), [
    ...['✔ api  800ms', '  ▲ lint  0ms  2 warnings'],
    ...['✔ web  800ms', '  ■ build  800ms', '    ■ types  800ms', '  ○ publish  not on main'],
  ]);
  stream.advance(100);
  t.strictSame(
    [web, ...web.children, web.add('late')].map(({ label, state, duration }) => [label, state, duration]),
    [
      ['web', 'done', 800],
      ['build', 'stopped', 800],
      ['publish', 'skipped', 0],
      ['late', 'stopped', 0],
    ],
  );
});

t.test('an error that a step passes up is said once, and collapse hides only what went well', async (t) => {
  const { tasks, sent } = useTasks(t, sink(), { collapse: true });
  await tasks.run('good', async (task) => {
    for await (const _ of task.track([1], 'copy')) task.add('publish').skip();
  });
  await tasks.run('open', (task) => task.run('inner', (step) => step.add('hidden').done(), { collapse: true }), {
    collapse: false,
  });
  await t.rejects(tasks.run('bad', (task) => task.run('build', () => Promise.reject(new Error('no\nway')))));
  t.equal(sent(), '✔ good  0ms\n✔ open  0ms\n  ✔ inner  0ms\n✖ bad  0ms\n  ✖ build  0ms  no\n    way\n');
  t.throws(() => createTasks({ collapse: 1 }), { message: /^collapse must be/ });
});

t.test('a short region drops output, then finished steps, and then counts the rest', async (t) => {
  const { tasks, stream, screen } = useTasks(t);
  const top = tasks.add('top');
  const old = top.add('old');
  old.add('older').done();
  old.done();
  top.add('bad').fail();
  top.add('new').done();
  top.add('busy').output().write('1\n2\n3\n');
  createTasks({ stream, frequency: 0 }).add('other');
  for (const [rows, labels] of [
    [24, 'top old older bad new busy 1 2 3 other'],
    [9, 'top old older bad new busy 3 other'],
    [8, 'top old older bad new busy other'],
    [7, 'top bad new busy and other'],
    [5, 'top bad busy and'],
    [4, 'top bad and'],
  ]) {
    Object.assign(stream, { rows }).emit('resize');
    t.equal((await screen()).map((row) => row.trim().split(' ')[1]).join(' '), labels);
  }
});

t.test('at exit an unfinished tree is written with its output, and a lone task as before', async (t) => {
  for (const [stream, lone] of [
    [sink(), []],
    [terminal(), ['⠋ lone']],
  ]) {
    await t.test(async (t) => {
      const { tasks, screen, exit } = useTasks(t, stream);
      tasks.add('lone');
      tasks.add('web').add('build').output().write('one\ntw');
      exit();
      t.strictSame(await screen(), ['■ web  0ms', '  ■ build  0ms', '    │ one', '    │ tw', ...lone]);
    });
  }
});

t.test('a heartbeat names the running steps', async (t) => {
  const { tasks, clock, sent } = useTasks(t, sink(), { heartbeat: 500 });
  const web = tasks.add('web');
  web.add('lint').done();
  const build = web.add('build', { total: 4 });
  clock.now = 500;
  build.advance();
  t.equal(sent(), 'still running after 500ms: web › build 25%\n');
});
