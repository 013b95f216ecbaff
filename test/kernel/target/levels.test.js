const assert = require('node:assert');
const { PassThrough } = require('node:stream');
const os = require('node:os');
const { getEnvironmentData, setEnvironmentData } = require('node:worker_threads');
const t = require('tap');
const ttytint = require('../../../lib/index.ts').default;
const { environment } = require('../../../lib/kernel/host/process.ts');
const { requireAfresh } = require('../../helpers/afresh');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../../helpers/streams');

const { explain, levelOf } = ttytint;

t.beforeEach(() => setEnvironment());

t.test('each stream has its own level, from the environment as it is now', async (t) => {
  t.strictSame([levelOf(terminal()), levelOf(sink()), levelOf()], [3, 0, 0]);
  process.env.NO_COLOR = '1';
  t.strictSame(explain(terminal()), { level: 0, reason: 'NO_COLOR is set' });
  t.throws(() => levelOf(1), new TypeError('stream must be a stream, not 1'));
  t.equal(environment.release(), os.release());
});

t.test('mode can be read and set at any time', async (t) => {
  t.equal(ttytint.mode, 'auto');
  ttytint.mode = 'always';
  t.strictSame(explain(sink()), { level: 3, reason: 'mode is set to always' });
  t.throws(() => Object.assign(ttytint, { mode: 'on' }), { name: 'TypeError', message: /not "on"/ });
  t.equal(ttytint.mode, 'always');
});

t.test('the default flags apply with no init, also under node -e, and reach workers', async (t) => {
  const key = Symbol.for('ttytint.decision');
  const decision = Object.getOwnPropertyDescriptor(globalThis, key);
  t.teardown(() => Object.defineProperty(globalThis, key, decision));
  t.intercept(process, 'argv', { value: ['node', '--color=256'] });
  delete globalThis[key];
  t.equal(requireAfresh('kernel/target/levels.ts').levelOf(sink()), 2);
  t.match(getEnvironmentData('ttytint.request'), { mode: 'always', depth: 2 });
});

t.test('a stream that does not say is asked by its descriptor', async (t) => {
  const { isTerminal } = requireAfresh('kernel/host/process.ts', {
    'kernel/host/runtime.ts': { host: process, tty: () => ({ isatty: (fd) => fd === 1 }) },
  });
  t.strictSame([{ fd: 1 }, { fd: 7 }, {}].map(isTerminal), [true, false, false]);

  class WritableWorkerStdio {}
  const replaced = new PassThrough();
  t.equal(
    withStandardStreams(replaced, {}, () => isTerminal(replaced)),
    false,
  );
  const workerStreams = [new WritableWorkerStdio(), new WritableWorkerStdio()];
  t.strictSame(
    withStandardStreams(...workerStreams, () => workerStreams.map(isTerminal)),
    [true, false],
  );
});

t.test('a worker takes the request of its parent', async (t) => {
  t.intercept(require('node:worker_threads'), 'isMainThread', { value: false });
  setEnvironmentData('ttytint.request', { mode: 'never', source: '--no-color' });
  t.strictSame(
    withStandardStreams({}, {}, () => explain(terminal())),
    { level: 0, reason: '--no-color' },
  );
});

t.test('an environment that cannot be read counts as empty', async (t) => {
  const denied = t.intercept(process, 'env', { get: () => assert.fail('no access') });
  const facts = [environment.env.PATH, levelOf(terminal())];
  denied.restore();
  t.strictSame(facts, [undefined, 1]);

  const querySync = ({ variable }) => ({ state: variable === 'PATH' ? 'granted' : 'prompt' });
  t.intercept(globalThis, 'Deno', { value: { noColor: true, permissions: { querySync } } });
  const { PATH, COLORTERM, NO_COLOR } = environment.env;
  t.strictSame([PATH, COLORTERM, NO_COLOR, environment.release()], [process.env.PATH, undefined, '1', '']);
});

t.test("a worker's terminal is asked for its width", async (t) => {
  const { reportedColumns } = requireAfresh('core/target/columns.ts');
  class WritableWorkerStdio {}
  const tty = require('node:tty');
  t.intercept(tty, 'isatty', { value: () => true });
  t.intercept(tty, 'WriteStream', {
    value: class {
      constructor(fd) {
        this.columns = 40 * fd;
      }
    },
  });
  const streams = [new WritableWorkerStdio(), new WritableWorkerStdio()];
  t.strictSame(
    withStandardStreams(...streams, () => streams.map(reportedColumns)),
    [40, 80],
  );
});

t.test('a process that starts from a snapshot reads its own flags', async (t) => {
  const callbacks = t.capture(require('node:v8').startupSnapshot, 'addDeserializeCallback');
  t.intercept(process, 'execArgv', { value: ['--build-snapshot'] });
  const init = require('../../../lib/index.ts').default;
  t.teardown(init.restore);
  init();
  t.intercept(process, 'argv', { value: ['node', 'app', '--color=256'] });
  callbacks()[0].args[0]();
  t.equal(init.levelOf({}), 2);
});
