/** A full pipe, with a stand-in for the system. test/process/pager.test.js has real ones. */
const fs = require('node:fs');
const { Writable } = require('node:stream');
const { setImmediate: nextTurn } = require('node:timers/promises');
const t = require('tap');
const { losslessWriter } = require('../../../lib/core/output/backlog.ts');
const { exitSince } = require('../../helpers/tasks');

const failure = (code) => Object.assign(new Error(code), { code });
const exit = () => exitSince(process.listeners('exit'));

/** A standard stream whose writes stay under way until `finish`. Descriptor 77 takes three bytes at every other call. */
function useFullPipe(t, handle = { writeQueueSize: 0 }) {
  const pipe = { bytes: [], calls: 0, error: undefined, text: () => Buffer.from(pipe.bytes).toString() };
  const { writeSync } = fs;
  t.capture(fs, 'writeSync', (fd, data, ...rest) => {
    if (fd !== 77) return writeSync(fd, data, ...rest);
    if (pipe.error || pipe.calls++ % 2 === 0) throw failure(pipe.error ?? 'EAGAIN');
    const taken = Buffer.from(data).subarray(0, 3);
    pipe.bytes.push(...taken);
    return taken.length;
  });
  const start = (...args) => Object.assign(pipe, { finish: args.at(-1) });
  class Pipe extends Writable {}
  Object.assign(Pipe.prototype, { _write: start, _writev: start });
  pipe.stream = Object.assign(new Pipe({ decodeStrings: false }), { _isStdio: true, _handle: handle, fd: 77 });
  t.teardown(async () => {
    while (pipe.stream.writableLength > 0) pipe.finish();
    await nextTurn();
  });
  return pipe;
}

t.beforeEach(() => process.removeAllListeners('SIGHUP'));

t.test('at exit, the rest of the write under way goes out, and then the queue', async (t) => {
  const pipe = useFullPipe(t);
  const write = losslessWriter(pipe.stream);
  write('añ日本語\n');
  pipe.stream.write(Buffer.from('theirs\n'));
  pipe.stream._handle.writeQueueSize = 7;
  t.equal(pipe.text(), '', 'nothing blocks before');
  exit();
  t.equal(pipe.text(), '本語\ntheirs\n');
  t.intercept(process, '_exiting', { value: true });
  write('late\n');
  t.equal(pipe.text(), '本語\ntheirs\nlate\n');
});

t.test('later writes are followed, and the stream is left as it was found', async (t) => {
  for (const [more, rest] of [
    [['b'], 'b'],
    [['b', 'c'], 'c'],
  ]) {
    await t.test(rest, async (t) => {
      const pipe = useFullPipe(t);
      const keys = Object.keys(pipe.stream);
      pipe.stream.write('theirs');
      for (const text of more) losslessWriter(pipe.stream, false)(text);
      pipe.finish();
      pipe.stream._handle.writeQueueSize = 1;
      exit();
      pipe.finish();
      await nextTurn();
      t.strictSame([pipe.text(), Object.keys(pipe.stream), process.listenerCount('SIGHUP')], [rest, keys, 0]);
    });
  }
});

t.test('a stream that version 0.4.0 has taken over is written as it is', async (t) => {
  const pipe = useFullPipe(t);
  losslessWriter(Object.assign(pipe.stream, { _writev: null }), false)('a');
  t.equal(pipe.stream._writev, null);
});

t.test("Bun's queue is bypassed, but for reporting a failure", async (t) => {
  const pipe = useFullPipe(t, {});
  const write = losslessWriter(pipe.stream);
  write('out');
  pipe.error = 'EPIPE';
  write('failed');
  t.strictSame([pipe.text(), pipe.stream.writableLength], ['out', 6]);
});

t.test('after a signal, it waits for two seconds at most', async (t) => {
  const pipe = useFullPipe(t, { writeQueueSize: 1, setBlocking: (isOn) => (pipe.isBlocking = isOn) });
  const kills = t.capture(process, 'kill');
  let now = 0;
  losslessWriter(pipe.stream)('a');
  await nextTurn();
  pipe.error = 'EAGAIN';
  const clock = t.intercept(Date, 'now', { value: () => (now += 500) });
  process.emit('SIGHUP', 'SIGHUP');
  clock.restore();
  t.strictSame([now, pipe.isBlocking, kills().length], [2500, false, 1]);
});
