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
const pairs = () =>
  inputs((index) => {
    const lines = fileOf(5000, index);
    return [
      lines.join('\n'),
      lines.map((line, at) => (at % 100 === 2 ? line.replace('limit', 'most') : line)).join('\n'),
    ];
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
    isNew: true,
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
  {
    name: 'report: a diff of 5,000 lines, 50 of them changed',
    isNew: true,
    target: 1,
    batch: 1,
    sides: {
      ttytint: drawing(
        ({ diff }, pair = pairs()) =>
          (call) =>
            diff(...pair(call)),
      ),
      'jest-diff'() {
        const [pair, { diff }] = [pairs(), require('jest-diff')];
        return (call) => diff(...pair(call), { expand: false, contextLines: 3 });
      },
    },
  },
  {
    name: 'report: an error with a cause',
    isNew: true,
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
    isNew: true,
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
