/** Usage: node bench/index.js [WORD...]. Runs the rows whose suite or name holds one of the words. */
const { execFileSync } = require('node:child_process');
const { readdirSync } = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ENVIRONMENT, median } = require('./common');

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

function timeInChild(suite, row, side) {
  const args = [path.join(__dirname, 'measure.js'), suite, row.name, side];
  return Number(execFileSync(process.execPath, args, { env: ENVIRONMENT, encoding: 'utf8' }));
}

/** The sides take turns, so that a slow spell of the machine falls on all of them. */
function timeSides(suite, row) {
  const samples = Object.fromEntries(Object.keys(row.sides).map((side) => [side, []]));
  for (let round = 0; round < (row.rounds ?? ROUNDS); round++) {
    for (const [side, times] of Object.entries(samples)) {
      times.push(row.timesItself ? row.sides[side]() : timeInChild(suite, row, side));
    }
  }
  // A child reports a median of its own, and other load on the machine can only add to that.
  const summary = (times) => (row.timesItself ? median(times) : Math.min(...times));
  return Object.fromEntries(Object.entries(samples).map(([side, times]) => [side, summary(times)]));
}

function duration(nanoseconds) {
  const units = ['ns', 'µs', 'ms', 's'];
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

function compare(suite, row) {
  const { ttytint, ...peers } = timeSides(suite, row);
  const [rival] = (row.against ?? Object.keys(peers)).toSorted((first, second) => peers[first] - peers[second]);
  const ratio = (ttytint / peers[rival]).toFixed(2);
  const verdict = row.target ? `≤ ${row.target}×${Number(ratio) > row.target ? ' **miss**' : ''}` : 'none';
  const others = Object.keys(peers).filter((side) => side !== rival);
  const named = (side) => `${side} ${duration(peers[side])}`;
  return [row.name, duration(ttytint), named(rival), `${ratio}×`, verdict, others.map(named).join(', ')];
}

function printTable(heads, rows, cellsOf) {
  if (rows.length === 0) return;
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(heads);
  print(heads.map(() => '---'));
  for (const { suite, row } of rows) print(cellsOf(suite, row));
}

const words = process.argv.slice(2);
const rows = readdirSync(path.join(__dirname, 'suites'))
  .flatMap((suite) => require(`./suites/${suite}`).map((row) => ({ suite, row })))
  .filter(({ suite, row }) => words.length === 0 || words.some((word) => `${suite} ${row.name}`.includes(word)));

console.log(
  `Node ${process.versions.node}, ${os.type()} ${os.arch()}, ${os.availableParallelism()} × ${os.cpus()[0].model}`,
);
printTable(
  ['work', 'ttytint', 'compared with', 'ratio', 'target', 'other peers'],
  rows.filter(({ row }) => row.sides),
  compare,
);
printTable(
  ['work', 'result'],
  rows.filter(({ row }) => row.report),
  (_suite, row) => [row.name, row.report()],
);
