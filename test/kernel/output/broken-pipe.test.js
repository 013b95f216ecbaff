const { errorMonitor } = require('node:events');
const t = require('tap');
const ttytint = require('../../../lib/index.ts').default;
const { sink, useConsole, withStandardStreams } = require('../../helpers/streams');

t.test('only an EPIPE that nobody handles ends the process', async (t) => {
  const { out } = useConsole(t, sink({ _isStdio: true }));
  const exit = t.capture(process, 'exit');
  t.capture(process, 'listenerCount', () => 0);
  ttytint();
  console.log('a');
  console.info('b');
  out.emit(errorMonitor, { code: 'ENOSPC' });
  out.once('error', () => {}).emit('error', { code: 'EPIPE' });
  t.strictSame(exit.args(), []);
  out.removeAllListeners('error').emit(errorMonitor, { code: 'EPIPE' });
  t.strictSame(exit.args(), [[141]]);
  out.emit(errorMonitor, { code: 'EOF' });
  t.strictSame(exit.args(), [[141]], 'by the name that Node 20 has for it on Windows');
});

t.test('so does one on a standard stream that we never wrote to', async (t) => {
  useConsole(t);
  const exit = t.capture(process, 'exit');
  t.capture(process, 'listenerCount', () => 0);
  ttytint();
  const crash = (out, code) =>
    withStandardStreams(out, sink(), () => process.listeners('uncaughtExceptionMonitor').at(0)(code && { code }));
  const broken = sink();
  broken._writableState.errorEmitted = true;
  crash(broken, 'ENOSPC');
  crash(broken, undefined);
  crash(sink(), 'EPIPE');
  t.strictSame(exit.args(), []);
  crash(broken, 'EPIPE');
  t.strictSame(exit.args(), [[141]]);
});

t.test("the program's listener for uncaught errors comes first, and so does its capture callback", async (t) => {
  const { out } = useConsole(t, sink({ _isStdio: true }));
  const exit = t.capture(process, 'exit');
  let handler;
  t.capture(process, 'listenerCount', () => Number(handler === 'listener'));
  t.capture(process, 'hasUncaughtExceptionCaptureCallback', () => handler === 'callback');
  ttytint();
  console.log('a');
  for (handler of ['listener', 'callback']) out.emit(errorMonitor, { code: 'EPIPE' });
  t.strictSame(exit.args(), []);
});
