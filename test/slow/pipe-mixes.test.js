/** Mixes of writers, readers and endings, on pipes of the system's. */
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { Socket } = require('node:net');
const { text } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const fc = require('fast-check');
const t = require('tap');
const { Project } = require('../helpers/project');
const { SEED } = require('../helpers/property');

const project = new Project(t, { 'program.js': fs.readFileSync(require.resolve('../helpers/pipe-program'), 'utf8') });

const plans = fc.record({
  first: fc.constantFrom('logger', 'stream', 'none'),
  steps: fc.array(
    fc.record({
      way: fc.constantFrom(
        ...['console', 'one console call', 'raw', 'logger', 'one entry', 'tasks'],
        ...['markdown', 'awaited markdown', 'table', 'late rows'],
      ),
      length: fc.constantFrom(2, 40, 1200),
      takesTurn: fc.constantFrom(false, false, true),
    }),
    { minLength: 2, maxLength: 6 },
  ),
  ending: fc.constantFrom('natural', 'exit', 'crash', 'signal', 'signal in execSync'),
  isMerged: fc.boolean(),
  reader: fc.constantFrom('quick', 'late', 'late', 'stalled'),
});

async function run(plan, fifo) {
  execFileSync('mkfifo', [fifo]);
  const readEnd = fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const writeEnd = fs.openSync(fifo, 'w');
  const stdio = ['ignore', writeEnd, plan.isMerged ? writeEnd : 'ignore'];
  const child = spawn(process.execPath, ['program.js', JSON.stringify(plan)], { cwd: project.folder, env: {}, stdio });
  fs.closeSync(writeEnd);
  const ended = once(child, 'exit');
  if (plan.reader !== 'quick') await Promise.race([ended, sleep(1000)]);
  if (plan.reader === 'stalled') {
    child.kill();
    // Node drops a signal that comes during the synchronous work just before an exit, so a user would send another.
    const again = setInterval(() => child.kill(), 6000);
    await ended;
    clearInterval(again);
  }
  return text(new Socket({ fd: readEnd, writable: false }));
}

t.jobs = 4;

for (const [index, plan] of fc.sample(plans, { seed: SEED, numRuns: 48 }).entries())
  t.test(JSON.stringify(plan), async (t) => {
    const output = await run(plan, `${project.folder}/pipe-${index}`);
    const lines = output
      .split('\n')
      .map((line) => line.replace(/^\[[\d :.+-]+\] \[[A-Z]+\]|^[✔√]| [\d.]+m?s$/g, '').trim())
      .filter(Boolean);
    // Until ttytint has a writer for the stream, Node does the writing, and may end in the middle of a line.
    if (plan.first === 'none' && !output.endsWith('\n')) lines.pop();
    const wrong = lines.find((line, number) => line !== `n${number}é${'x'.repeat(60)}.`);
    t.equal(wrong, undefined, 'what arrives is a prefix of what was written');
    if (plan.first === 'none' || plan.reader === 'stalled') return;
    t.equal(
      lines.length,
      plan.steps.reduce((sum, { length }) => sum + length, 0),
    );
  });
