const t = require('tap');
const { auto: full } = require('../../lib/auto/index.ts');
const { auto } = require('../../lib/auto/stderr.ts');
const { ansi, default: init, restore } = require('../../lib/index.ts');
const style = require('../../lib/style/index.ts').default;
const { capture } = require('../../lib/testing/index.ts');
const { setEnvironment, sink, terminal, useConsole, withStandardStreams } = require('../helpers/streams');

restore();
t.beforeEach(() => setEnvironment());

const RED = '\x1b[31mx\x1b[39m';
const red = ansi('x').red;

/** Calls `work` with the standard streams and the console's leading to `out` and `err`, after each of `starts`. */
function withStreams(t, out, err, starts, work) {
  useConsole(t, out, err);
  withStandardStreams(out, err, () => {
    for (const start of starts) start();
    work();
    restore();
  });
  return [out.take(), err.take()];
}

t.test('strings have the level of stdout, which is left alone, and stderr adapts', async (t) => {
  const print = () => {
    process.stdout.write(`${red}${style.red('x')}${RED}`);
    process.stderr.write(`${red}${RED}`);
  };
  t.strictSame(withStreams(t, sink(), terminal(), [auto], print), [`xx${RED}`, `x${RED}`]);
  t.strictSame(withStreams(t, terminal(), sink(), [auto], print), [RED.repeat(3), 'xx']);
  withStreams(t, sink(), sink(), [auto], () => t.notOk(Object.hasOwn(process.stdout, 'write')));
});

t.test('a styled value and the styler of stderr are coloured where only stderr is a terminal', async (t) => {
  const print = () => console.error(red, style.chalkStderr.red('x'));
  t.strictSame(withStreams(t, sink(), terminal(), [auto], print), ['', `${RED} ${RED}\n`]);
});

t.test('the console colours the objects on stdout as it does unpatched', async (t) => {
  const print = () => {
    init.mode = 'always';
    for (const method of ['log', 'error']) console[method](1);
  };
  t.strictSame(withStreams(t, sink(), sink(), [auto], print), ['1\n', '\x1b[33m1\x1b[39m\n']);
});

t.test('the full form wins, whichever comes first, and restore undoes both', async (t) => {
  const print = () => ['stdout', 'stderr'].map((name) => process[name].write(`${red}`));
  for (const starts of [
    [auto, full],
    [full, auto],
  ])
    t.strictSame(withStreams(t, sink(), terminal(), starts, print), ['x', RED]);
  const err = sink();
  t.strictSame(withStreams(t, terminal(), err, [auto, restore], print), ['x', 'x']);
  t.notOk(Object.hasOwn(err, 'write'));
});

t.test('a capture has the same form', async (t) => {
  auto();
  const { stdout, stderr } = await capture(() => [console.log(RED), console.error(RED)]);
  restore();
  t.strictSame([stdout.output, stderr.output], [`${RED}\n`, 'x\n']);
});

t.test('a styler that was told its stream follows that stream in either form', async (t) => {
  for (const start of [auto, full])
    withStreams(t, terminal(), terminal(), [start], () => t.equal(new style.Ansis({ stream: sink() }).red('x'), 'x'));
});

for (const runtime of ['Bun', 'Deno'])
  t.test(`on ${runtime}, whose console writes around the streams, each of its methods adapts`, async (t) => {
    globalThis[runtime] = {};
    t.teardown(() => delete globalThis[runtime]);
    const [out, err] = [sink(), sink()];
    // These stand for the runtime's own ways to the two descriptors.
    const raw = [sink(), sink()];
    const native = new console.Console(...raw);
    const methods = ['log', 'error', 'dir', 'table', 'count', 'assert', 'trace', 'time', 'timeEnd', 'clear'];
    const print = () => {
      for (const method of methods) console[method](...(method === 'assert' ? [false] : []), RED);
    };
    for (const [start, isStdoutAdapted] of [
      [full, true],
      [auto, false],
    ]) {
      withStandardStreams(out, err, () => {
        const original = console;
        globalThis.console = Object.fromEntries(methods.map((method) => [method, native[method]]));
        start();
        print();
        restore();
        globalThis.console = original;
      });
      const [stdout, stderr] = raw.map((stream) => stream.take());
      t.equal(stdout.includes('\x1b'), !isStdoutAdapted);
      t.match(stderr, 'Assertion failed: x');
      if (isStdoutAdapted) t.notMatch(stderr, '\x1b');
    }
  });
