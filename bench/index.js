/**
 * Usage: node bench/index.js [--all] [WORD...]. Runs the rows whose suite or name holds one of the words. The rows and
 * peers that take minutes run only with `--all`.
 */
const { fork } = require('node:child_process');
const { readdirSync } = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ENVIRONMENT, installCore, median } = require('./common');
const { RELEASE, buildRelease, withRelease } = require('./released');

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const RUNS_ALL = process.argv.includes('--all');

/** For each side of a round. */
const MEASURE_MS = 300;
/** Beside a slow peer, a side would otherwise be timed only while it is still being compiled. */
const FEWEST_TURNS = 12;
/** How much slower than the release a row may be, unless it has a `releaseTarget` of its own, where 0 is none. */
const RELEASE_TARGET = 1.1;

/** The release is a side of each row that it can run, unless a single turn is all that the row has. */
const hasRelease = (row) => !row.isNew && row.fewestTurns !== 1;
const peersOf = (row) => Object.keys(row.sides).filter((side) => RUNS_ALL || !row.slowPeers?.includes(side));
const sidesOf = (row) => [...peersOf(row), ...(hasRelease(row) ? [RELEASE.version] : [])];

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`${child.spawnargs.slice(-2).join(', ')} ended with ${code}`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message);
    });
  });
}

/** The sides take turns batch by batch, so that a slow spell of the machine falls on all of them. */
async function timeRound(suite, row) {
  const children = [];
  for (const side of sidesOf(row)) {
    const options = { env: ENVIRONMENT, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] };
    children.push(fork(path.join(__dirname, 'measure.js'), [suite, row.name, side], options));
    await answerOf(children.at(-1));
  }
  const turns = [];
  const end = performance.now() + MEASURE_MS * children.length;
  while (performance.now() < end || turns.length < (row.fewestTurns ?? FEWEST_TURNS)) {
    const times = [];
    for (const child of children) {
      child.send(turns.length);
      times.push(await answerOf(child));
    }
    turns.push(times);
  }
  for (const child of children) child.disconnect();
  return turns;
}

/** The times of each turn, by side. */
async function timeSides(suite, row) {
  const turns = [];
  for (let round = 0; round < (row.rounds ?? ROUNDS); round++) {
    if (row.timesItself)
      turns.push(sidesOf(row).map((side) => (row.sides[side] ? row.sides[side]() : withRelease(row.sides.ttytint))));
    else turns.push(...(await timeRound(suite, row)));
  }
  return turns.map((times) => Object.fromEntries(sidesOf(row).map((side, index) => [side, times[index]])));
}

function duration(nanoseconds) {
  const units = ['ns', 'µs', 'ms', 's'];
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

async function compare(suite, row) {
  const turns = await timeSides(suite, row);
  const medians = peersOf(row).map((side) => [side, median(turns.map((turn) => turn[side]))]);
  const { ttytint, ...peers } = Object.fromEntries(medians);
  // Taken turn by turn, since the machine's speed changes by more between turns than two close sides differ.
  const ratioTo = (side) => median(turns.map((turn) => turn.ttytint / turn[side])).toFixed(2);
  const rivals = Object.keys(peers).filter((side) => row.against?.includes(side) ?? true);
  const [rival] = rivals.toSorted((first, second) => peers[first] - peers[second]);
  const judged = (side, target) =>
    `${ratioTo(side)}×${target ? ` (≤ ${target}×${ratioTo(side) > target ? ', **miss**' : ''})` : ''}`;
  const others = Object.keys(peers).filter((side) => side !== rival);
  const named = (side) => `${side} ${duration(peers[side])}`;
  return [
    row.name,
    duration(ttytint),
    rival ? named(rival) : '',
    rival ? judged(rival, row.target) : '',
    hasRelease(row) ? judged(RELEASE.version, row.releaseTarget ?? RELEASE_TARGET) : '',
    others.map(named).join(', '),
  ];
}

async function printTable(heads, rows, cellsOf) {
  if (rows.length === 0) return;
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(heads);
  print(heads.map(() => '---'));
  for (const { suite, row } of rows) print(await cellsOf(suite, row));
}

// The rows that run in this process see the same terminal as the others.
Object.assign(process.env, ENVIRONMENT);

const words = process.argv.slice(2).filter((word) => word !== '--all');
const rows = readdirSync(path.join(__dirname, 'suites'))
  .flatMap((suite) => require(`./suites/${suite}`).map((row) => ({ suite, row })))
  .filter(({ row }) => RUNS_ALL || !row.isSlow)
  .filter(({ suite, row }) => words.length === 0 || words.some((word) => `${suite} ${row.name}`.includes(word)));

async function report() {
  buildRelease();
  installCore();
  console.log(
    `Node ${process.versions.node}, ${os.type()} ${os.arch()}, ${os.availableParallelism()} × ${os.cpus()[0].model}`,
  );
  await printTable(
    ['work', 'ttytint', 'compared with', 'ratio', `to ${RELEASE.version}`, 'other peers'],
    rows.filter(({ row }) => row.sides),
    compare,
  );
  await printTable(
    ['work', 'result'],
    rows.filter(({ row }) => row.report),
    async (_suite, row) => [row.name, await row.report()],
  );
}

report();
