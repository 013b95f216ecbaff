/** For any mix of tasks, statuses, logs, pauses and raw writes: every line shows, in order, and no row is left. */
const assert = require('node:assert/strict');
const { Writable } = require('node:stream');
const fc = require('fast-check');
const t = require('tap');
const { Logger } = require('../../../lib/log/index.ts');
const { createStatus, createTasks } = require('../../../lib/status/index.ts');
const { seeded } = require('../../helpers/property');
const { screenOf } = require('../../helpers/screen');
const { setEnvironment, terminal, useConsole, withStandardStreams } = require('../../helpers/streams');

const STEPS = [
  ...['add', 'advance', 'end', 'status', 'clear', 'log', 'entry', 'pieces', 'rewrite', 'indent'],
  ...['child', 'hold', 'prompt', 'stop', 'deliver'],
];

/** Plays the steps, and gives the bytes of the terminal with the lines that each stream must have left there. */
function play(steps, { isPiped, options }) {
  const err = terminal({ fd: 2, rows: 12 });
  const toScreen = (text) => Writable.prototype.write.call(err, text);
  // The reader of a pipe, such as `tee`, shows its lines at some later moment.
  let inPipe = '';
  const deliver = () => {
    toScreen(inPipe);
    inPipe = '';
  };
  const out = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        if (isPiped) inPipe += chunk;
        else toScreen(String(chunk));
        done();
      },
    }),
    isPiped ? { fd: 1, _type: 'pipe' } : { isTTY: true, columns: 80 },
  );
  Object.assign(console, { _stdout: out, _stderr: err });

  const expected = { out: [], err: [] };
  let count = 0;
  const expect = (line, name = 'err') => expected[isPiped ? name : 'err'].push(line) && line;
  const next = (name = 'err') => expect(`${isPiped ? name : 'err'} ${count++}`, name);
  withStandardStreams(out, err, () => {
    const [tasks, status] = [createTasks(options), createStatus(options)];
    const logger = new Logger({ timeformat: false, labels: false });
    const running = [];
    const end = () => {
      const task = running.shift();
      task?.set({ label: next() });
      task?.done();
    };
    const actions = {
      add: () => running.push(tasks.add('row', { total: 9 })),
      advance: () => running.at(-1)?.advance(),
      end,
      status: () => status.update('row'),
      clear: () => status.done(next()),
      log: () => console.log(next('out')),
      entry: () => logger.warn(next()),
      pieces() {
        for (const character of `${next()}\n`) [status.update('row'), err.write(character)];
      },
      rewrite() {
        for (const piece of ['old\nold\n', '\x1b[2A', `${next()}\n`, `${next()}\n`])
          [status.update('row'), err.write(piece)];
      },
      indent() {
        for (const piece of ['\x1b[21G', `${expect(`${' '.repeat(20)}err`).trim()}\n`])
          [status.update('row'), err.write(piece)];
      },
      child: () => tasks.pause(() => toScreen(`${next()}\n`)),
      hold() {
        const answer = next();
        const ask = () => [
          err.write(answer[0]),
          actions.log(),
          end(),
          actions.entry(),
          err.write(`${answer.slice(1)}\n`),
        ];
        tasks.pause(ask, { hold: true });
      },
      prompt() {
        for (const piece of ['\x1b[?25lold\n', '\x1b[999D\x1b[1A', '\x1b[J', `${next()}\n`, '\x1b[?25h'])
          [err.write(piece), actions.advance()];
      },
      stop() {
        // The rows that showed at the stop stay, as they would above a shell's prompt.
        toScreen(`\r\x1b[12B\nstopped\n${next()}\n`);
        process.emit('SIGCONT');
      },
      deliver,
    };
    for (const step of steps) actions[step]();
    while (running.length > 0) end();
    status.clear();
  });
  deliver();
  return { bytes: err.take(), expected };
}

for (const [situation, env, setting] of [
  ['a terminal', {}, {}],
  ['a terminal with stdout in a pipe to it', {}, { isPiped: true }],
  ['CI', { CI: 'true' }, {}],
  ['a screen reader', { ACCESSIBLE: '1' }, { isPiped: true }],
  ['live forced', { CI: 'true' }, { options: { live: true } }],
]) {
  t.test(situation, async (t) => {
    useConsole(t);
    setEnvironment({ NO_COLOR: '1', ...env });
    const steps = fc.array(fc.constantFrom(...STEPS), { maxLength: 30, size: 'max' });
    const property = fc.asyncProperty(steps, async (chosen) => {
      const { bytes, expected } = play(chosen, { ...setting, options: { frequency: 0, ...setting.options } });
      const shown = (await screenOf(bytes, { rows: 12 }))
        .map((row) => `${row}\n`)
        .join('')
        .replace(/^(?:(?:[⠀-⣿] row.*|row|… and \d+ more|)\n)*stopped\n/gm, '')
        .replace(/^✔ (.*?) +\d+ms$/gm, '$1')
        .split('\n')
        .slice(0, -1);
      const isOut = (row) => row.startsWith('out');
      assert.deepEqual({ out: shown.filter(isOut), err: shown.filter((row) => !isOut(row)) }, expected);
    });
    await t.resolves(fc.assert(property, seeded(80)));
  });
}
