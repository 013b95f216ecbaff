/** Tasks that have not started, and figures that were measured elsewhere. */
const t = require('tap');
const { steady } = require('../helpers/screen');
const { setEnvironment, sink } = require('../helpers/streams');
const { tasksOn, useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

t.test('a pending step shows, its clock starts with start, and it is skipped if it never starts', async (t) => {
  const { tasks, stream, screen } = tasksOn();
  const release = tasks.add('release', { pending: true });
  const [build, test, ship] = ['build', 'test', 'ship'].map((label) => release.add(label, { pending: true }));
  stream.advance(5000);
  t.strictSame([build.state, build.duration], ['pending', 0]);
  t.strictSame(screen(), ['· release', '  · build', '  · test', '  · ship']);
  build.start();
  t.strictSame([release.state, build.state], ['running', 'running']);
  stream.advance(1000);
  build.start();
  build.done();
  t.equal(await test.start(async (task) => task.state), 'running');
  release.done();
  t.strictSame([build.duration, test.state, ship.state], [1000, 'done', 'skipped']);
  t.strictSame(steady(screen()), ['✔ release  time', '  ✔ build  time', '  ✔ test  time', '  ○ ship']);
  t.equal(release.add('late', { pending: true }).state, 'skipped');
  t.throws(() => tasks.add('a', { pending: true }).start('work'), /work must be a function/);
});

t.test('start fails the task when its work throws, and an exit skips what is pending', async (t) => {
  const { tasks, sent, exit } = useTasks(t, sink());
  const [first] = ['first', 'second'].map((label) => tasks.add(label, { pending: true }));
  await t.rejects(
    first.start(() => Promise.reject(new Error('no'))),
    /no/,
  );
  exit();
  t.match(sent(), /^✖ first .*no\n○ second\n$/);
});

t.test('on a short screen, pending steps give way before running ones', async (t) => {
  const { tasks, screen } = tasksOn({ rows: 5 });
  const top = tasks.add('top');
  const steps = ['a', 'b', 'c', 'd', 'e'].map((label) => top.add(label, { pending: true }));
  steps[4].start();
  t.strictSame(steady(screen()), ['* top', '  · a', '  * e', '… and 3 more']);
});

t.test('set takes a count so far, and a duration', async (t) => {
  const { tasks, screen } = tasksOn();
  const task = tasks.add('copy', { total: 10 });
  task.advance(2);
  task.set({ count: 7 });
  t.match(screen(), [/70%/]);
  task.set({ duration: 2500 });
  task.done();
  t.strictSame([task.duration, screen()], [2500, ['✔ copy  2.5s']]);
  t.throws(() => tasks.add('a').set({ duration: -1 }), /duration must be/);
});
