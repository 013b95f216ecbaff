/** The region beside other writers: cursor moves, pipes, held output, the shell and a terminal that has gone. */
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { Writable } = require('node:stream');
const { setImmediate: nextTurn } = require('node:timers/promises');
const fc = require('fast-check');
const t = require('tap');
const { Logger } = require('../../../lib/log/index.ts');
const { createStatus, createTasks } = require('../../../lib/status/index.ts');
const { seeded } = require('../../helpers/property');
const { emulate, screenOf } = require('../../helpers/screen');
const { setEnvironment, sink, terminal, useConsole, withStandardStreams } = require('../../helpers/streams');
const { useTasks } = require('../../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

/** Writes as another process does, unseen by the region. */
const unseen = (stream, text) => Writable.prototype.write.call(stream, text);

t.test('a line and the frame under it are one synchronized write, and the cursor rests below', async (t) => {
  const stream = terminal();
  const writes = t.capture(stream, 'write', stream.write);
  const { tasks, sent, screen } = useTasks(t, stream);
  tasks.add('a');
  stream.write('one\n');
  stream.write(Buffer.from('two\n'));
  stream.write('7369780a', 'hex');
  t.strictSame(
    writes().map(({ args }) => /^\x1b\[\?2026h.*a.*\x1b\[\?2026l$/s.test(args[0])),
    [true, true, true, true],
  );
  for (const byte of Buffer.from('é\n')) stream.write(Buffer.of(byte));
  t.equal((await screen()).join().replaceAll('\ufffd\ufffd', 'é'), 'one,two,six,é,⠋ a');
  t.equal((await emulate(sent())).buffer.active.cursorY, 5);
  t.throws(() => stream.write(7), { code: 'ERR_INVALID_ARG_TYPE' });
});

t.test("whatever moves the program's cursor, the screen is as it would be with no status", async (t) => {
  const piece = fc.constantFrom(
    ...['text', 'line\n', 'a\nb\nc\n', '\r', '\t', '\x1b[3A', '\x1b[A', '\x1b[2B', '\x1b[F', '\x1b[E', '\x1b[21G'],
    ...['\x1b[G', '\x1b[4C', '\x1b[999D', '\x1b[2K', '\x1b[K', '\x1b[J', '\x1b[2;3H', '\x1b[3d', '\x1b[2J\x1b[H'],
    ...['\x1b7', '\x1b8', '\x1b[L', '\x1bM', '\x1bc', '\x1b[?1049hvim\n', '\x1b[?1049l', '\x1b[?2026h', '\x1b[?2026l'],
    ...['\x1b[?25l', '\x1b[?6n', '\x1b]0;title\x07'],
  );
  const size = { columns: 200, rows: 80 };
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 16, size: 'max' }), async (pieces) => {
    const stream = terminal(size);
    const status = createStatus({ stream, frequency: 0 });
    for (const text of pieces) {
      status.update('a status that is long');
      stream.write(text);
    }
    status.clear();
    assert.deepEqual(await screenOf(stream.take(), size), await screenOf(pieces.join(''), size));
  });
  await t.resolves(fc.assert(property, seeded(400)));
});

t.test('rows and lasting lines come back once the cursor is below all output, or at exit', async (t) => {
  const { tasks, stream, screen, exit } = useTasks(t);
  const [first, second] = [tasks.add('a'), tasks.add('b'), tasks.add('c')];
  stream.write('1\n2\n3\n\x1b[3Aone\n');
  first.done();
  t.strictSame(await screen(), ['one', '2', '3']);
  stream.write('two\nsix\n');
  t.strictSame(await screen(), ['one', 'two', 'six', '✔ a  0ms', '⠋ b', '⠋ c']);
  stream.write('\x1b[4A');
  second.done();
  exit();
  t.strictSame((await screen()).slice(2), ['six', '✔ a  0ms', '✔ b  0ms', '⠋ c']);
});

t.test('the rows go before the first write to a stdout that is a pipe', async (t) => {
  const err = terminal({ fd: 2 });
  const out = { fd: 1, _type: 'pipe', write: (text) => unseen(err, text) };
  withStandardStreams(out, err, () => {
    const task = createTasks({ frequency: 0 }).add('a');
    t.match(err.take(), ' a');
    out.write('result\n');
    t.match(err.take(), /J\rresult\n$/);
    const later = createTasks({ frequency: 0 }).add('b');
    task.update('x');
    for (const running of [task, later]) running.done();
    createStatus().done('end');
  });
  t.match(err.take(), /^✔ a {2}\d+ms\n✔ b {2}\d+ms\nend\n$/);
});

t.test('a stdout on another terminal gets none of the rows', async (t) => {
  const [out, err] = ['/dev/null', '/dev/zero'].map((device) => terminal({ fd: fs.openSync(device) }));
  withStandardStreams(out, err, () => {
    const status = createStatus();
    status.update('working');
    out.write('line\n');
    status.clear();
  });
  t.equal(out.take(), 'line\n');
});

t.test('a console that writes around the streams is seen and held too', async (t) => {
  const err = terminal({ fd: 2 });
  t.intercept(globalThis, 'Bun', { value: {} });
  t.intercept(console, 'log', { value: (line) => unseen(err, `${line}\n`), writable: true });
  withStandardStreams(sink(), err, () => {
    const status = createStatus();
    status.update('working');
    console.log('one');
    status.pause(() => [console.log('held'), err.write('prompt\n')], { hold: true });
    status.clear();
  });
  t.strictSame(await screenOf(err.take()), ['one', 'prompt', 'held']);
});

t.test('hold keeps the console, loggers and lasting lines, in order, until the outermost ends', async (t) => {
  const stream = terminal();
  useConsole(t, stream, stream);
  setEnvironment({ NO_COLOR: '1' });
  const { tasks, screen } = useTasks(t, stream);
  const { log } = console;
  const logger = new Logger({ timeformat: false, outputters: { out: stream } });
  const [first] = [tasks.add('a'), tasks.add('b')];
  const asking = tasks.pause(
    async () => {
      stream.write('Name? ');
      const changing = [];
      log(changing);
      changing.push(1);
      tasks.pause(() => logger.info('two'), { hold: true });
      first.done();
      console.error('four');
      t.strictSame(await screen(), ['Name?']);
      stream.write('Al\n');
      throw new Error('cancelled');
    },
    { hold: true },
  );
  await t.rejects(asking, { message: 'cancelled' });
  t.strictSame(await screen(), ['Name? Al', '[]', '[INFO] two', '✔ a  0ms', 'four', '⠋ b']);
  t.equal(console._stdout, stream);
  t.throws(() => tasks.pause(String, { hlod: true }), { message: /did you mean "hold"/ });
});

t.test('held output is written at exit, and before a signal does what it would have done', async (t) => {
  const stream = sink();
  useConsole(t, stream);
  t.intercept(console, '_stderr', { value: undefined, writable: true });
  const { tasks, exit } = useTasks(t, stream);
  const kills = t.capture(process, 'kill');
  await nextTurn();
  const others = process.listeners('SIGHUP');
  process.removeAllListeners('SIGHUP');
  for (const end of [exit, () => process.emit('SIGHUP', 'SIGHUP')]) {
    const work = () => {
      console.log('held');
      tasks.add('a').done();
      t.equal(stream.take(), '');
      end();
      t.equal(stream.take(), 'held\n✔ a  0ms\n');
    };
    tasks.pause(work, { hold: true });
    while (process.listenerCount('SIGHUP') > 0) await nextTurn();
  }
  t.strictSame([kills().map(({ args }) => args), process.listenerCount('SIGHUP')], [[[process.pid, 'SIGHUP']], 0]);
  for (const listener of others) process.on('SIGHUP', listener);
});

/** Makes `/proc` show one thread that blocks these signals. The test can change how often it has woken. */
function useThread(t, blocked) {
  const thread = { wakes: 1 };
  const read = fs.readFileSync;
  const value = (file, ...rest) =>
    /task.1.status$/.test(file) ? `SigBlk:\t${blocked}\nvoluntary_ctxt_switches: ${thread.wakes}` : read(file, ...rest);
  t.intercept(fs, 'readdirSync', { value: () => ['1', 'ended'] });
  t.intercept(fs, 'readFileSync', { value });
  return thread;
}

t.test('where no thread waits for a debugger, as under node --test, a wake of the others is no stop', async (t) => {
  const { tasks, clock, screen } = useTasks(t, terminal({ fd: 2 }));
  const thread = useThread(t, '0000000000000200');
  const task = tasks.add('a');
  [thread.wakes, clock.now] = [3, 800];
  task.done();
  t.strictSame(await screen(), ['✔ a  800ms']);
});

t.test('after a stop, what the shell wrote stays and the rows start again below', async (t) => {
  const stream = terminal({ fd: 2 });
  const { tasks, clock, screen } = useTasks(t, stream);
  const thread = useThread(t, 'fffffffe7ffbfeff');
  tasks.add('a');
  unseen(stream, '\r$ fg\n');
  [thread.wakes, clock.now] = [3, 800];
  stream.write('before the signal\n');
  process.emit('SIGCONT');
  unseen(stream, '\r$ fg\n');
  process.emit('SIGCONT');
  t.strictSame(await screen(), ['⠋ a', '$ fg', 'before the signal', '⠋ a', '$ fg', '⠋ a']);
});

/** Gives a function after which the process stops, and a shell writes, as soon as rows are being made for `stream`. */
function stopInNextFrame(t, stream, clock) {
  const timing = { idleTime: 0 };
  t.intercept(performance, 'nodeTiming', { value: timing });
  t.intercept(fs, 'readdirSync', { value: () => [] });
  const { rows } = stream;
  const get = () => {
    if (timing.idleTime === 0) unseen(stream, '\r$ fg\n');
    [timing.idleTime, clock.now] = [800, 800];
    return rows;
  };
  return () => Object.defineProperty(stream, 'rows', { get });
}

t.test('a stop while a frame is being made erases nothing, and loses no line', async (t) => {
  const stream = terminal({ fd: 2 });
  const { tasks, clock, screen } = useTasks(t, stream);
  const arm = stopInNextFrame(t, stream, clock);
  const [first] = [tasks.add('a'), tasks.add('b')];
  arm();
  first.done();
  t.strictSame((await screen()).slice(-4), ['⠋ b', '$ fg', '✔ a  0ms', '⠋ b']);
});

t.test('nor does a stop while the rows that stay at exit are being made', async (t) => {
  const stream = terminal({ fd: 2 });
  const { tasks, clock, screen, exit } = useTasks(t, stream);
  const arm = stopInNextFrame(t, stream, clock);
  for (const label of ['a', 'b']) tasks.add(label);
  arm();
  exit();
  t.strictSame(await screen(), ['⠋ a', '⠋ b', '$ fg', '⠋ a', '⠋ b']);
});

t.test('without /proc, a stop shows as a sleep through the ticks', async (t) => {
  const stream = terminal({ fd: 2 });
  const { tasks, clock, screen } = useTasks(t, stream);
  const timing = { idleTime: 0 };
  t.intercept(performance, 'nodeTiming', { value: timing });
  t.intercept(fs, 'readdirSync', { value: () => JSON.parse('{') });
  const intervals = t.capture(globalThis, 'setInterval', setInterval);
  const task = tasks.add('a');
  [timing.idleTime, clock.now] = [250, 250];
  intervals().at(-1).args[0]();
  unseen(stream, '\r$ fg\n');
  [timing.idleTime, clock.now] = [2000, 2000];
  task.done();
  t.strictSame(await screen(), ['⠋ a', '$ fg', '✔ a  2.0s']);
});

t.test('when a write fails, drawing stops and the work goes on', async (t) => {
  let writes = 0;
  const write = (_chunk, _encoding, done) => done(++writes > 1 ? new Error('EIO') : null);
  const stream = Object.assign(new Writable({ write }), { isTTY: true, take: String });
  const { tasks } = useTasks(t, stream);
  const work = async (task) => {
    for (let step = 0; step < 20; step++) task.advance();
    await nextTurn();
    task.advance();
    return 7;
  };
  t.strictSame([await tasks.run('a', work), writes], [7, 2]);
});

t.test('a line left unended before the first row stays', async (t) => {
  const { tasks, stream, screen } = useTasks(t);
  stream.write('unended');
  tasks.add('a');
  t.strictSame(await screen(), ['unended', '⠋ a']);
});

t.test('a program that moves by index, reverse index and next line is followed', async (t) => {
  const { tasks, stream, screen } = useTasks(t);
  tasks.add('work');
  stream.write('a\x1bDb\x1bMc');
  t.strictSame(await screen(), ['a c', ' b'], 'no row is drawn above the end');
  stream.write('\x1bE\x1bE');
  t.match(await screen(), ['a c', ' b', /work/]);
});
