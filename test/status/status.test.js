const { until } = require('../helpers/until');
const t = require('tap');
const { ansi } = require('../../lib/index.ts');
const { createStatus } = require('../../lib/status/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

/** A status on a terminal of its own. `screen` reads all that the terminal has been sent. */
function useStatus(t, options = {}, stream = terminal()) {
  const status = createStatus({ stream, frequency: 0, ...options });
  t.teardown(status.clear);
  let bytes = '';
  return { status, stream, screen: () => screenOf((bytes += stream.take())) };
}

function useClock(t) {
  const clock = { now: 0 };
  t.intercept(performance, 'now', { value: () => clock.now });
  return clock;
}

t.test('an update replaces the one before, and done leaves its line', async (t) => {
  const { status, screen } = useStatus(t);
  status.update('a long %s', 'text');
  status.update('step %d\tof\n%s', 2, ansi('3\x1b[2J').red);
  t.strictSame(await screen(), ['step 2 of <fg=1|3\\x1b[2J>']);
  status.update();
  t.strictSame(await screen(), []);
  status.update('again');
  status.done('built %d', 3);
  status.update('next');
  status.done();
  t.strictSame(await screen(), ['built 3']);
});

t.test('a short burst is drawn at once, a sustained stream is rate-limited, and the last one is drawn', async (t) => {
  const clock = useClock(t);
  const { status, stream } = useStatus(t, { frequency: 20 });
  for (; clock.now < 50; clock.now++) status.update('<%d>', clock.now);
  t.strictSame(
    stream.take().match(/<\d+>/g),
    [0, 1, 2, 3, 4, 5, 6, 7, 20, 40].map((at) => `<${at}>`),
  );
  t.strictSame(await until(() => stream.take().match(/<\d+>/g)), ['<49>']);
  const timers = t.capture(globalThis, 'setTimeout', setTimeout);
  status.update('cleared before its turn');
  status.clear();
  // Timers of one length fire in order, so this one comes after any that the update left.
  await new Promise((resolve) => setTimeout(resolve, timers()[0].args[1]));
  t.notMatch(stream.take(), 'cleared');
  status.update('after a clear');
  t.match(stream.take(), 'after a clear');
});

t.test('text is cut to one row, also after a resize', async (t) => {
  const { status, stream, screen } = useStatus(t, {}, terminal({ columns: 8 }));
  status.update('日本語のテキスト');
  t.strictSame(await screen(), ['日本語…']);
  Object.assign(stream, { columns: 3 }).emit('resize');
  t.strictSame(await screen(), ['日…']);
  stream.columns = 0;
  status.update('x'.repeat(99));
  t.strictSame([status.screenWidth(), await screen()], [80, [`${'x'.repeat(79)}…`]]);
  t.equal(createStatus({ stream, width: 20 }).screenWidth(), 20);
});

t.test('other output lands on its own line, with the status below it', async (t) => {
  const { status, stream, screen } = useStatus(t);
  status.update('working');
  stream.write('one\n');
  stream.write('');
  t.strictSame(await screen(), ['one', 'working']);
  stream.write('t');
  status.update('still working');
  stream.write(Buffer.from('wo\n'));
  t.strictSame(await screen(), ['one', 'two', 'still working']);
  stream.write('unended');
  status.done('end');
  t.strictSame(await screen(), ['one', 'two', 'unended', 'end']);
  t.strictSame([Object.hasOwn(stream, 'write'), stream.listenerCount('resize')], [false, 0]);
});

t.test('stdout is watched too when it shares the terminal with stderr', async (t) => {
  const err = terminal({ fd: 2 });
  const write = (text) => Object.getPrototypeOf(err).write.call(err, text);
  const out = { isTTY: true, write };
  withStandardStreams(out, err, () => {
    const status = createStatus();
    status.update('working');
    out.write('line\n');
    status.clear();
  });
  t.strictSame(await screenOf(err.take()), ['line']);
  t.equal(out.write, write);
});

t.test('a wrapper put on the stream after ours outlasts the status', async (t) => {
  const { status, stream, screen } = useStatus(t);
  status.update('working');
  const { write } = stream;
  stream.write = (text) => write(text.replace('line', 'LINE'));
  status.clear();
  stream.write('line\n');
  t.strictSame(await screen(), ['LINE']);
});

t.test('of two statuses on one terminal, the latest to update shows', async (t) => {
  const { status: first, stream, screen } = useStatus(t);
  const { status: second } = useStatus(t, {}, stream);
  first.update('first');
  second.update('second');
  first.done('first done');
  t.strictSame(await screen(), ['first done', 'second']);
});

t.test('at exit a waiting update is drawn, and the prompt gets a line of its own', async (t) => {
  const { status, stream, screen } = useStatus(t, { frequency: 1e12 });
  for (let count = 0; count < 20; count++) status.update('first');
  status.update('last');
  process.listeners('exit').at(-1)();
  stream.write('$');
  t.strictSame(await screen(), ['last', '$']);
});

t.test('off a terminal only done writes, and when quiet nothing does', async (t) => {
  const written = (env, stream, options) => {
    setEnvironment(env);
    const { status } = useStatus(t, options, stream);
    status.update('update');
    status.progress(1, 2);
    status.done(ansi('done').red);
    return stream.take();
  };
  t.equal(written({ FORCE_COLOR: '1' }, sink()), '\x1b[31mdone\x1b[39m\n');
  t.equal(written({ TERM: 'dumb' }, terminal()), 'done\n');
  t.equal(written({}, terminal(), { quiet: true }), '');
  t.match(written({ NO_COLOR: '1' }, terminal()), /update.*50%.*done\n$/s);
});

t.test('progress draws a bar with the percentage and the time left', async (t) => {
  const clock = useClock(t);
  const { status, stream, screen } = useStatus(t, {}, terminal({ columns: 30 }));
  const rowAt = async (now, ...args) => {
    clock.now = now;
    status.progress(...args);
    return (await screen())[0];
  };
  t.equal(await rowAt(0, 0, 100, 'copy'), 'copy ░░░░░░░░░░   0% -:-- left');
  t.equal(await rowAt(29_000, 29, 100, 'copy'), 'copy ██░░░░░░░░  29% 1:11 left');
  t.equal(await rowAt(4e6, 50, 100, 'a long label'), 'a long label ██████░░░░░░  50%');
  t.equal(await rowAt(5e6, 101, 100), '███████████████ 100% 0:00 left');
  t.equal(await rowAt(6e6, 1, 2), '███████░░░░░░░░  50% -:-- left', 'a step back starts the clock again');
  for (const total of [Number.NaN, null, undefined, 0]) t.equal(await rowAt(6e6, 7, total, 'copy'), 'copy 7');
  stream.columns = 8;
  t.equal(await rowAt(6e6, 0, 0, 'copy'), 'c…y 100%');
});

t.test('bad arguments are refused', async (t) => {
  t.throws(() => createStatus({ stream: {} }), TypeError);
  t.throws(() => createStatus({ frequency: -1 }), RangeError);
  t.throws(() => createStatus({ width: 1.5 }), RangeError);
  t.throws(() => createStatus().progress(Number.NaN, 1), { name: 'RangeError', message: /done must be/ });
});

t.test('a line has ended if the last thing that shows is its break', async (t) => {
  const { status, stream, screen } = useStatus(t);
  status.update('working');
  stream.write('\x1b[32mbuilt\n\x1b[39m');
  t.strictSame(await screen(), ['<fg=2|built>', 'working']);
  for (const piece of ['\x1b[3', '1m', '\x1b[2Kred\n\r\x07']) stream.write(piece);
  t.strictSame(await screen(), ['<fg=2|built>', '<fg=1|red>', 'working']);
  stream.write('still red\n');
  t.strictSame((await screen()).slice(2), ['<fg=1|still red>', 'working']);
});

t.test('it stays on one row where the terminal measures wider than we do', async (t) => {
  const { status, stream } = useStatus(t, {}, terminal({ columns: 8 }));
  for (let count = 0; count < 3; count++) status.update('👨‍👩‍👧‍👦'.repeat(4));
  status.done('123456789');
  t.strictSame(await screenOf(stream.take(), { columns: 8 }), ['12345678', '9']);
});

t.test('conhost, whose font has no braille, gets a spinner that it can show', async (t) => {
  const { readGlyphs } = require('../../lib/status/glyphs.ts');
  t.intercept(require('../../lib/core/target/surroundings.ts').PROCESS, 'platform', { value: 'win32' });
  const spinnerUnder = (env) => {
    setEnvironment(env);
    return readGlyphs({})({ unicode: true }).spinner[0];
  };
  t.strictSame([{}, { WT_SESSION: 'a' }].map(spinnerUnder), ['-', '⠋']);
});
