const { rmSync } = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { heapGrowth, inputs, runProgram, stubStdout, word } = require('../common');

const file = inputs((index) => `src/${word(index)}-${index}.ts`);

/** Every logger writes to the same stubbed stdout. */
function side(create, method) {
  return () => {
    const stub = stubStdout();
    const logger = create(process.stdout);
    if (method === 'debug') {
      return (call) => {
        logger.debug('built %s in %d ms', file(call), call);
        return stub.text.length;
      };
    }
    return (call) => {
      logger.info('built %s in %d ms', file(call), call);
      return stub.text;
    };
  };
}

function jsonLogger(out) {
  const { Logger, JSONTransformer } = require('ttytint/log');
  return new Logger({ transformer: new JSONTransformer(), outputters: { out } });
}

const textLogger = (out) => new (require('ttytint/log').Logger)({ outputters: { out } });
const pino = (out) => require('pino')(out);
const consola = (stdout) => require('consola').createConsola({ stdout, level: 3, throttle: 0 });

const TASKS = `const stream = { isTTY: true, columns: 80, rows: 24, writes: 0, write() { this.writes++; } };
  const tasks = require('ttytint/status').createTasks({ stream });
  const running = Array.from({ length: 100 }, (_, index) => tasks.add('task ' + index, { total: 1e4 }));`;

const quietTerminal = () => ({ isTTY: true, columns: 80, rows: 24, write: () => true });

/** A side that steps one of 100 bars. */
function stepping(barsOf, method) {
  return () => {
    const add = barsOf(quietTerminal());
    const bars = Array.from({ length: 100 }, add);
    return (call) => bars[call % 100][method]() ?? 1;
  };
}

/** A side that appends to a file, which goes when its process ends. */
function toFile(create) {
  return () => {
    const name = path.join(os.tmpdir(), `ttytint-bench-${process.pid}.log`);
    process.on('exit', () => rmSync(name));
    const logger = create(name);
    return (call) => {
      logger.info('built %s in %d ms', file(call), call);
      return 1;
    };
  };
}

const STATUS = `const stream = { isTTY: true, writes: 0, write() { this.writes++; } };
  const status = require('ttytint/status').createStatus({ stream });`;

module.exports = [
  { name: 'log: a JSON entry', target: 1, sides: { ttytint: side(jsonLogger), pino: side(pino) } },
  { name: 'log: a text entry', target: 0.5, sides: { ttytint: side(textLogger), consola: side(consola) } },
  {
    name: 'log: a disabled level',
    target: 1,
    sides: { ttytint: side(jsonLogger, 'debug'), pino: side(pino, 'debug') },
  },
  {
    name: 'log: a JSON entry to a file',
    target: 1,
    rounds: 5,
    sides: {
      ttytint: toFile((name) => jsonLogger(require('ttytint/log').file(name))),
      pino: toFile((dest) => pino(require('pino').destination({ dest, sync: true }))),
    },
  },
  {
    name: 'tasks: one advance',
    target: 0.5,
    sides: {
      ttytint: stepping((stream) => {
        const tasks = require('ttytint/status').createTasks({ stream });
        return () => tasks.add('task', { total: 1e9 });
      }, 'advance'),
      'cli-progress': stepping((stream) => {
        const bars = new (require('cli-progress').MultiBar)({ stream });
        return () => bars.create(1e9, 0);
      }, 'increment'),
    },
  },
  {
    name: 'tasks: a million advances over 100, at most one write in 100 ms',
    report: () =>
      runProgram(`${TASKS}
        const [start, before] = [performance.now(), stream.writes];
        for (let call = 0; call < 1e6; call++) running[call % 100].advance();
        report('writes: ' + (stream.writes - before) + ' in ' + Math.round(performance.now() - start) + ' ms');`),
  },
  { name: 'memory: a million advances', report: () => heapGrowth(TASKS, 'running[call % 100].advance()', 1e6) },
  {
    name: 'status: a million updates, at most one write in 100 ms after the first 8',
    report: () =>
      runProgram(`${STATUS}
        const start = performance.now();
        for (let call = 0; call < 1e6; call++) status.update('file %d', call);
        report('writes: ' + stream.writes + ' in ' + Math.round(performance.now() - start) + ' ms');`),
  },
  { name: 'memory: a million status updates', report: () => heapGrowth(STATUS, `status.update('file %d', call)`, 1e6) },
];
