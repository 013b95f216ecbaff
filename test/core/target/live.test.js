const fs = require('node:fs');
const { Socket } = require('node:net');
const threads = require('node:worker_threads');
const t = require('tap');
const { findLive } = require('../../../lib/core/target/live.ts');
const { render, targetOf } = require('../../../lib/index.ts');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../../helpers/streams');

t.beforeEach(() => setEnvironment());

/** The decision for a terminal as stderr, beside `out`. */
function beside(out) {
  const err = terminal();
  return withStandardStreams(out, err, () => findLive(err));
}

t.test('the variables and the option, in their order', async (t) => {
  for (const [env, option, value, reason] of [
    [{}, undefined, true, 'the stream is a tty'],
    [{ TERM: 'dumb' }, undefined, false, 'TERM=dumb'],
    [{ CI: 'woodpecker' }, undefined, false, 'CI=woodpecker'],
    [{ CI: 'False' }, undefined, true, 'the stream is a tty'],
    [{ CI: '0', ACCESSIBLE: '', NO_COLOR: '1' }, undefined, true, 'the stream is a tty'],
    [{ AI_AGENT: 'coder' }, undefined, false, 'AI_AGENT is set, and an agent would read every frame'],
    [{ AI_AGENT: '0' }, undefined, true, 'the stream is a tty'],
    [{ AI_AGENT: 'false' }, undefined, true, 'the stream is a tty'],
    [{ ACCESSIBLE: '1' }, undefined, false, 'ACCESSIBLE is set'],
    [{ CI: '1' }, true, true, 'the live option'],
    [{}, false, false, 'the live option'],
    [{ TTYTINT_LIVE: '0' }, true, false, 'TTYTINT_LIVE=0'],
    [{ TTYTINT_LIVE: '1', CI: '1' }, false, true, 'TTYTINT_LIVE=1'],
  ]) {
    setEnvironment(env);
    t.strictSame(findLive(terminal(), option), { value, reason });
  }
  setEnvironment({ CI: '1' });
  t.match(targetOf(terminal()), { live: false, level: 3 }, 'colour does not depend on it');
  t.equal(render('a', targetOf(sink())), 'a');
});

t.test('a stdout that is a pipe ends it once it is written to, and a file never does', async (t) => {
  const pipe = sink({ fd: 1, _type: 'pipe' });
  t.ok(beside(pipe).value);
  pipe.write('a');
  t.strictSame(beside(pipe), { value: false, reason: 'the program has written to stdout, which is a pipe' });
  const out = terminal();
  t.match(withStandardStreams(out, pipe, () => findLive(out)).reason, 'written to stderr');
  t.ok(beside({ fd: fs.openSync(__filename), bytesWritten: 1 }).value);
  t.ok(findLive(Object.assign(new Socket(), { isTTY: true, _handle: { fd: fs.openSync(__filename) } })).value);
});

t.test('a background job and a worker are not live', async (t) => {
  const stat = (foreground) => () => `7 (a) b) S 1 7 5 34816 ${foreground} 0`;
  const reader = t.intercept(fs, 'readFileSync', { value: stat(5), writable: true });
  t.equal(beside(sink()).reason, 'this is a background job');
  for (const read of [stat(7), stat(-1), () => JSON.parse('{')]) {
    fs.readFileSync = read;
    t.ok(beside(sink()).value);
  }
  fs.readFileSync = stat(5);
  globalThis.Deno = { permissions: { querySync: () => ({ state: 'granted' }) } };
  t.ok(beside(sink()).value, 'Deno is not asked');
  delete globalThis.Deno;
  reader.restore();
  t.intercept(threads, 'isMainThread', { value: false });
  t.equal(beside(sink()).reason, 'this is a worker thread');
});
