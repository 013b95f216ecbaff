const { inputs, timeInside, word } = require('../common');

const lineOf = (index) =>
  [
    `/** Reads the ${word(index)} of entry ${index}. */`,
    `export function read${index}(entry, limit = ${index}) {`,
    `  return entry.items.filter((item) => item.kind === '${word(index >> 2)}' && item.size < limit);`,
    '}',
  ][index % 4];
const fileOf = (length, shift) => Array.from({ length }, (_, line) => lineOf(line + 4 * shift));

const sources = () => inputs((index) => fileOf(2000, index).join('\n'), 8);
/** Two files of `length` lines, which differ in one line of every `period`. */
const pairs = (length, period) => () =>
  inputs((index) => {
    const lines = fileOf(length, index);
    const isChanged = (at) => at % period === period / 2;
    return [
      lines.join('\n'),
      lines.map((line, at) => (isChanged(at) ? line.replace('limit', 'most') : line)).join('\n'),
    ];
  }, 8);
const objects = () =>
  inputs((index) => {
    const entries = Array.from({ length: 1000 }, (_, key) => [
      `key${key}`,
      key % 2 ? word(key + index) : { id: key, tags: [word(key)] },
    ]);
    return [entries, entries.map(([key, value], at) => [key, at % 100 === 7 ? 'changed' : value])].map(
      Object.fromEntries,
    );
  }, 8);

function failure(call) {
  const cause = new RangeError(`entry ${call} is too large`);
  return new Error(`cannot ${word(call)}`, { cause });
}

/** A side that draws, in truecolor and 100 columns, what `make` gives for the entry and the number of the call. */
const drawing = (setUp) => () => {
  const [{ render }, make] = [require('ttytint'), setUp(require('ttytint/report'))];
  return (call) => render(make(call), { level: 3, columns: 100 });
};

module.exports = [
  {
    name: 'report: a highlighted frame at the end of a 2,000-line file',
    target: 0.25,
    batch: 1,
    sides: {
      ttytint: drawing(
        ({ code }, source = sources()) =>
          (call) =>
            code(source(call), { language: 'js', marks: [{ line: 1999, column: 10, length: 5, label: 'here' }] }),
      ),
      async '@babel/code-frame'() {
        const [source, { codeFrameColumns }] = [sources(), await import('@babel/code-frame')];
        const place = { start: { line: 1999, column: 10 }, end: { line: 1999, column: 15 } };
        return (call) => codeFrameColumns(source(call), place, { highlightCode: true, message: 'here' });
      },
    },
  },
  ...[
    ['300 lines, one of them changed', pairs(300, 300), 0.7],
    ['5,000 lines, 50 of them changed', pairs(5000, 100), 0.7],
    ['two objects of 1,000 keys, ten of them changed', objects, 1],
  ].map(([what, makePairs, target]) => ({
    name: `report: a diff of ${what}`,
    target,
    batch: 1,
    sides: {
      ttytint: drawing(
        ({ diff }, pair = makePairs()) =>
          (call) =>
            diff(...pair(call)),
      ),
      'jest-diff'() {
        const [pair, { diff }] = [makePairs(), require('jest-diff')];
        return (call) => diff(...pair(call), { expand: false, contextLines: 3 });
      },
    },
  })),
  {
    name: 'report: an error with a cause',
    target: 0.5,
    batch: 1,
    sides: {
      ttytint: drawing(
        ({ trace }) =>
          (call) =>
            trace(failure(call)),
      ),
      async youch() {
        const { Youch } = await import('youch');
        return (call) => new Youch().toANSI(failure(call));
      },
    },
  },
  {
    name: 'start-up: load ttytint/report',
    target: 0.5,
    timesItself: true,
    rounds: 31,
    sides: {
      // It is used once, so that what loads on demand is counted.
      ttytint: () => timeInside("String(require('ttytint/report').code('a'));"),
      '@babel/code-frame, jest-diff and youch': () =>
        timeInside("for (const name of ['@babel/code-frame', 'jest-diff', 'youch']) require(name);"),
    },
  },
];
