const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { Writable } = require('node:stream');
const t = require('tap');
const { createTasks } = require('../../lib/status/index.ts');
const { setEnvironment, sink } = require('../helpers/streams');

setEnvironment();

/** A timer of ours keeps no process alive, and neither does a child that has exited. */
const alive = setInterval(() => {}, 1000);
t.teardown(() => clearInterval(alive));

t.test('it settles soon after the exit though a daemon has the pipes, with all that the child wrote', async (t) => {
  const { execa } = await import('execa');
  for (const start of [spawn, execa]) {
    let lines = 0;
    const write = (chunk, _encoding, done) =>
      setTimeout(done, 100, void (lines += String(chunk).split('\n').length - 1));
    const stream = new Writable({ write });
    const child = start('sh', ['-c', 'sleep 60 & seq 60000'], { detached: true });
    await createTasks({ stream }).add('a').follow(child, { prefix: true });
    await once(stream.end(), 'finish');
    t.equal(lines, 60_000);
    t.ok(process.kill(-child.pid), 'the daemon still runs');
  }
});

t.test('no failure becomes a success', async (t) => {
  const { execa } = await import('execa');
  const follow = (child) => createTasks({ stream: sink() }).run('a', (task) => task.follow(child));
  for (const reject of [true, false]) {
    const child = execa('sh', ['-c', 'trap "exit 0" TERM; sleep 3 & wait'], { timeout: 200, reject });
    await t.rejects(follow(child), { message: /^sh failed: Command timed out/, cause: { timedOut: true } });
  }
  for (const [cause, message] of [
    [new Error('no'), 'The process failed: no'],
    [undefined, 'The process failed: undefined'],
  ])
    await t.rejects(follow(Object.assign(Promise.reject(cause), { stdout: null })), { message });
  const failed = spawn('no-such-program');
  await once(failed, 'error');
  await t.rejects(follow(failed), { code: 'ENOENT', message: 'spawn no-such-program ENOENT' });
  await t.rejects(follow({ spawnfile: 'a', once() {}, exitCode: -24 }), { code: 'EMFILE' });
});
