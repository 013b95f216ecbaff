const { openSync, writeSync } = require('node:fs');
const { devNull } = require('node:os');
const { heapGrowth, inputs, runProgram, stubStdout, timeInside, word } = require('../common');

const file = inputs((index) => `src/${word(index)}-${index}.ts`);
const label = inputs(word);

/** A side whose result is what reached the stream. */
function logging(setUp) {
  return () => {
    // Node's console is at its quickest in a pipe with colour off, so that is what we race.
    delete process.env.FORCE_COLOR;
    const stub = stubStdout();
    const log = setUp();
    return (call) => {
      log(call);
      return stub.text;
    };
  };
}

const withAnsi = ({ ansi }) => {
  return (call) => console.log('%s %s in %s ms', ansi(label(call)).green, ansi(file(call)).cyan, ansi(call).yellow);
};

function withSpecs(first, second, third) {
  const { ansi } = require('ttytint')(() => 'always');
  return (call) =>
    console.log(
      '%s %s in %s ms',
      ansi(label(call)).color(first),
      ansi(file(call)).color(second),
      ansi(call).color(third),
    );
}

const unstyled = (call) => console.log('%s %s in %d ms', label(call), file(call), call);

const FIRST_LINES = {
  ttytint: `const { ansi } = require('ttytint')(); console.log('%s', ansi('ok').green);`,
  ansis: `const { green } = require('ansis'); console.log('%s', green('ok'));`,
  picocolors: `const { green } = require('picocolors'); console.log('%s', green('ok'));`,
  'chalk 4': `const { green } = require('chalk4'); console.log('%s', green('ok'));`,
  'chalk 5': `const { green } = require('chalk').default; console.log('%s', green('ok'));`,
};

const AUTO_LINES = {
  ttytint: `require('ttytint/auto'); console.log(require('ttytint').ansi('ok').green + '');`,
  'the root': FIRST_LINES.ttytint,
};

/** A side that writes to stdout, which is /dev/null, while stderr counts as a terminal. */
function toFile(setUp) {
  return () => {
    delete process.env.FORCE_COLOR;
    const fd = openSync(devNull, 'w');
    process.stdout._write = (chunk, _encoding, done) => done(void writeSync(fd, chunk));
    process.stderr.isTTY = true;
    return setUp();
  };
}

const toTerminal = (setUp) => toFile(() => Object.assign(process.stdout, { isTTY: true }) && setUp());

const coloredWrite = (call) => process.stdout.write(`\x1b[32m${label(call)}\x1b[39m ${file(call)}\n`);
const plainWrite = (call) => process.stdout.write(`${label(call)} ${file(call)}\n`);
const templateLine =
  ({ green, cyan, yellow }) =>
  (call) =>
    console.log(`${green(label(call))} ${cyan(file(call))} in ${yellow(call)} ms`);

const WITH_STYLE = { ...FIRST_LINES, ttytint: FIRST_LINES.ansis.replace('ansis', 'ttytint/style') };

function firstLines(time, sources = FIRST_LINES) {
  return Object.fromEntries(Object.entries(sources).map(([side, source]) => [side, () => time(source)]));
}

module.exports = [
  {
    name: 'console: a line with three styled arguments',
    target: 0.9,
    rounds: 5,
    against: ['picocolors'],
    sides: {
      ttytint: logging(() => withAnsi(require('ttytint')(() => 'always'))),
      picocolors: logging(() => {
        const { green, cyan, yellow } = require('picocolors').createColors(true);
        return (call) => console.log('%s %s in %s ms', green(label(call)), cyan(file(call)), yellow(call));
      }),
      ttycolor: logging(() => withAnsi(require('ttycolor')(() => 'always'))),
    },
  },
  {
    name: 'console: a line with three roles',
    target: 1.15,
    against: ['named colours'],
    sides: {
      ttytint: logging(() => withSpecs('success', 'path', 'warning')),
      'named colours': logging(() => withSpecs('green', 'cyan', 'yellow')),
      'as properties': logging(() => withAnsi(require('ttytint')(() => 'always'))),
    },
  },
  {
    name: 'console: a call with nothing styled',
    target: 1.05,
    rounds: 5,
    sides: {
      ttytint: logging(() => require('ttytint')() && unstyled),
      native: logging(() => unstyled),
    },
  },
  {
    name: 'auto: a write with no escape code',
    target: 1.1,
    sides: {
      ttytint: toFile(() => require('ttytint/auto') && plainWrite),
      'without auto': toFile(() => plainWrite),
    },
  },
  {
    name: 'auto: a write with codes, to the stream of the higher level',
    target: 1.1,
    sides: {
      ttytint: toTerminal(() => require('ttytint/auto') && coloredWrite),
      'without auto': toTerminal(() => coloredWrite),
    },
  },
  {
    name: 'auto: a console line with three styles in a template, to a file',
    target: 1.3,
    sides: {
      ttytint: toFile(() => require('ttytint/auto') && templateLine(require('ttytint/style'))),
      chalk: toFile(() => templateLine(new (require('chalk').Chalk)({ level: 1 }))),
    },
  },
  {
    name: 'auto: loading it and a first line',
    target: 1.1,
    timesItself: true,
    rounds: 25,
    sides: firstLines(timeInside, AUTO_LINES),
  },
  {
    name: 'start-up: require, init and a first line',
    against: ['ansis'],
    timesItself: true,
    rounds: 25,
    sides: firstLines(timeInside),
  },
  {
    name: 'start-up: ttytint/style and a first line',
    against: ['ansis'],
    timesItself: true,
    rounds: 25,
    sides: firstLines(timeInside, WITH_STYLE),
  },
  ...Object.entries({ 'the root': FIRST_LINES, style: WITH_STYLE }).map(([entry, { ttytint, ansis }]) => ({
    name: `core: start-up of ${entry} and a first line`,
    isNew: true,
    target: 1.3,
    timesItself: true,
    rounds: 51,
    sides: firstLines(timeInside, { ttytint: ttytint.replace('ttytint', 'ttytint-core'), ansis }),
  })),
  {
    name: 'core: a console line with three styled arguments',
    isNew: true,
    target: 1,
    rounds: 5,
    sides: {
      ttytint: logging(() => withAnsi(require('ttytint-core')(() => 'always'))),
      'the full package': logging(() => withAnsi(require('ttytint')(() => 'always'))),
    },
  },
  {
    name: 'start-up: load the root, blocks and status',
    target: 0.2,
    timesItself: true,
    rounds: 25,
    sides: firstLines(timeInside, {
      // Each is used once, so that what loads on demand is counted.
      ttytint: `const { render } = require('ttytint');
        render(require('ttytint/blocks').table([['a']]), 3); require('ttytint/status').createTasks();`,
      'chalk, cli-table3, boxen and listr2': `for (const name of ['chalk', 'cli-table3', 'boxen', 'listr2']) require(name);`,
    }),
  },
  {
    name: 'start-up: the root entry, as the whole life of the process',
    isSlow: true,
    against: ['ansis'],
    timesItself: true,
    rounds: 25,
    sides: firstLines((source) => {
      const start = process.hrtime.bigint();
      runProgram(source);
      return Number(process.hrtime.bigint() - start);
    }),
  },
  {
    name: 'memory: ten million distinct formats and colours',
    isSlow: true,
    report: () =>
      heapGrowth(
        `const { ansi, format } = require('ttytint');`,
        `format(call + ' %s', ansi('x').color('#' + call.toString(16).padStart(6, '0')))`,
        1e7,
      ),
  },
];
