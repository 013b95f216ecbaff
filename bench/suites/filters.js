const { execFileSync } = require('node:child_process');
const { appendFileSync, existsSync } = require('node:fs');
const path = require('node:path');
const { ENVIRONMENT, inputs, runProgram, scratchFolder, word } = require('../common');
const { packageName } = require('../released');

const logLine = inputs(
  (index) =>
    `\x1b[90m2026-03-${10 + (index % 19)}T08:15:${10 + (index % 50)}Z\x1b[39m \x1b[32mINFO\x1b[39m ` +
    `${word(index)} ${word(index >> 3)} finished in \x1b[1m${index} ms\x1b[22m`,
);

const cli = () => path.join(__dirname, '../node_modules', packageName(), 'dist/cli.js');
const ttytint = (args) => () => `"${process.execPath}" "${cli()}" ${args}`;

/** The path of a log of about `megabytes`. */
function logOf(megabytes) {
  const file = path.join(scratchFolder(), `${megabytes}.log`);
  if (existsSync(file)) return file;
  const block = Buffer.from(Array.from({ length: 4096 }, (_, index) => `${logLine(index)}\n`).join(''));
  for (let size = 0; size < megabytes * 1e6; size += block.length) appendFileSync(file, block);
  return file;
}

function timeFilter(command) {
  return () => {
    const pipeline = `${command()} <"${logOf(97)}" | wc -c`;
    const start = process.hrtime.bigint();
    execFileSync('bash', ['--norc', '-o', 'pipefail', '-c', pipeline], { env: { ...ENVIRONMENT, LC_ALL: 'C' } });
    return Number(process.hrtime.bigint() - start);
  };
}

const stripping = (load) => () => {
  const strip = load();
  return (call) => strip(logLine(call));
};

function tenMegabyteLogs() {
  const logFrom = (first) => Array.from({ length: 110_000 }, (_, index) => logLine(first + index)).join('\n');
  return inputs(logFrom, 2);
}

function htmlSides(makeInput) {
  return {
    ttytint() {
      const [input, { toHtml }] = [makeInput(), require('ttytint/html')];
      return (call) => toHtml(input(call));
    },
    async ansi_up() {
      const [input, converter] = [makeInput(), new (await import('ansi_up')).AnsiUp()];
      return (call) => converter.ansi_to_html(input(call));
    },
  };
}

module.exports = [
  {
    name: 'strip: a log line',
    target: 0.5,
    sides: {
      ttytint: stripping(() => require('ttytint').strip),
      stripVTControlCharacters: stripping(() => require('node:util').stripVTControlCharacters),
    },
  },
  ...[
    ['strip', 0.6, 'ansi2txt', () => 'ansi2txt'],
    ['html', 1, 'ansi2html', () => 'ansi2html'],
    ['replay --color', undefined, 'ansi2txt', () => 'ansi2txt'],
    ['replay --no-color', undefined, 'ansi2txt', () => 'ansi2txt'],
  ].map(([args, target, rival, command]) => ({
    name: `ttytint ${args}: a 97 MB log`,
    target,
    timesItself: true,
    rounds: 5,
    sides: { ttytint: timeFilter(ttytint(args)), [rival]: timeFilter(command) },
  })),
  { name: 'toHtml: a log line', target: 0.33, sides: htmlSides(() => logLine) },
  { name: 'toHtml: a 10 MB log', target: 0.33, batch: 1, rounds: 3, sides: htmlSides(tenMegabyteLogs) },
  ...['strip', 'replay'].map((command) => ({
    name: `memory: ttytint ${command} on a 1 GB log (target: under 100 MB)`,
    report: () =>
      runProgram(
        `process.argv.push('${command}', ${JSON.stringify(logOf(1000))});
        process.on('exit', () => report('peak resident size ' + Math.round(process.resourceUsage().maxRSS * 1024 / 1e6) + ' MB'));
        require(${JSON.stringify(cli())});`,
      ),
  })),
];
