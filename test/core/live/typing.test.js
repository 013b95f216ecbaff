const { createInterface } = require('node:readline');
const { PassThrough } = require('node:stream');
const { until } = require('../../helpers/until');
const t = require('tap');
const { createStatus } = require('../../../lib/status/index.ts');
const { screenOf } = require('../../helpers/screen');
const { setEnvironment, terminal } = require('../../helpers/streams');
const { exitSince } = require('../../helpers/tasks');

setEnvironment();

/** readline on a stand-in for the process's terminal. */
function useReadline(t, outputOf = (stream) => stream) {
  const input = Object.assign(new PassThrough(), {
    fd: 0,
    isTTY: true,
    setRawMode: (isRaw) => Object.assign(input, { isRaw }),
  });
  const stream = terminal({ fd: 2 });
  t.intercept(process, '_getActiveHandles', { value: () => [{}, input] });
  const readline = createInterface({ input, output: outputOf(stream), terminal: true });
  t.teardown(() => {
    readline.close();
    stream.write('\n');
  });
  let bytes = '';
  return {
    readline,
    stream,
    status: createStatus({ stream, frequency: 0 }),
    screen: () => screenOf((bytes += stream.take())),
  };
}

const throughPipe = (stream) => ({ write: (text) => stream.write(text), on() {}, removeListener() {} });

for (const outputOf of [undefined, throughPipe]) {
  t.test('an open question is left alone, and what was due comes after its answer', async (t) => {
    const { readline, status, screen } = useReadline(t, outputOf);
    readline.question('Name? ', () => {});
    readline.write('Al');
    status.update('working');
    status.clear();
    status.done('built');
    status.update('more');
    t.strictSame(await screen(), ['Name? Al']);
    readline.write('ice\n');
    t.strictSame(await screen(), ['Name? Alice', 'built', 'more']);
    status.done();
    process.listeners('exit').at(-1)();
    t.strictSame(await screen(), ['Name? Alice', 'built']);
  });
}

t.test('between questions the status draws', async (t) => {
  const { status, screen } = useReadline(t);
  status.update('working');
  t.strictSame(await screen(), ['working']);
  status.clear();
});

t.test('a runtime that lists no handles has no prompt to mind', async (t) => {
  t.intercept(process, '_getActiveHandles', { value: undefined });
  const stream = terminal({ fd: 2 });
  createStatus({ stream }).done('built');
  t.strictSame(await screenOf(stream.take()), ['built']);
});

t.test("a prompt library's question is left alone while it hides the cursor, by heartbeats too", async (t) => {
  const { readline, stream, status, screen } = useReadline(t, () => undefined);
  readline.input.on('keypress', () => {});
  stream.write('\x1b[?25lName?\n');
  status.update('working');
  stream.write('\x1b[1A\x1b[JName? Al\n');
  status.done('built');
  const slow = createStatus({ stream, live: false, heartbeat: 1 });
  const timers = t.capture(globalThis, 'setTimeout', setTimeout);
  slow.update('working');
  timers();
  // A heartbeat that has come due sets the timer for the next.
  await until(() => timers().length > 0);
  slow.clear();
  t.strictSame(await screen(), ['Name? Al']);
  stream.write('\x1b[?25h');
  t.strictSame(await screen(), ['Name? Al', 'built']);
});

t.test('output that is held at exit starts below an open question', async (t) => {
  const { readline, stream, status, screen } = useReadline(t);
  const listeners = process.listeners('exit');
  const ask = () => [readline.question('Name? ', () => {}), status.done('held'), exitSince(listeners)];
  status.pause(ask, { hold: true });
  stream.write('$');
  t.strictSame(await screen(), ['Name?', 'held', '$']);
});
