/** When signals are listened for, and what one writes. test/process/signals.test.js sends real ones. */
const { setImmediate: nextTurn } = require('node:timers/promises');
const t = require('tap');
const { signalWatch } = require('../../../lib/core/output/signals.ts');
const { setEnvironment, sink, terminal } = require('../../helpers/streams');
const { useTasks } = require('../../helpers/tasks');

const isListening = () => process.listenerCount('SIGHUP') > 0;
const hangUp = () => process.emit('SIGHUP', 'SIGHUP');
async function stopsListening() {
  while (isListening()) await nextTurn();
}

t.beforeEach(() => {
  setEnvironment({ NO_COLOR: '1' });
  // The test runner has a signal-exit of its own.
  process.removeAllListeners('SIGHUP');
  Object.assign(globalThis[Symbol.for('signal-exit emitter')] ?? {}, { count: 0 });
});
t.afterEach(stopsListening);

t.test('it listens only while text is on no screen and in no log', async (t) => {
  const { tasks } = useTasks(t);
  const task = tasks.add('a');
  task.add('b').done();
  const output = task.output({ rows: 2 });
  output.write('1\n2');
  t.notOk(isListening(), 'all is on the screen');
  t.ok(tasks.pause(isListening), 'but not during a pause');
  await stopsListening();
  output.write('\n3\n');
  t.ok(isListening(), 'a line has scrolled away');
  process.emit('beforeExit');
  task.done();
});

t.test('a fatal signal stops the tasks, leaves raw mode and is sent again', async (t) => {
  const { tasks, sent } = useTasks(t, sink());
  const kills = t.capture(process, 'kill');
  const modes = [];
  t.intercept(process, '_getActiveHandles', {
    value: () => [{ fd: 0, isTTY: true, setRawMode: (mode) => modes.push(mode) }],
  });
  t.intercept(process, 'platform', { value: 'win32' });
  tasks.add('a').output().write('one');
  tasks.add('b').output({ prefix: true }).write('two');
  hangUp();
  t.strictSame([sent(), kills()[0].args[1], modes], ['■ a  0ms\n  │ one\nb │ two\n■ b  0ms\n', 'SIGTERM', [false]]);
});

t.test("signal-exit's listener is no handler of the program's", async (t) => {
  const { tasks, screen } = useTasks(t, terminal());
  t.intercept(process, '__signal_exit_emitter__', { value: { count: 1 } });
  process.once('SIGHUP', () => t.equal(process.listenerCount('SIGHUP'), 0));
  tasks.add('a').add('b').fail('one\ntwo');
  hangUp();
  t.strictSame(await screen(), ['■ a  0ms', '  ✖ b  0ms  one', '    two']);
});

t.test('beside a handler, tasks go on, and lines that wait for the terminal are written', async (t) => {
  const { tasks, stream, screen } = useTasks(t, terminal());
  const [first, second, third] = ['a', 'b', 'c'].map((label) => tasks.add(label));
  stream.write('1\n2\n\x1b[2A');
  first.done();
  second.add('step').done();
  for (let count = 0; count < 2; count++) {
    process.prependOnceListener('SIGHUP', () => {});
    await nextTurn();
    third.output().write('x');
    hangUp();
  }
  second.done();
  third.done();
  t.strictSame(await screen(), ['1', '2', '✔ a  0ms', '✔ b  0ms', '  ✔ step  0ms', '✔ c  0ms']);
});

t.test('a handler that raises the signal again has the tasks written before the process dies', async (t) => {
  for (const pid of [process.pid, 0]) {
    const { tasks, sent } = useTasks(t, sink());
    const kills = [];
    const kill = (...args) => kills.push([...args, sent()]);
    t.intercept(process, 'kill', { value: kill, writable: true });
    const task = tasks.add('a');
    task.add('b').done();
    process.once('SIGHUP', () => {
      t.notOk(isListening(), 'the handler counts no listener of ours');
      process.kill(process.pid + 1);
      process.kill(pid, 'SIGHUP');
      t.equal(isListening(), pid === 0, 'a signal to the group is waited for');
    });
    hangUp();
    t.strictSame(kills[0], [process.pid + 1, 'SIGTERM', '']);
    t.strictSame(kills[1], [pid, 'SIGHUP', pid === 0 ? '' : '■ a  0ms\n  ✔ b  0ms\n']);
    t.equal(process.kill, kill);
    task.done();
    await stopsListening();
    await nextTurn();
  }
});

t.test('without signal-exit, any other listener is a handler', async (t) => {
  Object.assign(globalThis[Symbol.for('signal-exit emitter')] ?? {}, { count: undefined });
  const { tasks, sent } = useTasks(t, sink());
  process.once('SIGHUP', () => {});
  const task = tasks.add('a');
  task.output().write('x');
  hangUp();
  t.equal(task.state, 'running');
  await nextTurn();
  t.strictSame([sent(), isListening()], ['', true]);
  task.done();
});

t.test('its listener stays in front of one that the program puts first', async (t) => {
  const { tasks } = useTasks(t, sink());
  const task = tasks.add('a');
  task.add('b').done();
  await nextTurn();
  const handler = () => {};
  process.prependListener('SIGHUP', handler);
  await nextTurn();
  t.equal(process.listeners('SIGHUP').indexOf(handler), 1);
  process.off('SIGHUP', handler);
  task.done();
});

t.test('the holder that the others write to is flushed last, whenever it came', async (t) => {
  const flushed = [];
  const holders = ['a', 'pipe', 'b'].map((name) => ({ isLast: name === 'pipe', flush: () => flushed.push(name) }));
  for (const holder of holders) signalWatch().add(holder, true);
  process.once('SIGHUP', () => {});
  hangUp();
  for (const holder of holders) signalWatch().delete(holder);
  t.strictSame(flushed, ['a', 'b', 'pipe']);
});
