const { errorMonitor } = require('node:events');
const t = require('tap');
const ttytint = require('../../../lib/index.ts').default;
const { sink, useConsole } = require('../../helpers/streams');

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
});
