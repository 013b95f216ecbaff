const t = require('tap');
const { default: init, ansi, restore } = require('../../lib/index.ts');
const { Logger } = require('../../lib/log/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { default: style } = require('../../lib/style/index.ts');
const { capture, createTerminal } = require('../../lib/testing/index.ts');
const { setEnvironment } = require('../helpers/streams');

t.beforeEach(() => setEnvironment({ FORCE_COLOR: '1', CI: '1' }));
t.afterEach(restore);

const globals = () => [
  ...['stdout', 'stderr'].map((name) => Object.getOwnPropertyDescriptor(process, name)),
  ...[console, console._stdout, console.log],
];

t.test('an error is red on stderr while stdout is clean', async (t) => {
  init();
  const { log } = console;
  const logger = new Logger({ timeformat: false, labels: false });
  const { stdout, stderr, result } = await capture(
    async () => {
      console.log('%s\t%s', ansi('a').red, style.red('b'), 1);
      await null;
      log(ansi('held').red);
      logger.log('logged');
      console.error('%s', ansi('failed').red);
      return 7;
    },
    { stderr: { columns: 40 } },
  );
  t.strictSame(
    [stdout.output, stdout.text(), stdout.markup(), stdout.isTTY],
    ['a\tb 1\nheld\nlogged\n', 'a       b 1\nheld\nlogged', 'a       b 1\nheld\nlogged', false],
  );
  t.strictSame([stderr.markup(), stderr.columns, result], ['{red failed}', 40, 7]);
  t.equal(style.red('b'), '\x1b[31mb\x1b[39m', 'the styler follows the real stdout again');
  t.equal((await capture(() => logger.log('again'))).stdout.text(), 'again');
});

t.test('both streams can be one terminal, whose clock the work moves', async (t) => {
  const terminal = createTerminal({ level: 0 });
  const work = ({ stderr }) => {
    const task = createTasks().add('build');
    console.log('above');
    stderr.advance(1500);
    task.done();
  };
  await capture(work, { stdout: terminal, stderr: terminal });
  t.equal(terminal.text(), 'above\n✔ build  1.5s');
  t.equal((await capture(work)).stderr.text(), '✔ build  1.5s');
});

t.test('it restores everything on every path, and refuses to overlap', async (t) => {
  const before = globals();
  const fail = () => {
    throw new Error('thrown');
  };
  await t.rejects(capture(fail), /thrown/);
  await t.rejects(
    capture(async () => fail()),
    /thrown/,
  );
  await t.rejects(
    capture(() => capture(() => {})),
    /capture cannot overlap/,
  );
  await t.rejects(
    capture(() => {}, { stdout: 'tty' }),
    /stdout must be 'pipe', a terminal or its options/,
  );
  t.equal(console.log, before[4]);
  t.strictSame(globals().slice(0, 2), before.slice(0, 2));
  t.equal(console, before[2]);
  t.equal(console._stdout, before[3]);
});

t.test('a patch that the work asks for lasts, as it would without a capture', async (t) => {
  await capture(() => init());
  t.equal((await capture(() => console.log('%s', ansi('a').red), { stdout: {} })).stdout.markup(), '{red a}');
});

t.test('the console has every member, and a pipe into stdout does not end it', async (t) => {
  const names = Object.keys(console);
  const { stdout, result } = await capture(() => {
    const source = new (require('node:stream'))();
    source.pipe(process.stdout);
    source.emit('data', 'asked\n');
    source.emit('end');
    new console.Console(process.stdout).log('after');
    return names.filter((name) => !(name in console));
  });
  t.strictSame([stdout.text(), result], ['asked\nafter', []]);
});

t.test('named imports of node:process follow the capture', async (t) => {
  const imported = await new Function('return import("node:process")')();
  const { stdout } = await capture(() => imported.stdout.write('a'));
  t.strictSame([stdout.output, imported.stdout === process.stdout], ['a', true]);
});

t.test('process.exit rejects, wherever it is called and though it is caught', async (t) => {
  const before = [globals(), process.exit];
  const caught = async () => {
    try {
      process.exit();
    } catch {
      await null;
      process.exit(1);
    }
  };
  await t.rejects(
    capture(() => process.exit(0)),
    /process.exit\(0\) was called inside capture; use run/,
  );
  await t.rejects(capture(caught), /process.exit\(\) was called/);
  await t.rejects(
    capture(() => new Promise(() => setTimeout(() => process.exit(2)))),
    /process.exit\(2\)/,
  );
  t.strictSame([globals(), process.exit], before);
});

t.test("a test's own stub of process.exit is called", async (t) => {
  const calls = t.capture(process, 'exit');
  const { result } = await capture(() => process.exit(3) ?? 'went on');
  t.strictSame([result, calls.args()], ['went on', [[3]]]);
});

t.test('a signal restores everything at once, and an overlap says where the open capture began', async (t) => {
  const before = globals();
  const controller = new AbortController();
  const open = capture(() => new Promise(() => {}), { signal: controller.signal });
  await t.rejects(capture(t.fail), /await the first one, which began at .*capture\.test\.js:\d+/);
  controller.abort(new Error('timed out'));
  t.strictSame(globals(), before);
  await t.rejects(open, /timed out/);
  await t.rejects(capture(t.fail, { signal: controller.signal }), /timed out/);

  globalThis[Symbol.for('ttytint.isCapturing')] = true;
  await t.rejects(capture(t.fail), /await the first one$/, 'version 0.4.0 notes no place');
  delete globalThis[Symbol.for('ttytint.isCapturing')];
});
