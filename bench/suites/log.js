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
    name: 'status: a million updates, at most one write in 100 ms',
    report: () =>
      runProgram(`${STATUS}
        const start = performance.now();
        for (let call = 0; call < 1e6; call++) status.update('file %d', call);
        report(stream.writes + ' writes in ' + Math.round(performance.now() - start) + ' ms');`),
  },
  { name: 'memory: a million status updates', report: () => heapGrowth(STATUS, `status.update('file %d', call)`, 1e6) },
];
