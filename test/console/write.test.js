const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { PassThrough, Writable } = require('node:stream');
const t = require('tap');
const { ansi, write } = require('../../lib/index.ts');
const { setEnvironment, sink, terminal } = require('../helpers/streams');

setEnvironment();
const x = ansi('x').red;
const listeners = (stream) => stream.listenerCount('error') + stream.listenerCount('close');
const failing = (error) => new Writable({ write: (_chunk, _encoding, done) => done(error) });
const withCallback = (stream, ...args) =>
  new Promise((resolve) => write({ stream, callback: (...given) => resolve(given) }, ...args));

t.test('the promise gives the text, rendered for the stream', async (t) => {
  t.equal(await write(terminal(), '%s', x), '\x1b[31mx\x1b[39m');
  t.equal(await write(new PassThrough(), '%s', x), 'x');
  t.equal(await write({ write: (_text, done) => done() }, x), 'x');
});

t.test('awaiting it respects backpressure', async (t) => {
  const stream = new PassThrough({ highWaterMark: 1 });
  let settled = 0;
  const writes = Array.from({ length: 50 }, () => write(stream, 'text').then(() => settled++));
  await new Promise(setImmediate);
  t.ok(settled < 2);
  t.ok(listeners(stream) <= 2, 'waiting writes share their listeners');
  stream.resume();
  await Promise.all(writes);
  t.equal(listeners(stream), 0);
});

t.test('a failed or closed stream rejects, and keeps no listener', async (t) => {
  const error = new Error('disk full');
  const stream = failing(error);
  await t.rejects(write(stream, 'a'), error);
  await t.rejects(write(stream, 'b'), error);
  t.equal(listeners(stream), 0);

  await t.rejects(write(sink().end(), 'a'), { code: 'ERR_STREAM_DESTROYED' });
  const stuck = new Writable({ write() {} });
  const waiting = write(stuck, 'a');
  stuck.destroy();
  await t.rejects(waiting, { message: /closed/ });
  t.equal(listeners(stuck), 0);

  await t.rejects(write({ write: () => require('node:assert').fail(error) }, 'a'), error);
  await t.rejects(write(fs.createWriteStream(path.join(t.testdir(), 'no/file')), 'a'), { code: 'ENOENT' });
});

t.test('a write is settled once, whichever news comes first', async (t) => {
  const stream = sink();
  let finish;
  stream.write = (_text, done) => {
    finish = done;
  };
  const callback = t.captureFn(() => {});
  write({ stream: Object.assign(stream, { fd: 9 }), callback }, 'a');
  stream.emit('close', true);
  finish();
  t.match(callback.args(), [['a', { code: 'ERR_STREAM_DESTROYED' }]]);
  t.equal(callback.calls.length, 1);
});

t.test('the options form needs an open descriptor and calls back', async (t) => {
  const file = path.join(t.testdir(), 'out');
  const stream = fs.createWriteStream(file);
  t.throws(() => write({ stream }, 'a'), new TypeError('Cannot write to stream, file descriptor not open'));
  t.throws(() => write(undefined, 'a'), TypeError);
  await once(stream, 'open');
  write({ stream }, '%d ', 1);
  t.strictSame(await withCallback(stream, '%s', x), ['x']);
  t.equal(fs.readFileSync(file, 'utf8'), '1 x');
  stream.close();

  const error = new Error('disk full');
  t.strictSame(await withCallback(Object.assign(failing(error), { fd: 999 }), 'a'), ['a', error]);
});

t.test('a stream that emits no close still settles the write that it dropped', async (t) => {
  for (const cause of [undefined, new Error('cut')]) {
    const stream = new Writable({ emitClose: false, write() {} });
    const written = write(stream, 'x');
    stream.destroy(cause);
    await t.rejects(written, cause ?? { code: 'ERR_STREAM_DESTROYED' });
    t.equal(Object.hasOwn(stream, '_destroy'), false);
  }
});
