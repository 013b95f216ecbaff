const { runProgram } = require('../common');

/** Both sides draw on stdout, made to look like a terminal of 80 by 24. It leads to a file. */
const TERMINAL = `Object.assign(process.stdout, { isTTY: true, columns: 80, rows: 24 });`;

/** A child that writes `megabytes` of coloured lines. */
const childOf = (megabytes) =>
  `require('node:child_process').spawn('sh', ['-c', 'yes "$0" | head -c ${megabytes * 1e6}', 'compiled \\x1b[36msrc/components/Button.tsx\\x1b[39m in 12 ms, with 3 imports and no warnings'])`;

const OURS = `${TERMINAL} const tasks = require('ttytint/status').createTasks({ stream: process.stdout });`;
const THEIRS = `${TERMINAL} const { Listr } = require('listr2');`;

const following = (megabytes) => `await tasks.run('build', (task) => task.follow(${childOf(megabytes)}));`;
const trees = (
  count,
) => `await Promise.all(Array.from({ length: ${count} }, (_, tree) => tasks.run('tree ' + tree, async (task) => {
  for (let step = 0; step < 10; step++) await task.run('step ' + step, async () => {});
})));`;

/** The nanoseconds that `work` takes, and the peak resident size in MB. */
function measure(setUp, work) {
  const report =
    'report(JSON.stringify([Number(process.hrtime.bigint() - start), process.resourceUsage().maxRSS * 1024 / 1e6]))';
  return JSON.parse(
    runProgram(`${setUp} (async () => { const start = process.hrtime.bigint(); ${work} ${report}; })();`),
  );
}

const timed = (setUp, work) => () => measure(setUp, work)[0];

// The rows beside listr2 are small, since its time grows faster than the work does.
module.exports = [
  {
    name: "steps: 100 kB of a child's lines through one task",
    target: 0.33,
    timesItself: true,
    slowPeers: ['listr2'],
    sides: {
      ttytint: timed(OURS, following(0.1)),
      listr2: timed(
        THEIRS,
        `await new Listr([{ title: 'build', rendererOptions: { outputBar: 5 }, task: (_, task) => new Promise((resolve) => {
          ${childOf(0.1)}.on('close', resolve).stdout.pipe(task.stdout());
        }) }]).run();`,
      ),
    },
  },
  {
    name: 'steps: ten trees of ten',
    target: 0.2,
    timesItself: true,
    slowPeers: ['listr2'],
    sides: {
      ttytint: timed(OURS, trees(10)),
      listr2: timed(
        THEIRS,
        `const steps = () => Array.from({ length: 10 }, (_, step) => ({ title: 'step ' + step, task: async () => {} }));
        await new Listr(Array.from({ length: 10 }, (_, tree) => ({ title: 'tree ' + tree, task: (_, task) => task.newListr(steps(), { concurrent: false }) })), { concurrent: true }).run();`,
      ),
    },
  },
  {
    name: 'steps: 1,000 trees of ten, and 10,000',
    isSlow: true,
    report: () => [1000, 10_000].map((count) => `${Math.round(measure(OURS, trees(count))[0] / 1e6)} ms`).join('; '),
  },
  {
    name: "steps: 100 MB of a child's lines through one task, and 1 GB (target: under 120 MB)",
    isSlow: true,
    report: () =>
      [100, 1000]
        .map((megabytes) => measure(OURS, following(megabytes)))
        .map(([time, memory]) => `${Math.round(time / 1e6)} ms and ${Math.round(memory)} MB`)
        .join('; '),
  },
];
