/** Seeded mixes of task steps, log lines and resizes, and what a terminal must show after one. */
const assert = require('node:assert/strict');
const fc = require('fast-check');
const { emulate } = require('./screen');

const RESIZE = /\x1b\]9;(\d+);(\d+)\x07/;

const stepsOf = (sizes) =>
  fc.array(
    fc.oneof(
      { weight: 3, arbitrary: fc.tuple(fc.constant('add'), fc.boolean()) },
      { weight: 5, arbitrary: fc.tuple(fc.constantFrom('advance', 'update', 'done', 'fail', 'log'), fc.nat(20)) },
      fc.tuple(fc.constant('resize'), sizes),
    ),
    { minLength: 10, maxLength: 40, size: 'max' },
  );

/** Up to five tasks while the width changes, or many more than fit while the height does. */
const SCENES = fc.oneof(
  fc.record({
    most: fc.constant(5),
    steps: stepsOf(fc.tuple(fc.integer({ min: 24, max: 100 }), fc.integer({ min: 22, max: 30 }))),
  }),
  fc.record({
    most: fc.constant(99),
    start: fc.constant(30),
    steps: stepsOf(fc.tuple(fc.constant(80), fc.integer({ min: 2, max: 20 }))),
  }),
);

/** Runs in the test's process, and as source in a child's. `resize` must write the marker that `RESIZE` reads. */
async function play({ most, start = 0, steps }, tasks, log, resize) {
  const running = [];
  let [added, logged] = [0, 0];
  const add = (total) => running.length < most && running.push(tasks.add(`task${added++}.`, { total }));
  while (added < start) add();
  for (const [step, argument] of steps) {
    const index = argument % Math.max(1, running.length);
    if (step === 'add') add(argument ? 9 : undefined);
    else if (step === 'log') log(`line${logged++}.`);
    else if (step === 'resize') await resize(...argument);
    else if (step === 'advance') running[index]?.advance();
    else if (step === 'update') running[index]?.update('日本語 '.repeat(argument));
    else if (running.length > (start ? 20 : 0)) running.splice(index, 1)[0][step]();
  }
  for (const task of running) task.done();
  log(`${added} tasks and ${logged} lines`);
}

async function checkEachShowsOnce(bytes) {
  const terminal = await emulate('');
  const pieces = bytes.split(RESIZE);
  for (let index = 0; index < pieces.length; index += 3) {
    await new Promise((resolve) => terminal.write(pieces[index], resolve));
    if (pieces[index + 1]) terminal.resize(Number(pieces[index + 1]), Number(pieces[index + 2]));
  }
  const { active } = terminal.buffer;
  const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true))
    .join('\n')
    .trimEnd()
    .split('\n');
  const [added, logged] = rows.pop().match(/\d+/g).map(Number);
  const names = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}.`);
  assert.deepEqual(
    rows.map((row) => row.replace(/^[✔✖] (\S+) +[\d.]+m?s$/, '$1')).sort(),
    [...names('task', added), ...names('line', logged)].sort(),
  );
}

module.exports = { SCENES, play, checkEachShowsOnce };
