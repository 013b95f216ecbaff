/** The question, on stand-ins for the terminal. test/process/background.test.js asks real ones. */
const fs = require('node:fs');
const { PassThrough } = require('node:stream');
const tty = require('node:tty');
const t = require('tap');
const { backgroundQuery } = require('../../lib/core/target/surroundings.ts');
const { detectBackground } = require('../../lib/theme/index.ts');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

const DA1 = '\x1b[?62c';

/** A controlling terminal that sends `pieces` when it is asked. `events` are its modes and the questions. */
function useTerminal(t, pieces, env) {
  setEnvironment(env);
  Object.assign(backgroundQuery, { asked: undefined, answer: undefined });
  const events = [];
  const input = Object.assign(new PassThrough(), { setRawMode: (isRaw) => events.push(isRaw) });
  const { openSync, writeSync } = fs;
  const fd = openSync(__filename);
  // Deno's stream has no handle.
  if (pieces.length > 1) input._handle = { fd: fd + 1 };
  const ask = () => events.push('asked') && pieces.forEach((piece) => void input.write(piece));
  t.intercept(fs, 'openSync', { value: (name, ...rest) => (name === '/dev/tty' ? fd : openSync(name, ...rest)) });
  t.intercept(fs, 'writeSync', { value: (to, ...rest) => (to === fd ? ask() : writeSync(to, ...rest)) });
  t.intercept(tty, 'ReadStream', { value: new Proxy(Object, { construct: () => input }), writable: true });
  t.intercept(tty, 'isatty', { value: () => true });
  t.intercept(process, 'stdin', { value: new PassThrough() });
  const detect = (out = terminal()) => withStandardStreams(out, sink(), () => detectBackground({ timeout: 150 }));
  return { events, detect };
}

for (const [pieces, background, keys] of [
  [['a\x1b]11;rgb:ff', 'ff/ffff/dddd\x07b\r', DA1], 'light', 'ab\n'],
  [[`\x1b]11;rgba:1/22/333/ffff\x1b\\${DA1}`], 'dark', undefined],
  [[`\x1b]11;rgb:ffff/ffff/ffff\x1b${DA1}`], 'light', undefined],
  [[`\x1b]11;#fdf6e3\x07${DA1}`], 'light', undefined],
  [[`\x1b]11;#123\x1b\\${DA1}`], 'dark', undefined],
  [[DA1], undefined, undefined],
  [['k\x1b]11;rgb:f'], undefined, 'k'],
]) {
  t.test(`it asks once, restores the mode and gives back the keys: ${JSON.stringify(pieces)}`, async (t) => {
    const { events, detect } = useTerminal(t, pieces);
    t.strictSame([await detect(), await detect(), events], [background, background, [true, 'asked', false]]);
    t.equal(process.stdin.read()?.toString(), keys);
  });
}

t.test('it asks where only stderr is a terminal', async (t) => {
  useTerminal(t, [`\x1b]11;#ffffff\x07${DA1}`]);
  t.equal(await withStandardStreams(sink(), terminal(), detectBackground), 'light');
});

t.test('without /proc, ps tells whether the job is in the background', async (t) => {
  const { existsSync } = fs;
  t.intercept(fs, 'existsSync', { value: (name) => name !== '/proc/self/stat' && existsSync(name) });
  for (const [answer, events] of [
    [' 41  52\n', 0],
    [' 41  41\n', 3],
    [undefined, 3],
  ])
    await t.test(String(answer).trim(), async (t) => {
      t.capture(require('node:child_process'), 'execFileSync', () => answer);
      const { events: seen, detect } = useTerminal(t, [DA1]);
      await detect();
      t.equal(seen.length, events);
    });
});

t.test('Ctrl-C still interrupts', async (t) => {
  const kills = t.capture(process, 'kill');
  await useTerminal(t, ['\x03']).detect();
  t.match(kills(), [{ args: [0, 'SIGINT'] }]);
});

t.test('it does not ask where that could harm, or would not count', async (t) => {
  for (const [env, out, handles] of [
    [{ CI: '1' }],
    [{ STY: '1' }],
    [{ CLITHEME: 'dark' }],
    [{ TTYTINT_LIVE: '1' }, sink()],
    [{}, undefined, [{ fd: 0, isTTY: true, _handle: { reading: true } }]],
  ]) {
    await t.test(async (t) => {
      const { events, detect } = useTerminal(t, [], env);
      t.intercept(process, '_getActiveHandles', { value: () => handles });
      t.strictSame([await detect(out), events], [env.CLITHEME, []]);
    });
  }
  await t.rejects(detectBackground({ timeout: 0 }), { message: /^timeout must be/ });
});

t.test('a terminal that cannot be opened leaves the variables to tell', async (t) => {
  const { detect } = useTerminal(t, [], { COLORFGBG: '0;15' });
  tty.ReadStream = undefined;
  t.equal(await detect(), 'light');
});
