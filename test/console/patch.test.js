const { Console } = require('node:console');
const { inspect } = require('node:util');
const t = require('tap');
const ttytint = require('../../lib/index.ts').default;
const { sink, terminal, useConsole, withStandardStreams } = require('../helpers/streams');

const { ansi, restore } = ttytint;
const RED = '\x1b[31mx\x1b[39m';
const x = ansi('x').red;

/** A console that is not Node's, with the calls that reach its `log`. */
function useForeignConsole(t) {
  useConsole(t);
  const log = t.captureFn(() => {});
  globalThis.console = { log };
  return log;
}

t.test('each method is judged by its own stream', async (t) => {
  const { out, err } = useConsole(t);
  ttytint();
  for (const method of ['log', 'info', 'debug', 'warn', 'error']) console[method]('%s', x);
  t.equal(out.take(), `${RED}\n`.repeat(3));
  t.equal(err.take(), 'x\nx\n');
});

t.test('init patches once, and restore puts back the very functions', async (t) => {
  useConsole(t);
  const before = { ...console };
  t.equal(ttytint.console.log, before.log);
  ttytint();
  const { log } = console;
  ttytint();
  t.equal(console.log, log);
  t.not(log, before.log);
  t.equal(ttytint.console.log, before.log);
  restore();
  for (const key of Reflect.ownKeys(before)) t.equal(console[key], before[key], String(key));
});

t.test('the decision governs the colours that Node gives to objects', async (t) => {
  const { out, err } = useConsole(t);
  ttytint();
  ttytint.mode = 'never';
  console.log({ n: 1 });
  t.equal(out.take(), '{ n: 1 }\n');
  ttytint.mode = 'always';
  console.error({ n: 1 });
  console.error(x, { n: 1 });
  t.equal(err.take(), `{ n: \x1b[33m1\x1b[39m }\n${RED} { n: \x1b[33m1\x1b[39m }\n`);
});

t.test('a styled value inside an object is drawn at the level of the stream', async (t) => {
  const { out } = useConsole(t);
  process.env.FORCE_COLOR = '1';
  ttytint();
  console.log([ansi(1).hex('#f00')]);
  t.equal(out.take(), '[ \x1b[91m1\x1b[39m ]\n');
});

t.test('a safe format also covers the objects in it', async (t) => {
  const { out } = useConsole(t);
  ttytint();
  console.log(ansi('%O').safe, { [inspect.custom]: () => '\x1b[2J' });
  t.equal(out.take(), '\\x1b[2J\n');
});

t.test('group indents every line, unstyled', async (t) => {
  const { out } = useConsole(t);
  ttytint();
  console.group(x);
  console.log(ansi('x\nx').red);
  console.groupEnd();
  t.equal(out.take(), `${RED}\n  ${RED}\n  ${RED}\n`);
});

t.test('stderr(true) sends every method to stderr, judged there', async (t) => {
  const { out, err } = useConsole(t);
  ttytint().stderr(true);
  console.log('%s', x);
  console.log(1);
  t.equal(ttytint.stderr(), true);
  ttytint.stderr(false);
  console.log(x);
  t.strictSame([out.take(), err.take()], [`${RED}\n`, 'x\n1\n']);
});

t.test('unwrapped text is changed only under adapt', async (t) => {
  const { err } = useConsole(t);
  ttytint();
  console.error(RED, x);
  t.equal(err.take(), `${RED} x\n`);
  ttytint({ adapt: true });
  console.error(1, RED);
  console.error(Symbol(RED));
  console.error({ [inspect.custom]: () => RED });
  t.equal(err.take(), '1 x\nSymbol(x)\nx\n');
});

t.test('a call with nothing to change keeps its arguments', async (t) => {
  const log = useForeignConsole(t);
  const value = { n: 1 };
  ttytint();
  console.log('%s %o', 'a', value);
  t.strictSame(log.args(), [['%s %o', 'a', value]]);
  t.equal(log.args()[0][2], value);
});

t.test("a console that is not Node's gets objects as text only where the decision overrules it", async (t) => {
  const log = useForeignConsole(t);
  ttytint().mode = 'always';
  console.log({ n: 1 });
  ttytint.mode = 'never';
  console.log({ n: 1 });
  ttytint.stderr(true);
  console.log(x);
  t.strictSame(log.args(), [['{ n: \x1b[33m1\x1b[39m }'], ['{ n: 1 }'], ['x']]);
  t.strictSame(Object.keys(console), ['log'], 'missing methods stay missing');
});

t.test('a later patch keeps working after restore, and force covers it', async (t) => {
  const { out } = useConsole(t);
  ttytint();
  const ours = console.log;
  const stamped = (...args) => ours('12:00', ...args);
  console.log = stamped;
  console.log(x);
  restore();
  t.equal(console.log, stamped);
  console.log('plain');
  ttytint();
  console.log = stamped;
  ttytint(null, null, true);
  console.log('<%s>', x);
  t.equal(out.take(), `12:00 ${RED}\n12:00 plain\n12:00 <${RED}>\n`);
});

t.test('a console that replaces the global one is patched by the next init', async (t) => {
  const first = useConsole(t);
  ttytint();
  const { log } = console;
  const second = { out: terminal() };
  globalThis.console = new Console(second.out);
  ttytint();
  log('%s', x);
  console.log('%s', x);
  t.strictSame([first.out.take(), second.out.take()], [`${RED}\n`, `${RED}\n`]);
});

t.test('table, count and assert print as unpatched, also under defaults', async (t) => {
  const { out, err } = useConsole(t, terminal(), terminal());
  const exercise = () => {
    console.table([{ name: 'a%s', size: 1 }]);
    console.count('100%');
    console.countReset('100%');
    console.assert(true, x);
    console.assert(false, 'no %s', 'way');
    console.assert(false);
    return ttytint.strip(out.take() + err.take());
  };
  const unpatched = exercise();
  ttytint.defaults();
  t.equal(exercise(), unpatched);
});

t.test('assert and trace take styled values, and trace starts at its caller', async (t) => {
  const { err } = useConsole(t, sink(), terminal());
  ttytint();
  console.assert(false, ansi('%s').red, 'x');
  t.equal(err.take(), `Assertion failed: ${RED}\n`);
  console.trace('%s', x);
  const [message, frame] = err.take().split('\n');
  t.equal(message, `Trace: ${RED}`);
  t.match(frame, 'patch.test.js');
});

t.test('a hook that logs or throws behaves as it does unpatched', async (t) => {
  const { err } = useConsole(t);
  ttytint();
  const chatty = { toString: () => console.error('%s', x) ?? 'outer' };
  console.error('%s', ansi(chatty).red);
  t.equal(err.take(), 'x\nouter\n');
  const failure = new Error('hook');
  const broken = {
    [inspect.custom]() {
      throw failure;
    },
  };
  for (let call = 0; call < 1001; call++) require('node:assert').throws(() => console.error(ansi(broken)), failure);
  console.error(ansi([1]));
  t.equal(err.take(), '[ 1 ]\n');
});

t.test('toConsoleArgs renders for stdout', async (t) => {
  useConsole(t);
  t.strictSame(
    withStandardStreams(terminal(), sink(), () => ttytint.toConsoleArgs('%s', x)),
    [RED],
  );
  t.strictSame(ttytint.toConsoleArgs('%d', 1), ['%d', 1]);
});

t.test('a console keeps the options that it was made with', async (t) => {
  useConsole(t);
  const deep = { a: { b: { c: { d: 1000 } } } };
  const printed = (stdout, options, ...args) => {
    globalThis.console = new Console({ stdout, ...options });
    ttytint();
    console.log(...args);
    return stdout.take().replace(/\s+/g, ' ');
  };
  const plain = { colorMode: false, inspectOptions: { depth: null } };
  const whole = '{ a: { b: { c: { d: 1000 } } } } ';
  t.equal(printed(terminal(), plain, deep), whole);
  t.equal(printed(terminal(), plain, x, deep), `${RED} ${whole}`);
  t.equal(printed(sink(), plain, ansi(deep).red), whole);
  t.equal(printed(sink(), { colorMode: true }, 1), '\x1b[33m1\x1b[39m ');
  const inspectOptions = { numericSeparator: true };
  t.equal(printed(terminal(), { inspectOptions }, '%d', ansi(1000), 1), '1_000 \x1b[33m1\x1b[39m ');
  t.strictSame(inspectOptions, { numericSeparator: true });
});

t.test('dir shows a styled value as log does', async (t) => {
  const { out } = useConsole(t);
  ttytint();
  console.dir(x);
  console.dir('x', { colors: false });
  t.equal(out.take(), `${RED}\n'x'\n`);
});

t.test('table and dirxml take styled values', async (t) => {
  const { out } = useConsole(t);
  const { ansi, default: init, strip } = require('../../lib/index.ts');
  const shown = (work) => [work(), out.take()][1];
  const native = shown(() => console.table([{ a: 'x' }, 'b', 'c']));
  init();
  t.equal(strip(shown(() => console.table([ansi({ a: 'x' }), ansi('b').red, ansi`c`]))), strip(native));
  const whole = shown(() => console.table(ansi([{ a: 'x' }, 'b', 'c']).red));
  t.strictSame([strip(whole), whole.slice(0, 6)], [strip(native), '\x1b[31m┌']);
  t.equal(
    shown(() => console.table(ansi('a').red)),
    '\x1b[31ma\x1b[39m\n',
  );
  t.equal(
    shown(() => console.dirxml(ansi('%d of').red, 1)),
    '\x1b[31m1 of\x1b[39m\n',
  );
});

t.test('stderr(true) also sends dir and dirxml there, with the colours of stderr', async (t) => {
  const out = sink();
  const err = terminal();
  useConsole(t, out, err);
  withStandardStreams(out, err, () => {
    ttytint().stderr(true);
    console.dir({ a: { b: 1 }, c: 2 }, { depth: 0 });
    console.dir(x);
    console.dirxml(x, 'y');
  });
  t.strictSame(
    [out.take(), err.take()],
    ['', `{ a: \x1b[36m[Object]\x1b[39m, c: \x1b[33m2\x1b[39m }\n${RED}\n${RED} y\n`],
  );
});

t.test('on Bun and Deno, stderr(true) reaches the methods that their consoles print by themselves', async (t) => {
  useForeignConsole(t);
  globalThis.Bun = {};
  t.teardown(() => delete globalThis.Bun);
  const calls = [];
  for (const name of ['error', 'count', 'group', 'groupEnd']) console[name] = (...args) => calls.push([name, ...args]);
  ttytint();
  console.count('a');
  ttytint.stderr(true);
  console.count('b');
  console.group('label');
  ttytint({ adapt: true }).stderr(false);
  console.log = (...args) => calls.push(['log', ...args]);
  console.group('adapted');
  t.strictSame(calls, [
    ['count', 'a'],
    ['error', '%s', 'b: 1'],
    ['error', 'label'],
    ['group'],
    ['log', 'adapted'],
    ['group'],
  ]);
});

t.test('valueOf(true) is the coloured string and valueOf(false) the plain one, as in ttycolor', async (t) => {
  t.strictSame([x.valueOf(true), x.valueOf(false)], [RED, 'x']);
  t.equal(x.valueOf(), x);
});
