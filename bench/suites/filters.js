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

const MARKS = { ASCII: '', 'UTF-8': ' ✓' };

/** The path of a log of about `megabytes`. */
function logOf(megabytes, kind = 'ASCII') {
  const file = path.join(scratchFolder(), `${megabytes}-${kind}.log`);
  if (existsSync(file)) return file;
  const block = Buffer.from(Array.from({ length: 4096 }, (_, index) => `${logLine(index)}${MARKS[kind]}\n`).join(''));
  for (let size = 0; size < megabytes * 1e6; size += block.length) appendFileSync(file, block);
  return file;
}

function timeFilter(command, kind) {
  return () => {
    const pipeline = `${command()} <"${logOf(97, kind)}" | wc -c`;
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
    ['strip', 'ASCII', 0.6, 'ansi2txt'],
    ['strip', 'UTF-8', 0.6, 'ansi2txt'],
    ['html', 'ASCII', 1.2, 'ansi2html'],
    ['html', 'UTF-8', 1.2, 'ansi2html'],
    ['replay --color', 'ASCII', undefined, 'ansi2txt'],
  ].map(([args, kind, target, rival]) => ({
    name: `ttytint ${args}: a 97 MB log in ${kind}`,
    target,
    isSlow: target === undefined,
    timesItself: true,
    sides: { ttytint: timeFilter(ttytint(args), kind), [rival]: timeFilter(() => rival, kind) },
  })),
  { name: 'toHtml: a log line', target: 0.33, sides: htmlSides(() => logLine) },
  { name: 'toHtml: a 10 MB log', target: 0.33, batch: 1, isSlow: true, sides: htmlSides(tenMegabyteLogs) },
  ...['strip', 'replay'].map((command) => ({
    name: `memory: ttytint ${command} on a 1 GB log (target: under 100 MB)`,
    isSlow: true,
    report: () =>
      runProgram(
        `process.argv.push('${command}', ${JSON.stringify(logOf(1000))});
        process.on('exit', () => report('peak resident size ' + Math.round(process.resourceUsage().maxRSS * 1024 / 1e6) + ' MB'));
        require(${JSON.stringify(cli())});`,
      ),
  })),
];
