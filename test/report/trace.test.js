const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const t = require('tap');
const { default: init } = require('../../lib/index.ts');
const { showErrors, trace } = require('../../lib/report/index.ts');
const { setEnvironment, sink, useConsole, withStandardStreams } = require('../helpers/streams');
const { exitSince } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment());

const lines = (error, options) => String(trace(error, options)).split('\n');
const withFrames = (error, ...frames) =>
  Object.assign(error, { stack: [String(error), ...frames.map((frame) => `    at ${frame}`)].join('\n') });
const bare = (message, options) => withFrames(new Error(message, options));

function useFiles(t) {
  const folder = t.testdir({
    'app.js': 'one;\n  boom();\n',
    'secret.txt': 'secret',
    'huge.js': 'x'.repeat(5_000_001),
    'folder.js': {},
  });
  t.intercept(process, 'cwd', { value: () => folder });
  return (name) => path.join(folder, name);
}

t.test("it shows the program's own source and frames, and folds the others and recursion", async (t) => {
  const file = useFiles(t);
  const round = [`even (${file('app.js')}:1:1)`, `odd (${file('app.js')}:1:2)`];
  const error = withFrames(
    Object.assign(new TypeError('no'), { code: 'E_NO' }),
    ...[...Array(3).fill('read (/x/node_modules/a/b.js:1:1)'), `async load (${pathToFileURL(file('app.js'))}:2:3)`],
    ...[
      ...round,
      ...round,
      ...round,
      '/elsewhere/c.js:1:1',
      'f (file://host/d.js:1:1)',
      'Array.map (<anonymous>)',
      'node:internal/main:1:1',
    ],
  );
  t.strictSame(lines(error), [
    ...[
      'TypeError: no',
      '    ╭─ app.js:2:3',
      '  1 │ one;',
      '  2 │   boom();',
      '    │   ^^^^',
      '  (3 frames of Node and dependencies)',
    ],
    ...[
      '  at async load (app.js:2:3)',
      '  at even (app.js:1:1)',
      '  at odd (app.js:1:2)',
      '  (4 more frames of this recursion)',
    ],
    ...[
      '  at /elsewhere/c.js:1:1',
      '  at f (file://host/d.js:1:1)',
      '  (1 frame of Node and dependencies)',
      "  code: 'E_NO'",
    ],
  ]);
  t.strictSame(lines(withFrames(new Error(), 'f (node:fs:1:2)', 'g (node:fs:3:4)')), [
    'Error',
    '  at f (node:fs:1:2)',
    '  (1 frame of Node and dependencies)',
  ]);
  t.match(lines(withFrames(new Error(), `${file('app.js')}:9:1`)), ['Error', '╭─ app.js:9:1']);
});

t.test('it reads only regular source files of bounded size that real frames name', async (t) => {
  const file = useFiles(t);
  const frame = `f (${file('app.js')}:1:1)`;
  const renamed = (message) => Object.assign(withFrames(new Error(`a\n    at ${frame}`)), { message });
  const errors = [
    ...['secret.txt', 'huge.js', 'folder.js', 'missing.js', 'app.js/x.js'].map((name) =>
      withFrames(new Error('a'), `f (${file(name)}:1:1)`),
    ),
    ...[
      withFrames(new Error(`a\n    at ${frame}`), 'g (node:fs:1:1)'),
      renamed('b'),
      renamed(''),
      { stack: `Error\n    at ${frame}` },
    ],
  ];
  const reads = t.capture(fs, 'readFileSync', fs.readFileSync);
  for (const error of errors) t.notMatch(String(trace(error)), '│');
  t.notMatch(String(trace(withFrames(new Error('a'), frame), { source: false })), '│');
  t.strictSame(reads(), []);
  t.throws(() => trace(errors[0], { source: 'no' }), { message: /^source must be/ });
});

t.test('it shows every cause and member, and ends on a cycle', async (t) => {
  const top = withFrames(new AggregateError([bare('one', { cause: 7 }), 'two'], 'top', { cause: bare('below') }));
  Object.assign(top.cause, { cause: top, suppressed: bare('also'), error: 'no error' });
  t.strictSame(lines(top), [
    ...[
      'AggregateError: top',
      '  [1/2] Error: one',
      '  Caused by: 7',
      '  [2/2] two',
      'Caused by: Error: below',
      "  error: 'no error'",
    ],
    ...['Caused by: AggregateError: top (as above)', 'Suppressed: Error: also'],
  ]);
  t.equal(lines(Array.from({ length: 5000 }).reduce((cause) => bare('a', { cause }), 'root')).length, 5001);
});

t.test('it takes anything that can be thrown, and never throws itself', async (t) => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const thrower = { get: () => JSON.parse('{'), enumerable: true };
  const hostile = Object.defineProperties(
    new Error(),
    Object.fromEntries(['stack', 'name', 'message', 'cause', 'errors', 'own'].map((key) => [key, thrower])),
  );
  const hooked = { [Symbol.for('nodejs.util.inspect.custom')]: thrower.get };
  const tagged = Object.defineProperty({}, Symbol.toStringTag, thrower);
  const keyless = new Proxy(Object.assign(bare('a'), { message: 7 }), { ownKeys: thrower.get });
  t.match(
    [undefined, '', 'a\x1b[2J', Symbol('s'), proxy, hostile, hooked, tagged, keyless].map((value) =>
      String(trace(value)),
    ),
    [
      ...[
        /^undefined$/,
        /^''$/,
        /^a\\x1b\[2J$/,
        /^Symbol\(s\)$/,
        /Revoked/,
        /^Error\n {2}errors: \[Getter\]\n {2}own: \[Getter\]$/,
        /^\{ /,
        /^\[unreadable\]$/,
        /^Error: 7$/,
      ],
    ],
  );
  t.intercept(process, 'cwd', { value: thrower.get });
  t.strictSame(lines(withFrames(new Error('a'), 'f (/a.js:1:1)')), ['Error: a', '  at f (/a.js:1:1)']);
});

t.test('showErrors has the patched console use it, until its revert', async (t) => {
  const { err } = useConsole(t);
  init();
  const error = Object.assign(withFrames(new Error('a'), 'f (node:fs:1:1)', 'g (node:fs:2:1)'), { code: 1 });
  const revert = showErrors();
  console.error('failed: %j', error, error);
  console.error(error);
  const traced = 'Error: a\n  at f (node:fs:1:1)\n  (1 frame of Node and dependencies)\n  code: 1\n';
  t.equal(err.take(), `failed: {"code":1}\n${traced}${traced}`);
  revert();
  revert();
  console.error(error);
  t.match(err.take(), 'at g (node:fs:2:1)');
});

t.test('it reports an uncaught error only where the program has no handler', async (t) => {
  const exits = t.capture(process, 'exit');
  const [handlers, atExit] = ['uncaughtException', 'exit'].map((event) => process.listeners(event));
  t.teardown(showErrors());
  const monitor = process.listeners('uncaughtExceptionMonitor').at(-1);
  const err = sink();
  t.intercept(process, 'hasUncaughtExceptionCaptureCallback', { value: () => false });
  t.intercept(process, 'listenerCount', { value: () => 0 });
  withStandardStreams(sink({ fd: 1 }), err, () => {
    monitor();
    const crash = process.listeners('uncaughtException').find((listener) => !handlers.includes(listener));
    process.off('uncaughtException', crash);
    crash(bare('boom'));
    exitSince(atExit);
  });
  for (const listener of process.listeners('exit')) if (!atExit.includes(listener)) process.off('exit', listener);
  t.match([exits(), err.take()], [[{ args: [1] }], /^Error: boom\n$/]);
});

t.test('a line too long to be a frame is not read as one', async (t) => {
  t.strictSame(lines(withFrames(new Error('a'), 'x'.repeat(3000))), ['Error: a']);
});
