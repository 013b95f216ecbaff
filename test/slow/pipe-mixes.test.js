/** Mixes of writers, readers and endings, on pipes of the system's. The oracle is the same program on plain Node. */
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
  first: fc.constantFrom('logger', 'stream', 'drain', 'none'),
  steps: fc.array(
    fc.record({
      way: fc.constantFrom(
        ...['console', 'one console call', 'raw', 'awaited raw', 'logger', 'one entry', 'tasks'],
        ...['markdown', 'awaited markdown', 'table', 'late rows'],
      ),
      length: fc.constantFrom(2, 40, 1200),
      takesTurn: fc.constantFrom(false, false, true),
    }),
    { minLength: 2, maxLength: 6 },
  ),
  ending: fc.constantFrom('natural', 'exit', 'crash', 'signal', 'signal in execSync', 'signal from outside'),
  isMerged: fc.boolean(),
  hasHandler: fc.boolean(),
  // A stalled reader starts when the program has written all, or has had time to.
  reader: fc.constantFrom('quick', 'stalled', 'stalled'),
});

/** The lines that arrive, how the program ends, and whether it got through its writing while nobody read. */
async function run(plan, fifo, patience) {
  execFileSync('mkfifo', [fifo]);
  const readEnd = fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const writeEnd = fs.openSync(fifo, 'w');
  const stdio = ['ignore', writeEnd, plan.isMerged ? writeEnd : 'ignore', 'pipe'];
  const child = spawn(process.execPath, ['program.js', JSON.stringify(plan)], { cwd: project.folder, env: {}, stdio });
  fs.closeSync(writeEnd);
  const ended = once(child, 'exit');
  const written = once(child.stdio[3], 'data');
  if (plan.ending === 'signal from outside') written.then(() => child.kill());
  const wentOn =
    plan.reader === 'stalled' && Boolean(await Promise.race([written, sleep(patience, false, { ref: false })]));
  const output = await text(new Socket({ fd: readEnd, writable: false }));
  const lines = output
    .split('\n')
    .map((line) => line.replace(/^\[[\d :.+-]+\] \[[A-Z]+\]|^[✔√]| [\d.]+m?s$/g, '').trim())
    .filter(Boolean);
  // Until ttytint has a writer for the stream, Node does the writing, and may end in the middle of a line.
  if (!output.endsWith('\n')) lines.pop();
  return { lines, wentOn, end: await ended };
}

t.jobs = 4;

for (const [index, plan] of fc.sample(plans, { seed: SEED, numRuns: 48 }).entries())
  t.test(JSON.stringify(plan), async (t) => {
    const plain = await run({ ...plan, isPlain: true }, project.path(`plain-${index}`), 1500);
    const ours = await run(plan, project.path(`ours-${index}`), plain.wentOn ? 30_000 : 1000);
    t.strictSame(ours.end, plain.end, 'it ends as on plain Node');
    t.ok(ours.wentOn || !plain.wentOn, 'a stalled reader holds it up only where it does on plain Node');
    const wrong = ours.lines.find((line, number) => line !== `n${number}é${'x'.repeat(60)}.`);
    t.equal(wrong, undefined, 'what arrives is in order');
    const all = plan.steps.reduce((sum, { length }) => sum + length, 0);
    if (plan.first !== 'none') t.equal(ours.lines.length, all, 'and is all that was written');
  });
