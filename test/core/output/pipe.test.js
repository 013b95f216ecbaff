/** A full pipe, with a fake of the system. test/slow/pager.test.js and pipe-mixes.test.js have real ones. */
const { once } = require('node:events');
const fs = require('node:fs');
const { Writable } = require('node:stream');
const { setTimeout: sleep } = require('node:timers/promises');
const t = require('tap');
const { writeWhole } = require('../../../lib/core/output/blocking.ts');
const { whenDrained } = require('../../../lib/core/output/backpressure.ts');
const { losslessWriter, pipeOf } = require('../../../lib/core/output/lossless.ts');
const { relayTo } = require('../../../lib/core/output/relay.ts');
const { signalWatch } = require('../../../lib/core/output/signals.ts');
const { createLive, createStatus, createTasks } = require('../../../lib/status/index.ts');
const { requireAfresh } = require('../../helpers/afresh');
const { withStandardStreams } = require('../../helpers/streams');
const { exitSince } = require('../../helpers/tasks');
const { until } = require('../../helpers/until');

const AWAITABLE = { isAwaitable: true };
const failure = (code) => Object.assign(new Error(code), { code });
const drained = (stream) => new Promise((resolve) => whenDrained(stream, resolve));
const exit = () => exitSince(process.listeners('exit'));

/** Descriptor 77 takes `room` more bytes. After `refusals` tries in vain, its reader takes everything. */
function usePipe(t, handle = { writeQueueSize: 0 }) {
  const pipe = { writes: [], room: 0, refusals: Infinity, text: () => Buffer.concat(pipe.writes).toString() };
  const { writeSync } = fs;
  t.capture(fs, 'writeSync', (fd, data, ...rest) => {
    if (fd !== 77) return writeSync(fd, data, ...rest);
    if (pipe.error) throw failure(pipe.error);
    if (pipe.room === 0 && pipe.refusals-- > 0) throw failure('EAGAIN');
    const taken = Buffer.from(data).subarray(0, pipe.room || Infinity);
    pipe.room = Math.max(0, pipe.room - taken.length);
    pipe.writes.push(taken);
    return taken.length;
  });
  pipe.newStream = () => {
    const write = (_chunk, _encoding, done) => Object.assign(pipe, { finish: done });
    const stream = new Writable({ decodeStrings: false, autoDestroy: false, write, final: (done) => done() });
    return Object.assign(stream, { _isStdio: true, _handle: { ...handle }, fd: 77 });
  };
  pipe.stream = pipe.newStream();
  t.teardown(async () => {
    pipe.refusals = 0;
    await sleep(50);
  });
  return pipe;
}

/** Makes every pause end at once, and gives a function that tells the milliseconds slept since it was last called. */
function skipPauses(t) {
  const waits = t.capture(Atomics, 'wait');
  return () => Math.round(waits().reduce((sum, { args }) => sum + args[3], 0) / 100) * 100;
}

const HUGE = 'h'.repeat(17 * 2 ** 20);

function dropSignalListeners() {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal);
}

t.beforeEach(dropSignalListeners);

t.test('a write waits for the reader, whoever makes it', async (t) => {
  const pipe = Object.assign(usePipe(t), { room: 3, refusals: 9 });
  losslessWriter(pipe.stream)('añ日本語\n');
  t.equal(pipe.text(), 'añ日本語\n');
  pipe.refusals = 9;
  pipe.stream.write(Buffer.from('theirs\n'));
  pipe.stream.write('');
  pipe.stream.write('21', 'hex');
  t.equal(pipe.text(), 'añ日本語\ntheirs\n!');
});

t.test('a long text goes out in whole lines', async (t) => {
  const pipe = Object.assign(usePipe(t), { refusals: 0 });
  const line = `${'a'.repeat(2999)}\n`;
  const long = 'b'.repeat(5000);
  losslessWriter(pipe.stream)(`${line}${line}${long}\n${long}`);
  t.strictSame(pipe.writes.map(String), [line, line, `${long}\n`, long]);
});

t.test('text that can be awaited waits in the backlog, and nothing overtakes it', async (t) => {
  const pipe = Object.assign(usePipe(t), { room: 2 });
  const write = losslessWriter(pipe.stream, AWAITABLE);
  write('first\n');
  write('second\n');
  const waiting = drained(pipe.stream);
  await sleep(10);
  t.equal(pipe.text(), 'fi');
  pipe.room = 1;
  await sleep(50);
  t.equal(pipe.text(), 'fir');
  pipe.refusals = 1;
  pipe.stream.write('theirs\n');
  t.equal(pipe.text(), 'first\nsecond\ntheirs\n');
  await waiting;
});

t.test('the stream ends only when the backlog is out', async (t) => {
  const pipe = Object.assign(usePipe(t), { refusals: 3 });
  losslessWriter(pipe.stream, AWAITABLE)('a'.repeat(100_000));
  await drained(pipe.stream);
  pipe.refusals = 3;
  losslessWriter(pipe.stream, AWAITABLE)('b');
  await once(pipe.stream.end(), 'finish');
  t.equal(pipe.text().length, 100_001);
});

t.test('a relay draws a chunk at once, and calls back when the reader has it', async (t) => {
  const pipe = usePipe(t);
  const write = losslessWriter(pipe.stream, AWAITABLE);
  const drawn = [];
  const consumer = { write: (chunk) => drawn.push(chunk) && write(chunk), end: () => drawn.push('end') };
  const { writable } = relayTo(pipe.stream, { objectMode: true }, consumer);
  writable.write('a');
  writable.write('b');
  writable.cork();
  writable.write('c');
  t.strictSame(drawn, ['a', 'b']);
  writable.end('d');
  t.strictSame(drawn, ['a', 'b', 'c', 'd', 'end']);
  pipe.refusals = 2;
  await once(writable, 'finish');
  t.equal(pipe.text(), 'abcd');
});

t.test('an exit writes the backlog, and what is written later', async (t) => {
  const pipe = usePipe(t);
  const write = losslessWriter(pipe.stream, { ...AWAITABLE, hearsSignals: false });
  write('a');
  t.equal(process.listenerCount('SIGHUP'), 0);
  pipe.refusals = 2;
  exit();
  t.equal(pipe.text(), 'a');
  const exiting = t.intercept(process, '_exiting', { value: true });
  pipe.refusals = 2;
  write('b');
  exiting.restore();
  t.equal(pipe.text(), 'ab');
});

t.test('nothing is written inside or after a write that Node has not finished', async (t) => {
  const pipe = Object.assign(usePipe(t), { refusals: 0 });
  pipe.stream.write('under way');
  pipe.stream._handle.writeQueueSize = 3;
  pipe.stream.write('queued ');
  losslessWriter(pipe.stream)('ours ');
  pipe.stream.write('theirs');
  exit();
  t.equal(pipe.text(), '');
  pipe.stream._handle.writeQueueSize = 0;
  pipe.finish();
  t.equal(pipe.text(), 'queued ours theirs');
});

t.test('stdout and stderr keep their order in one pipe', async (t) => {
  const pipe = usePipe(t);
  const other = pipe.newStream();
  t.capture(fs, 'fstatSync', () => ({ ino: 5n }));
  const undo = [t.intercept(process, 'stdout', { value: other }), t.intercept(process, 'stderr', { value: {} })];
  const write = losslessWriter(pipe.stream, AWAITABLE);
  for (const { restore } of undo) restore();
  write('a');
  pipe.refusals = 1;
  other.write('b');
  t.equal(pipe.text(), 'ab');
});

t.test('a write gives up on a stalled reader, and none waits again until that reader takes something', async (t) => {
  const pipe = usePipe(t);
  const slept = skipPauses(t);
  const write = losslessWriter(pipe.stream);
  process.on('SIGINT', () => {});
  write('ab');
  t.equal(slept(), 200);
  write('c');
  await sleep(10);
  write('d');
  t.strictSame([slept(), pipe.text()], [0, '']);
  pipe.room = 1;
  write('e');
  t.strictSame([slept(), pipe.text()], [200, 'a']);
});

t.test(
  "past the limit a write waits for a stalled reader, beside the program's listeners and none of ours",
  async (t) => {
    const pipe = usePipe(t);
    const write = losslessWriter(pipe.stream);
    const handler = () => {};
    process.on('SIGINT', handler);
    write('a');
    t.equal(process.listenerCount('SIGINT'), 2);
    let listeners;
    t.capture(Atomics, 'wait', () => (listeners = ['SIGINT', 'SIGTERM'].map((signal) => process.listeners(signal))));
    pipe.refusals = 500;
    write(HUGE);
    t.equal(pipe.text().length, HUGE.length + 1);
    t.strictSame(listeners, [[handler], []]);
    t.equal(process.listenerCount('SIGTERM'), 1, 'ours is back');
  },
);

t.test("it also waits where the watch for signals is an older copy's", async (t) => {
  const pipe = Object.assign(usePipe(t), { refusals: 500 });
  skipPauses(t);
  t.intercept(signalWatch(), 'stepAside', { value: undefined });
  losslessWriter(pipe.stream)(HUGE);
  t.equal(pipe.text().length, HUGE.length);
});

t.test('a callback and the drain event come when the bytes are out, in order, and never inside a write', async (t) => {
  const pipe = usePipe(t);
  skipPauses(t);
  const write = losslessWriter(pipe.stream);
  const events = [];
  pipe.stream.on('drain', () => events.push('drain'));
  pipe.stream.write('a', () => events.push('a'));
  write('b');
  t.equal(
    pipe.stream.write('c'.repeat(70_000), () => events.push('c')),
    false,
  );
  await sleep(20);
  t.strictSame(events, []);
  pipe.room = 1;
  await until(() => events.length > 0);
  t.strictSame([events, pipe.text()], [['a'], 'a']);
  pipe.refusals = 0;
  pipe.stream.write('d', () => events.push('d'));
  t.strictSame([events, pipe.text().length], [['a'], 70_003]);
  await until(() => events.length === 4);
  t.strictSame([events, Object.hasOwn(pipe.stream, 'write')], [['a', 'drain', 'c', 'd'], false]);
});

t.test("a loop that outlasts a stall does not pile its writes up in Node's queue", async (t) => {
  const pipe = usePipe(t);
  skipPauses(t);
  losslessWriter(pipe.stream);
  let calls = 0;
  pipe.stream.write('a', () => calls++);
  pipe.refusals = 0;
  pipe.stream.write(HUGE);
  t.strictSame([pipe.stream.writableLength, calls], [0, 0]);
  await sleep(20);
  t.strictSame([pipe.text().length, calls], [HUGE.length + 1, 1]);
});

t.test('after a signal, the process waits for two seconds at most', async (t) => {
  const pipe = usePipe(t, { writeQueueSize: 0, setBlocking: (isOn) => (pipe.isBlocking = isOn) });
  const kills = t.capture(process, 'kill');
  const slept = skipPauses(t);
  const { restore } = t.intercept(Date, 'now', { value: () => 0 });
  losslessWriter(pipe.stream, AWAITABLE)('a');
  process.emit('SIGHUP', 'SIGHUP');
  restore();
  t.strictSame([slept(), pipe.isBlocking, kills().length], [2000, false, 1]);
});

t.test('a write that is not out yet hears of a failure first, and the queue behind it is forgotten', async (t) => {
  const pipe = usePipe(t);
  skipPauses(t);
  losslessWriter(pipe.stream);
  const heard = [];
  for (const text of ['a', 'b']) pipe.stream.write(text, (error) => heard.push(`${text} ${error.code}`));
  pipe.error = 'EPIPE';
  await once(pipe.stream, 'error');
  t.strictSame(heard, ['a EPIPE', 'b EPIPE']);
  pipe.stream._undestroy();
  Object.assign(pipe, { error: undefined, refusals: 0 });
  pipe.stream.write('c');
  t.equal(pipe.text(), 'c');
});

t.test("at the exit, what waits in Node's queue is written once, and no other copy finds it there", async (t) => {
  const pipe = usePipe(t);
  skipPauses(t);
  losslessWriter(pipe.stream);
  for (const text of ['a', 'b']) pipe.stream.write(text);
  pipe.refusals = 2;
  const exiting = t.intercept(process, '_exiting', { value: true });
  exit();
  pipe.stream.write('c');
  exiting.restore();
  t.strictSame([pipe.text(), pipe.stream.writableBuffer.map(({ chunk }) => chunk)], ['abc', ['', '']]);
});

t.test('a quiet status or task set leaves its stream alone', async (t) => {
  for (const create of [createStatus, createTasks, createLive]) {
    const { stream } = usePipe(t);
    const before = [Reflect.ownKeys(stream), stream.eventNames()];
    create({ stream, quiet: true });
    t.strictSame([Reflect.ownKeys(stream), stream.eventNames(), pipeOf(stream)], [...before, undefined]);
  }
});

t.test('ttytint/drain takes over both standard streams, and does nothing else', async (t) => {
  const pipe = usePipe(t);
  const streams = [pipe.stream, pipe.newStream()];
  const { log } = console;
  withStandardStreams(...streams, () => require('../../../lib/drain/index.ts'));
  t.ok(streams.every((stream) => pipeOf(stream) && stream.eventNames().length === 0));
  t.equal(console.log, log);
});

t.test("a failure is the stream's error, now or later", async (t) => {
  for (const when of ['now', 'later'])
    await t.test(when, async (t) => {
      const pipe = usePipe(t);
      const write = losslessWriter(pipe.stream, AWAITABLE);
      if (when === 'later') write('a');
      pipe.error = 'EPIPE';
      if (when === 'now') write('a');
      t.match(await once(pipe.stream, 'error'), [{ code: 'EPIPE' }]);
    });
});

t.test("Bun's queue is bypassed, but for reporting a failure", async (t) => {
  const pipe = Object.assign(usePipe(t, {}), { room: 1, refusals: 2 });
  const write = losslessWriter(pipe.stream);
  write('out');
  pipe.error = 'EPIPE';
  write('failed');
  t.strictSame([pipe.text(), pipe.stream.writableLength], ['out', 6]);
});

t.test('a write is finished piece by piece, also one of bytes', async (t) => {
  const pipe = usePipe(t);
  Object.assign(pipe, { room: 2, refusals: 0 });
  writeWhole(77, Buffer.from('abcde'));
  t.strictSame(pipe.writes.map(String), ['ab', 'cde']);
});

t.test('where a pipe takes only 512 bytes at once, lines go out in pieces of that size', async (t) => {
  t.intercept(process, 'platform', { value: 'darwin' });
  const { Backlog } = requireAfresh('core/output/backlog.ts');
  const pipe = Object.assign(usePipe(t), { refusals: 0 });
  const backlog = new Backlog();
  backlog.add(77, `${'a'.repeat(199)}\n`.repeat(5), 'utf8');
  while (backlog.size > 0) backlog.writeNext(0);
  t.strictSame(
    pipe.writes.map(({ length }) => length),
    [400, 400, 200],
  );
});

t.test("a relay fails with the error of its stream, and handles none of a standard stream's", async (t) => {
  const stream = new Writable();
  const { writable } = relayTo(stream, {}, { write() {}, end() {} });
  stream.emit('error', failure('EPIPE'));
  t.match(await once(writable, 'error'), [{ code: 'EPIPE' }]);

  const standard = Object.assign(new Writable(), { _isStdio: true });
  const unheard = relayTo(standard, {}, { write() {}, end() {} }).writable;
  t.throws(() => standard.emit('error', failure('EPIPE')), { code: 'EPIPE' });
  await new Promise((resolve) => unheard.on('close', resolve));
  t.match(unheard.errored, { code: 'EPIPE' });
});

t.test('each write that takes only a part tells its last byte', async (t) => {
  Object.assign(usePipe(t), { room: 2, refusals: 0 });
  const lastBytes = [];
  writeWhole(77, 'abcde', (byte) => lastBytes.push(String.fromCharCode(byte)));
  t.strictSame(lastBytes, ['b']);
});

t.test('only a standard stream that is no terminal is taken over', async (t) => {
  const pipe = usePipe(t);
  for (const changes of [{ isTTY: true }, { _isStdio: false }, {}]) {
    const stream = Object.assign(pipe.newStream(), changes);
    losslessWriter(stream);
    t.equal(pipeOf(stream) !== undefined, Object.keys(changes).length === 0, JSON.stringify(changes));
  }
  t.equal(pipeOf(process.stdout), undefined, 'and not another that leads elsewhere');
});

t.test("text that waits in Node behind a write of Node's is out when a logger's call returns", async (t) => {
  const pipe = Object.assign(usePipe(t), { refusals: 0 });
  pipe.stream.write('begun');
  pipe.stream.write('queued, ');
  losslessWriter(pipe.stream)('ours');
  t.equal(pipe.text(), 'queued, ours');
});
