/**
 * A program that writes numbered lines in the ways that its plan lists, and then ends in the way that it names.
 * With `isPlain` it loads no ttytint, and writes with `console.log`. It says on descriptor 3 when all is written.
 */
const { execSync } = require('node:child_process');
const { once } = require('node:events');
const { setImmediate: nextTurn } = require('node:timers/promises');

const { first, steps, ending, isMerged, hasHandler, isPlain } = JSON.parse(process.argv[2]);
const load = (entry) => (isPlain ? {} : require(`ttytint/${entry}`));
const { Logger } = load('log');
const { createMarkdownStream } = load('markdown');
const { createTableStream, createTasks } = load('status');
const second = isMerged ? 'stderr' : 'stdout';
let count = 0;
let logger;

function log() {
  logger ??= new Logger({ outputters: { out: process.stdout, err: process[second] } });
  return logger;
}

function feed(stream, chunks) {
  for (const chunk of chunks) stream.write(chunk);
  return stream.end();
}

const markdown = (lines) => feed(createMarkdownStream(), [...lines.map((line) => `${line}\n\n`), '']);
const rows = (lines) => lines.map((line) => [line]);

const WAYS = {
  console: (lines) => lines.forEach((line) => void console.log(line)),
  // Until ttytint has a writer, Node itself mixes the two streams of a pipe.
  'one console call': (lines) => console[isMerged && first !== 'none' ? 'error' : 'log'](lines.join('\n')),
  raw: (lines) => void process.stdout.write(Buffer.from(`${lines.join('\n')}\n`)),
  'awaited raw': (lines) => new Promise((resolve) => process.stdout.write(`${lines.join('\n')}\n`, resolve)),
  logger: (lines) => lines.forEach((line) => void log().info(line)),
  'one entry': (lines) => void log().error(lines.join('\n')),
  tasks(lines) {
    const tasks = createTasks({ stream: process[second] });
    for (const line of lines) tasks.add(line).done();
  },
  markdown: (lines) => void markdown(lines),
  'awaited markdown': (lines) => once(markdown(lines), 'finish'),
  table: (lines) => void feed(createTableStream(), rows(lines)),
  'late rows': async (lines) => {
    const table = createTableStream();
    table.write([lines[0]]);
    await nextTurn();
    feed(table, rows(lines.slice(1)));
  },
};

const ENDINGS = {
  natural() {},
  exit: () => process.exit(),
  crash() {
    // Node's report is not among the lines.
    process.on('exit', () => require('node:fs').closeSync(2));
    throw new Error('crash');
  },
  signal: () => process.kill(process.pid) && setTimeout(() => {}, 9000),
  'signal in execSync': () =>
    execSync(`kill ${process.pid}; sleep 0.1`, { stdio: 'ignore' }) || setTimeout(() => {}, 9000),
  'signal from outside': () => setTimeout(() => {}, 60_000),
};

async function main() {
  if (hasHandler) process.on('SIGTERM', () => process.exit(7));
  if (!isPlain) ({ logger: log, stream: createTableStream, drain: () => load('drain'), none() {} })[first]();
  for (const { way, length, takesTurn } of steps) {
    const plainWay = way.startsWith('awaited') ? 'awaited raw' : 'console';
    const pending = WAYS[isPlain ? plainWay : way](Array.from({ length }, () => `n${count++}é${'x'.repeat(60)}.`));
    if (pending) await pending;
    if (takesTurn) await nextTurn();
  }
  require('node:fs').writeSync(3, 'written');
  ENDINGS[ending]();
}

main();
