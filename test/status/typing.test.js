const { createInterface } = require('node:readline');
const { PassThrough } = require('node:stream');
const t = require('tap');
const { createStatus } = require('../../lib/status/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, terminal } = require('../helpers/streams');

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
  return { readline, status: createStatus({ stream, frequency: 0 }), screen: () => screenOf((bytes += stream.take())) };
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
