const t = require('tap');
const { ansi } = require('../../lib/index.ts');
const { createStatus } = require('../../lib/status/index.ts');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { useTasks } = require('../helpers/tasks');

/** `pass(ms)` lets time go by, with the timers that fall due in it, and gives what was written. */
function useTime(t, env, stream, options) {
  setEnvironment(env);
  const used = useTasks(t, stream, { frequency: 100, ...options });
  const timers = new Set();
  const setTimeout = (work, wait) => {
    const timer = { work, due: used.clock.now + wait, unref: () => timer };
    timers.add(timer);
    return timer;
  };
  const pass = (milliseconds) => {
    for (let step = 0; step < milliseconds; step += 100) {
      used.clock.now += 100;
      for (const timer of [...timers]) if (timer.due <= used.clock.now && timers.delete(timer)) timer.work();
    }
    return stream.take();
  };
  const real = { setTimeout: globalThis.setTimeout, clearTimeout };
  const during = (work) => {
    Object.assign(globalThis, { setTimeout, clearTimeout: (timer) => timers.delete(timer) });
    try {
      work({ ...used, pass });
    } finally {
      Object.assign(globalThis, real);
    }
  };
  return during;
}

for (const [env, streamOf] of [
  [{ CI: 'true' }, sink],
  [{ CI: 'true' }, terminal],
  [{ TERM: 'dumb' }, terminal],
]) {
  t.test(`a plain line comes after 10 s and then every 30 s: ${Object.keys(env)}, ${streamOf.name}`, async (t) => {
    useTime(
      t,
      env,
      streamOf(),
    )(({ tasks, pass }) => {
      const running = [tasks.add(ansi('js').red, { total: 5, start: 2 }), tasks.add('css', { start: 7 })];
      t.equal(pass(9900), '');
      t.equal(pass(100), 'still running after 10.0s: js 40%, css 7\n');
      for (let count = 0; count < 500; count++) running.push(tasks.add(`a${'x'.repeat(999)}z`));
      t.equal(pass(29_900), '');
      t.match(pass(100), /^still running after 40\.0s: js 40%, css 7(, ax{14}\.\.\.x{13}z){2}, and 498 more\n$/);
      for (const task of running) task.done();
      t.notMatch(pass(60_000), 'still running');
    });
  });
}

t.test('a live terminal, an ordinary pipe and heartbeat 0 get none', async (t) => {
  for (const [env, stream, options] of [
    [{}, terminal()],
    [{}, sink()],
    [{ CI: '1' }, sink(), { heartbeat: 0 }],
  ]) {
    useTime(
      t,
      env,
      stream,
      options,
    )(({ tasks, pass }) => {
      const task = tasks.add('a');
      t.notMatch(pass(60_000), 'still running');
      task.done();
    });
  }
  t.throws(() => createStatus({ heartbeat: -1 }), { message: /^heartbeat must be/ });
  t.throws(() => createStatus({ live: 'yes' }), { message: /^live must be/ });
});

t.test('only work that has itself run for the wait counts', async (t) => {
  useTime(t, {}, sink(), { heartbeat: 1000 })(({ tasks, pass }) => {
    const first = tasks.add('a');
    pass(600);
    tasks.add('b');
    first.done();
    t.equal(pass(900), '✔ a  600ms\n');
    t.equal(pass(1100), 'still running after 1.0s: b\nstill running after 2.0s: b\n');
  });
});

t.test('a status has one too, and synchronous work does not silence it', async (t) => {
  useTime(
    t,
    {},
    sink(),
  )(({ stream, clock }) => {
    const status = createStatus({ stream, heartbeat: 500 });
    for (; clock.now <= 500; clock.now += 100) status.progress(clock.now, 1000, 'copy');
    clock.now = 1000;
    status.update('linking');
    status.done();
    t.equal(stream.take(), 'still running after 500ms: copy 50%\nstill running after 1.0s: linking\n');
  });
});

t.test('it waits for the end of a line and of a pause, but not for ever in CI', async (t) => {
  useTime(t, { CI: '1' }, sink(), { heartbeat: 1000 })(({ tasks, stream, pass }) => {
    tasks.add('a');
    t.equal(
      tasks.pause(() => pass(1000)),
      '',
    );
    stream.write('..');
    t.equal(pass(1000), '..');
    stream.write('.\n');
    stream.write('..');
    t.equal(pass(2000), '.\nstill running after 2.0s: a\n..\nstill running after 4.0s: a\n');
  });
});

t.test('a screen reader is told once of each task that still runs after a second', async (t) => {
  const run = (ACCESSIBLE) => {
    setEnvironment({ ACCESSIBLE, NO_COLOR: '1' });
    const { tasks, clock, sent } = useTasks(t, terminal());
    const top = tasks.add('top');
    for (const name of ['one', 'two']) {
      const step = top.add(name);
      clock.now += 950;
      const late = top.add('late');
      for (const wait of [50, 1, 1]) {
        clock.now += wait;
        step.update('x');
      }
      late.done();
      step.update('x');
      step.done();
    }
    top.done();
    return sent();
  };
  t.match(run('1'), /^still running after 1\.0s: top › one\nstill running after 1\.0s: top › two\n✔ top/);
  t.match(run('0'), '\x1b[?2026h');
});

t.test('a screen reader is not told again when all running work has been named', async (t) => {
  setEnvironment({ ACCESSIBLE: '1', NO_COLOR: '1' });
  const { tasks, clock, sent } = useTasks(t, terminal());
  const task = tasks.add('a');
  for (clock.now = 1000; clock.now < 1003; clock.now++) task.advance();
  t.equal(sent(), 'still running after 1.0s: a 1\n');
  task.done();
});

t.test('a task that has been removed is not announced', async (t) => {
  setEnvironment({ ACCESSIBLE: '1', NO_COLOR: '1' });
  const { tasks, clock, sent } = useTasks(t);
  const kept = tasks.add('kept');
  tasks.add('removed').remove();
  clock.now = 1000;
  kept.advance();
  t.match(sent(), /: kept 1\n$/);
  kept.done();
});
