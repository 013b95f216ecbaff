const fs = require('node:fs');
const { Writable } = require('node:stream');
const t = require('tap');
const { blockingWriter } = require('../../../lib/core/output/blocking.ts');

const failure = (code) => Object.assign(new Error(code), { code });
const standardPipe = (options) =>
  Object.assign(new Writable({ decodeStrings: false, ...options }), { _isStdio: true, _handle: {}, fd: 77 });

/** Descriptor 77 takes three bytes at a time, and is full at every other call. */
function useSlowPipe(t) {
  const pipe = { bytes: [], calls: 0, isBroken: false, text: () => Buffer.from(pipe.bytes).toString() };
  const { writeSync } = fs;
  t.capture(fs, 'writeSync', (fd, data, ...rest) => {
    if (fd !== 77) return writeSync(fd, data, ...rest);
    if (pipe.isBroken || pipe.calls++ % 2 === 0) throw failure(pipe.isBroken ? 'EPIPE' : 'EAGAIN');
    const taken = Buffer.from(data).subarray(0, 3);
    pipe.bytes.push(...taken);
    return taken.length;
  });
  return pipe;
}

t.test('a write to a full pipe returns when all of it is out, and a failure stays an event', async (t) => {
  const pipe = useSlowPipe(t);
  const stream = standardPipe();
  blockingWriter(stream)('añ日本語\n');
  blockingWriter(stream)('b\n');
  t.equal(pipe.text(), 'añ日本語\nb\n');
  pipe.isBroken = true;
  stream.write('c');
  t.match(await new Promise((resolve) => stream.on('error', resolve)), { code: 'EPIPE' });
});

t.test('entries behind an unfinished write go out at exit', async (t) => {
  const pipe = useSlowPipe(t);
  const on = t.capture(process, 'on');
  const stream = standardPipe({ write() {} });
  stream.write('under way');
  blockingWriter(stream)('entry');
  on.args()[0][1]();
  t.equal(pipe.text(), 'entry');
});

t.test("Bun's queue is bypassed, but for reporting a failure", async (t) => {
  const pipe = useSlowPipe(t);
  const queued = [];
  const write = blockingWriter(
    Object.assign(standardPipe(), {
      write: function writeFast(text) {
        queued.push(text);
      },
    }),
  );
  write('out');
  pipe.isBroken = true;
  write('failed');
  t.strictSame([pipe.text(), queued], ['out', ['failed']]);
});
