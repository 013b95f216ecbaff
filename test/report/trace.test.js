const { EventEmitter } = require('node:events');
const vm = require('node:vm');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const t = require('tap');
const { default: init } = require('../../lib/index.ts');
const { showErrors, trace } = require('../../lib/report/index.ts');
const { run } = require('../../lib/testing/index.ts');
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
      '  at read (/x/node_modules/a/b.js:1:1)',
      '  (2 more frames of this recursion)',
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
      '  (2 frames of Node and dependencies)',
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
  const tagged = Object.defineProperty(() => {}, 'name', thrower);
  const keyless = new Proxy(
    Object.defineProperty(Object.assign(new Error(), { message: 7 }), 'stack', { value: 'Error: a' }),
    { ownKeys: thrower.get },
  );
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
        /^Error: 7\n {2}Error: a$/,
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

/** Does what Node does with an error that nobody handles, and gives what was written and the calls of `exit`. */
function crash(t, error, report, ofStdout = {}) {
  const exits = t.capture(process, 'exit');
  const [handlers, atExit] = ['uncaughtException', 'exit'].map((event) => process.listeners(event));
  t.teardown(showErrors());
  const err = sink();
  t.intercept(process, 'hasUncaughtExceptionCaptureCallback', { value: () => false });
  t.intercept(process, 'listenerCount', { value: () => 0 });
  withStandardStreams(sink({ fd: 1, ...ofStdout }), err, () => {
    process.listeners('uncaughtExceptionMonitor').at(-1)(error);
    for (const handler of process.rawListeners('uncaughtException').slice(handlers.length)) handler(error);
    exitSince(atExit);
    report?.();
  });
  for (const listener of process.listeners('exit')) if (!atExit.includes(listener)) process.off('exit', listener);
  return [err.take(), exits().map(({ args }) => args)];
}

t.test("an uncaught error is traced when Node reads its stack, with Node's quote of where it was thrown", async (t) => {
  const error = bare('boom');
  t.intercept(vm, 'runInThisContext', {
    value: () => (error.stack = `/a.js:7\n  throw error;\n  ^\n\n${error.stack}`),
  });
  t.strictSame(
    crash(t, error, () => error.stack),
    ['Error: boom\n  thrown at\n    ╭─ /a.js:7:3\n  7 │   throw error;\n    │   ^\n', [[]]],
  );
});

t.test('an error with no quote keeps its stack', async (t) => {
  const error = bare('boom');
  t.strictSame([crash(t, error, () => error.stack)[0], error.stack], ['Error: boom\n', 'Error: boom']);
});

t.test('any other value is left to Node, which alone knows its place', async (t) => {
  t.strictSame(crash(t, 'boom'), ['', []]);
});

t.test('under Bun and Deno it is traced at exit', async (t) => {
  t.intercept(globalThis, 'Bun', { value: {} });
  t.strictSame(crash(t, 'boom'), ['boom\n', [[1]]]);
});

t.test('frames with brackets, async, eval or no column are read whole', async (t) => {
  const file = useFiles(t);
  const frames = [
    'edit (/routes/(admin)/e (1).js:1:2)',
    '/routes/(admin)/e.js:3:4',
    'a (b) (/c.js:5)',
    'f (rel.js:1:1)',
    'eval (eval at f (/d.js:6:7), <anonymous>:1:1)',
  ];
  t.strictSame(
    lines(withFrames(new Error('a'), ...frames)).slice(1),
    [...frames.slice(0, 4), 'eval (/d.js:6:7)'].map((frame) => `  at ${frame}`),
  );
  t.match(
    lines(withFrames(new Error('a'), `async ${pathToFileURL(file('app.js'))}:2:3`)).join('\n'),
    /│ {3}boom\(\);\n.*\n {2}at async app\.js:2:3$/,
  );
});

t.test("the main script's package is the program's own, and fold decides otherwise", async (t) => {
  const frames = [
    'x (/n/node_modules/@a/tool/node_modules/dep/x.js:1:1)',
    'y (/n/node_modules/@a/tool/y.js:1:1)',
    'z (/n/node_modules/b/z.js:1:1)',
    'Array.map (<anonymous>)',
  ];
  const shown = (options) =>
    lines(withFrames(new Error('a'), ...frames), options)
      .map((line) => /^ {2}(?:at |\()(\w+)/.exec(line)?.[1])
      .join('');
  t.intercept(process, 'argv', { value: ['node'], writable: true });
  t.equal(shown(), 'x3');
  process.argv = ['node', '/n/node_modules/@a/tool/cli.js'];
  t.strictSame(
    [shown(), shown({ fold: () => false }), shown({ fold: ({ name }) => name === 'x' || undefined })],
    ['xy2', 'xyzArray', '1y2'],
  );
  t.throws(() => trace(1, { fold: true }), { message: /^fold must be/ });
});

t.test('no class, cause or text of a stack is lost', async (t) => {
  class Timeout extends Error {}
  class Wrapped extends TypeError {
    cause() {
      return this.inner;
    }
  }
  const appended = withFrames(new Error('a'), 'f (/a.js:1:1)');
  appended.stack += '\nCaused by: Error: b\n    at g (/b.js:2:2)';
  const hidden = (value) => ({ value, enumerable: false });
  for (const [error, ...expected] of [
    [withFrames(new Timeout('a')), 'Timeout: a'],
    [
      withFrames(Object.assign(new Wrapped('a'), { inner: bare('b') })),
      'Wrapped [TypeError]: a',
      'Caused by: Error: b',
    ],
    [bare('a', { cause: function why() {} }), 'Error: a', 'Caused by: [Function: why]'],
    [appended, 'Error: a', '  at f (/a.js:1:1)', '  Caused by: Error: b', '  at g (/b.js:2:2)'],
    [
      Object.defineProperties(bare('a'), { error: hidden(1), suppressed: hidden('b') }),
      'Error: a',
      'Error: 1',
      'Suppressed: b',
    ],
    [Object.assign(bare('a'), { [Symbol('s')]: 1 }), 'Error: a', '  Symbol(s): 1'],
    [Object.assign(bare(''), { stack: 'Old\nname' }), 'Error', '  Old', '  name'],
  ])
    t.strictSame(lines(error), expected);
});

t.test("a syntax error has its file and line, and an 'error' event its place", async (t) => {
  const folder = t.testdir({ 'bad.cjs': '1;\nlet = = 2;', 'bad.mjs': '1;\nlet a = = 2;' });
  const caught = (work) => (async () => work())().catch((error) => error);
  const required = await caught(() => require(path.join(folder, 'bad.cjs')));
  t.match(String(trace(required)), /bad\.cjs:2:7\n {2}1 │ 1;\n {2}2 │ let = = 2;\n {4}│ {7}\^\n/);
  t.match(lines(required, { source: false })[1], /^ {2}\S*bad\.cjs:2:7$/);
  t.match(String(trace(await caught(() => import(path.join(folder, 'bad.mjs'))))), /bad\.mjs:2:9\n/);
  t.match(
    String(trace(await caught(() => new EventEmitter().emit('error', bare('a'))))),
    /Emitted 'error' event at:\n {2}at .*trace\.test/,
  );
});

t.test("a source map's text stands in for a file that is not there", async (t) => {
  const map = { version: 3, sources: ['gone.ts'], sourcesContent: ['the source'], names: [], mappings: 'AAAA' };
  const inline = (payload) => `\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(payload))}`;
  const folder = t.testdir({ 'built.mjs': `export default () => new Error('a');${inline(map)}` });
  const wasOn = process.sourceMapsEnabled;
  t.teardown(() => process.setSourceMapsEnabled(wasOn));
  process.setSourceMapsEnabled(true);
  const error = (await import(path.join(folder, 'built.mjs'))).default();
  // A real session would discard this run's coverage. test/process/errors.test.js has one.
  class Session extends EventEmitter {
    connect() {}
    disconnect() {}
    post() {
      for (const url of ['node:fs', String(pathToFileURL(path.join(folder, 'built.mjs')))])
        this.emit('Debugger.scriptParsed', { params: { url, sourceMapURL: 'inline' } });
    }
  }
  t.intercept(require('node:inspector'), 'Session', { value: Session });
  t.intercept(process, 'env', { value: { ...process.env, NODE_V8_COVERAGE: '' } });
  t.notMatch(String(trace(withFrames(new Error('a'), 'f (/unmapped.ts:1:1)'))), '│');
  t.match(String(trace(error)), /gone\.ts:1:1\n {2}1 │ the source/);
  process.setSourceMapsEnabled(false);
  t.notMatch(String(trace(error)), 'the source');
});

t.test('the console passes on what it cannot examine, and groups a shown error', async (t) => {
  const { out } = useConsole(t);
  init();
  t.teardown(showErrors());
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  console.log(proxy);
  t.match(out.take(), 'Revoked Proxy');
  console.log(bare('inner'));
  t.match(out.take(), /Error.*inner/);
});

t.test('odd errors still have a trace', async (t) => {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  t.match(lines(Object.assign(bare('a'), { errors: proxy })), ['Error: a', /errors: .*Revoked/]);
  const secretive = new Proxy(Object.assign(bare('a'), { key: 1 }), {
    getOwnPropertyDescriptor() {
      throw new Error('no');
    },
  });
  t.strictSame(lines(secretive), ['Error: a']);
  t.strictSame(lines(Object.assign(bare('a'), { stack: 'C:/old' })), ['Error: a', '  C:/old']);
  t.strictSame(lines(withFrames(new Error('a'), 'f (relative.js:1:1)')), ['Error: a', '  at f (relative.js:1:1)']);
  const folder = t.testdir({ 'folder.js': {} });
  t.notMatch(String(trace(withFrames(new Error('a'), `f (${folder}/folder.js:1:1)`))), '│');
});

t.test('a quote in the stack is not repeated as the place of the throw', async (t) => {
  const quote = '/a.js:7\n  throw error;\n  ^\n\n';
  const error = Object.assign(bare('boom'), { stack: `${quote}Error: boom` });
  t.intercept(vm, 'runInThisContext', { value: () => {} });
  t.notMatch(crash(t, error, () => error.stack)[0], 'thrown at');
});

t.test("an uncaught error is left to the program's own handler", async (t) => {
  t.teardown(showErrors());
  t.intercept(process, 'hasUncaughtExceptionCaptureCallback', { value: () => true });
  const before = process.listenerCount('exit');
  process.listeners('uncaughtExceptionMonitor').at(-1)(bare('a'));
  t.equal(process.listenerCount('exit'), before);
});

t.test('of too many errors it gives the true count, and keeps the root cause', async (t) => {
  const members = Array.from({ length: 25_000 }, () => bare('a'));
  t.strictSame(lines(withFrames(new AggregateError(members, 'all', { cause: bare('why') }))).slice(-3), [
    '  [9999/25000] Error: a',
    '  (15001 more errors left out)',
    'Caused by: Error: why',
  ]);
  const chain = (length, root) => Array.from({ length }).reduce((cause) => bare('a', { cause }), root);
  t.strictSame(lines(chain(10_002, bare('root'))).slice(-2), ['(2 more causes left out)', 'Caused by: Error: root']);
  const plain = withFrames(new AggregateError(Array(10_001).fill(1), 'all'));
  t.equal(lines(plain).at(-1), '  (1 more error left out)');
});

t.test("the source that Node's loaders quote is a frame", async (t) => {
  for (const [quote, row] of [
    ["import { nope } from 'x';\n         ^^^^\n", "2 │ import { nope } from 'x';"],
    ['const a = 1;\nenum A { B }\n^^^^^^^^^^^^\nlater();\n\n', '2 │ enum A { B }'],
  ]) {
    const error = withFrames(new SyntaxError('no'), 'load (node:internal/modules/x:1:1)');
    error.stack = `/app/a.ts:2\n${quote}${error.stack}`;
    t.match(lines(error), [/^SyntaxError: no$/, /a\.ts:2:\d+$/, row, /\^{4}/, /^ {2}\(1 frame of Node/]);
  }
});

t.test('content keeps its colours but cannot hide text, and a path keeps no codes', async (t) => {
  const { diagnostic } = require('../../lib/report/index.ts');
  const { table } = require('../../lib/blocks/index.ts');
  const drawn = (value) => init.render(value, { level: 1, links: false });
  t.match(
    drawn(diagnostic({ message: 'a\x1b[8;31mb\x1b[08mc', path: 'x\x1b[8m.js' })),
    /a\x1b\[31mbc.*x\\x1b\[8m\.js/s,
  );
  t.notMatch(drawn(trace(bare('a\x1b[8mb'))), '[8m');
  t.equal(
    drawn(table([['\x1b[31;41ma\x1b[0m \x1b[31;41m \x1b[0m|']])),
    '\x1b[31;41m\x1b[39;49ma\x1b[31m\x1b[41m\x1b[0m \x1b[31;41m \x1b[0m|',
  );
});

t.test("a worker's error, which arrives as a copy, is shown too", async (t) => {
  const copy = Object.assign(Object.create(Error.prototype), { message: 'in a worker', stack: 'Error: in a worker' });
  t.equal((await run(() => showErrors() && Promise.reject(copy))).stderr.text(), '', 'a throw is left to Node');
  const { stderr, exitCode } = await run(() => showErrors() && new (require('node:events'))().emit('error', copy));
  t.match([stderr.text(), exitCode], [/^Error: in a worker/, 1]);
});

t.test('a quote with no carets is a frame too', async (t) => {
  t.match(
    lines(Object.assign(bare('boom'), { stack: '/a.js:7\nlet a = (\n\n\nError: boom' })).join('\n'),
    '7 │ let a = (',
  );
});

t.test('members that are left out are counted together, also where their list was cut', async (t) => {
  const many = (length) =>
    withFrames(
      new AggregateError(
        Array.from({ length }, () => bare('a')),
        'all',
      ),
    );
  t.equal(
    lines(withFrames(new AggregateError([many(9_999), ...Array(5).fill(1)], 'all'))).at(-1),
    '  (5 more errors left out)',
  );
});

t.test('after a write that Node has left unfinished, the report goes straight to the descriptor', async (t) => {
  const error = bare('boom');
  const writes = t.capture(fs, 'writeSync', (_fd, text) => text.length);
  t.equal(crash(t, error, () => error.stack, { _handle: { writeQueueSize: 9 } })[0], '');
  t.strictSame(writes.args(), [[2, '\nError: boom\n']]);
});
