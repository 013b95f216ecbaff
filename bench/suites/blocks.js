const { heapGrowth, inputs, runProgram, stubStdout, timeInside, word } = require('../common');

const recordOf = (index) => ({ file: `src/${word(index)}-${index}.ts`, size: index * 37, state: word(index >> 2) });
const tablesOf = (length) =>
  inputs((index) => Array.from({ length }, (_, row) => recordOf(index + row)), length > 100 ? 8 : undefined);
const sentence = inputs((index) => `${word(index)} of ${word(index >> 2)} has ended after ${index} attempts`);

function tableSides(length) {
  const withRows = (setUp) => () => {
    const rows = tablesOf(length);
    const draw = setUp();
    return (call) => draw(rows(call));
  };
  return {
    ttytint: withRows(() => {
      const { render } = require('ttytint');
      const { table } = require('ttytint/blocks');
      return (rows) => render(table(rows, { border: 'line' }), 3);
    }),
    'cli-table3': withRows(() => {
      const Table = require('cli-table3');
      return (rows) => {
        const table = new Table({ head: Object.keys(rows[0]), style: { compact: true } });
        table.push(...rows.map(Object.values));
        return table.toString();
      };
    }),
    'console.table': withRows(() => {
      const stub = stubStdout();
      return (rows) => {
        console.table(rows);
        return stub.text;
      };
    }),
  };
}

/** Nine columns as kubectl lists them, with a note in prose. */
function podsIn(columns) {
  return () => {
    const pod = (index) => ({
      name: `${word(index)}-7d9f8b6c5-${index}`,
      ready: '1/1',
      status: index % 7 ? 'Running' : 'CrashLoopBackOff',
      restarts: index % 5,
      age: `${index % 90}d`,
      ip: `10.244.${index % 250}.17`,
      node: `worker-${index % 9}.cluster.internal`,
      gates: 'none',
      note: sentence(index),
    });
    const rows = inputs((first) => Array.from({ length: 1000 }, (_, row) => pod(first + row)), 4);
    const { render } = require('ttytint');
    const { table } = require('ttytint/blocks');
    const priorities = { ip: 2, node: 1, gates: 1 };
    const options = { columns: Object.keys(pod(0)).map((key) => ({ key, priority: priorities[key] })) };
    return (call) => render(table(rows(call), options), { level: 3, columns });
  };
}

const STREAMED_ROW = "['src/file-' + call + '.ts', String(call * 37), call % 3 ? 'done' : 'retry']";
const OUR_STREAM =
  "const stream = require('ttytint/status').createTableStream({ border: 'line', columns: [{ min: 20 }, { min: 10 }, { min: 10 }] });";
const THEIR_STREAM =
  "const stream = require('table').createStream({ columnCount: 3, columnDefault: { width: 10 }, columns: [{ width: 20 }] });";

/** The nanoseconds for each of 100,000 rows that go to a file. */
const streaming = (setUp, end) => () =>
  timeInside(`${setUp} for (let call = 0; call < 1e5; call++) stream.write(${STREAMED_ROW}); ${end}`) / 1e5;

module.exports = [
  {
    name: 'blocks: a ruled table of 3 rows',
    target: 0.1,
    against: ['cli-table3'],
    sides: tableSides(3),
  },
  {
    name: 'blocks: a ruled table of 1,000 rows',
    target: 0.1,
    against: ['cli-table3'],
    batch: 1,
    sides: tableSides(1000),
  },
  {
    name: 'blocks: the same, against the console',
    isSlow: true,
    target: 1,
    batch: 1,
    sides: { ttytint: tableSides(1000).ttytint, 'console.table': tableSides(1000)['console.table'] },
  },
  {
    name: 'blocks: a box with a title',
    target: 0.1,
    sides: {
      ttytint() {
        const { render } = require('ttytint');
        const { box } = require('ttytint/blocks');
        return (call) => render(box(sentence(call), { title: word(call) }), { level: 3, columns: 80 });
      },
      async boxen() {
        const { default: boxen } = await import('boxen');
        return (call) =>
          boxen(sentence(call), { title: word(call), borderStyle: 'round', padding: { left: 1, right: 1 } });
      },
    },
  },
  {
    name: 'blocks: 1,000 rows that give way on 80 columns',
    target: 2,
    batch: 1,
    sides: { ttytint: podsIn(80), 'with room': podsIn(240) },
  },
  {
    name: 'blocks: each of 100,000 streamed rows',
    target: 0.4,
    timesItself: true,
    rounds: 1,
    sides: { ttytint: streaming(OUR_STREAM, 'stream.end();'), table: streaming(THEIR_STREAM, '') },
  },
  {
    name: 'memory: a million streamed rows',
    report: () => heapGrowth(OUR_STREAM, `stream.write(${STREAMED_ROW})`, 1e6),
  },
  {
    name: 'blocks: a table of 100,000 cells, and of a million',
    report: () =>
      [1e4, 1e5]
        .map((length) =>
          runProgram(`const rows = Array.from({ length: ${length} }, (_, row) => Array.from({ length: 10 }, (_, cell) => cell % 2 ? row : 'r' + row));
            const start = performance.now();
            String(require('ttytint/blocks').table(rows, { border: 'line' })).charCodeAt(0);
            report(Math.round(performance.now() - start) + ' ms and ' + Math.round(process.resourceUsage().maxRSS / 977) + ' MB');`),
        )
        .join('; '),
  },
  {
    name: 'layout: truncate of a 10 MB line',
    report: () =>
      runProgram(`const line = Buffer.alloc(1e7, 'some words ').toString(), { truncate } = require('ttytint/layout');
        const start = performance.now();
        const { length } = truncate(line, 80);
        report(length + ' columns in ' + Math.round(performance.now() - start) + ' ms');`),
  },
];
