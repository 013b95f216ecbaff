const { createInterface } = require('node:readline');
const { PassThrough } = require('node:stream');
const { until } = require('../../helpers/until');
const t = require('tap');
const { createLive, createStatus } = require('../../../lib/status/index.ts');
const { emulate, rowsOf, screenOf } = require('../../helpers/screen');
const { setEnvironment, terminal } = require('../../helpers/streams');
const { exitSince } = require('../../helpers/tasks');

setEnvironment();

/** readline on a stand-in for the process's terminal. */
function useReadline(t, outputOf = (stream) => stream, options = {}) {
  const input = Object.assign(new PassThrough(), {
    fd: 0,
    isTTY: true,
    setRawMode: (isRaw) => Object.assign(input, { isRaw }),
  });
  const stream = terminal({ fd: 2, columns: options.columns ?? 80 });
  t.intercept(process, '_getActiveHandles', { value: () => [{}, input] });
  const readline = createInterface({ input, output: outputOf(stream), terminal: true, ...options });
  t.teardown(() => {
    readline.close();
    stream.write('\n');
  });
  let bytes = '';
  return {
    readline,
    stream,
    status: createStatus({ stream, frequency: 0 }),
    type: (keys) => input.emit('data', Buffer.from(keys)),
    screen: () => screenOf((bytes += stream.take()), options),
    /** The rows, with `|` at the cursor. */
    async withCursor() {
      const emulated = await emulate((bytes += stream.take()), options);
      const { cursorX, cursorY } = emulated.buffer.active;
      const rows = rowsOf(emulated);
      const row = (rows[cursorY] ?? '').padEnd(cursorX);
      rows[cursorY] = `${row.slice(0, cursorX)}|${row.slice(cursorX)}`;
      return rows;
    },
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
    exitSince(process.listeners('exit'));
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

t.test('keys that are typed between questions stay below the output, and reach the next prompt', async (t) => {
  const { readline, stream, status, type, withCursor } = useReadline(t, undefined, { columns: 20 });
  status.update('working');
  type('hx');
  type('\x7fi');
  stream.write('a line\n');
  status.update('more');
  t.strictSame(await withCursor(), ['a line', 'more', '> hi|']);
  type(' there, a line that wraps');
  status.done('built');
  t.strictSame(await withCursor(), ['a line', 'built', '> hi there, a line t', 'hat wraps|']);
  const answers = [];
  readline.question('Next? ', (answer) => answers.push(answer));
  await null;
  status.done('waits');
  type('\r');
  t.strictSame(await withCursor(), ['a line', 'built', 'Next? hi there, a li', 'ne that wraps', 'waits', '|']);
  t.strictSame(answers, ['hi there, a line that wraps']);
});

t.test('so do keys that came before the rows, and each line of a paste', async (t) => {
  const { status, type, withCursor } = useReadline(t);
  type('ab');
  status.update('working');
  t.strictSame((await withCursor()).slice(-2), ['working', '> ab|']);
  type('c\rd');
  t.strictSame((await withCursor()).slice(-3), ['> abc', 'working', '> d|']);
  status.clear();
});

t.test("a named interface's prompt stays last, also while a question is open", async (t) => {
  const { readline, stream, type, withCursor } = useReadline(t, undefined, {
    completer: (line) => [['aa', 'ab'], line],
  });
  readline.question('Name?\n: ', (answer) => stream.write(`hello ${answer}\n`));
  type('Aice');
  const live = createLive({ stream, readline, frequency: 0 });
  live.update('one');
  type('\x1b[D\x1b[D\x1b[D');
  readline.write('l');
  stream.write('a line\n');
  live.update('one\ntwo');
  t.strictSame(await withCursor(), ['a line', 'one', 'two', 'Name?', ': Al|ice']);
  type('\r');
  live.done();
  readline.question('Age? ', () => {});
  stream.write('later\n');
  t.strictSame(await withCursor(), ['a line', 'Name?', ': Alice', 'hello Alice', 'one', 'two', 'later', 'Age? |']);
  live.update('busy');
  type('a');
  type('\t');
  type('\t');
  await null;
  t.strictSame((await withCursor()).slice(-2), ['busy', 'Age? a|']);
  t.strictSame(await live.pause(async () => (await withCursor()).at(-1)), '|');
  live.clear();
  readline.close();
  t.strictSame([(await withCursor()).at(-1), Object.hasOwn(readline.input, 'emit')], ['|', false]);
});

t.test('it follows a resize, and goes with Ctrl-D', async (t) => {
  const { readline, stream, status, type, withCursor } = useReadline(t);
  status.update('working');
  type('x');
  createStatus({ stream, readline }).done('built');
  stream.columns = 40;
  stream.emit('resize');
  t.strictSame(await withCursor(), ['built', 'working', '> x|']);
  type('\x7f\x04');
  t.strictSame(await withCursor(), ['built', 'working', ' |']);
  status.clear();
});

t.test('an interface that is not on the screen is not drawn, and anything else is refused', async (t) => {
  const { readline, stream, screen } = useReadline(t, () => terminal());
  createStatus({ stream, readline }).done('built');
  readline.close();
  stream.write('\n');
  t.strictSame((await screen()).join(''), 'built');
  t.throws(() => createStatus({ readline: null }), { message: /^readline must be an interface of node:readline/ });
});

t.test('keys for a later interface whose output is muted leave the rows alone', async (t) => {
  const { readline, stream, status, type, screen } = useReadline(t);
  status.update('working');
  readline.close();
  const muted = createInterface({ input: readline.input, output: new PassThrough(), terminal: true });
  type('secret');
  t.strictSame([await screen(), muted.line], [['working'], 'secret']);
  muted.close();
  status.clear();
  stream.write('\n');
});
