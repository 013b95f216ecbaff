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
  const { render } = require('ttytint');
  const make = setUp(require('ttytint/report'));
  return (call) => render(make(call), { level: 3, columns: 100 });
};

/** `count` faults that are spread over a file of five times as many lines. */
const faults = (count) =>
  inputs((index) => {
    const source = fileOf(5 * count, index).join('\n');
    const markOf = (at) => ({ line: 5 * at + 2, column: 1 + (at % 3), length: 1 });
    return { source, marks: Array.from({ length: count }, (_, at) => markOf(at)) };
  }, 4);
const messageOf = (at) => `'${word(at)}' is assigned a value but never used.`;

const fullReport = (count) =>
  drawing(({ diagnostics }, file = faults(count)) => (call) => {
    const { source, marks } = file(call);
    return diagnostics(marks.map((mark, at) => ({ message: messageOf(at), path: 'app.js', source, marks: [mark] })));
  });
const markedFrame = (count) =>
  drawing(
    ({ code }, file = faults(count)) =>
      (call) =>
        code(file(call).source, { language: 'js', marks: file(call).marks }),
  );

/** The results of ESLint for 100 files with 100 faults each. */
const lintResults = () =>
  inputs(
    (index) =>
      Array.from({ length: 100 }, (_, file) => ({
        filePath: `src/${word(file + index)}${file}.js`,
        ...{ errorCount: 50, warningCount: 50, fixableErrorCount: 0, fixableWarningCount: 0 },
        messages: Array.from({ length: 100 }, (_, at) => ({
          ...{ line: 7 * at + 1, column: 1 + (at % 40), severity: 1 + (at % 2) },
          ...{ message: messageOf(at + index), ruleId: 'no-unused-vars' },
        })),
      })),
    4,
  );

const DIAGNOSTICS = [
  {
    name: 'report: 1,000 full diagnostics in one 5,000-line file',
    target: 0.1,
    isSlow: true,
    fewestTurns: 1,
    rounds: 1,
    sides: {
      ttytint: fullReport(1000),
      async '@babel/code-frame'() {
        const file = faults(1000);
        const { codeFrameColumns } = await import('@babel/code-frame');
        return (call) => {
          const { source, marks } = file(call);
          const frameOf = (start, at) =>
            codeFrameColumns(source, { start }, { highlightCode: true, message: messageOf(at) });
          return marks.map(frameOf).join('\n');
        };
      },
    },
  },
  ...[
    ['diagnostics', fullReport],
    ['marks of one frame', markedFrame],
  ].map(([what, side]) => ({
    name: `report: 10,000 ${what}, in a file ten times as long`,
    target: 15,
    rounds: 1,
    fewestTurns: 3,
    sides: { ttytint: side(10_000), '1,000 of them': side(1000) },
  })),
  {
    name: 'report: 10,000 compact diagnostics',
    target: 1,
    sides: {
      ttytint: drawing(({ diagnostics }, results = lintResults()) => (call) => {
        const found = results(call).flatMap(({ filePath, messages }) =>
          messages.map(({ severity, message, ruleId, line, column }) => ({
            severity: severity === 2 ? 'error' : 'warning',
            message,
            code: ruleId,
            path: filePath,
            marks: [{ line, column }],
          })),
        );
        return diagnostics(found, { format: 'compact' });
      }),
      async "ESLint's stylish"() {
        const results = lintResults();
        const stylish = await new (require('eslint').ESLint)().loadFormatter('stylish');
        return (call) => stylish.format(results(call), { color: true });
      },
    },
  },
].map((row) => ({ ...row, batch: 1 }));

module.exports = [
  ...DIAGNOSTICS,
  {
    name: 'report: a highlighted frame at the end of a 2,000-line file',
    target: 0.15,
    releaseTarget: 0,
    batch: 1,
    sides: {
      ttytint: drawing(
        ({ code }, source = sources()) =>
          (call) =>
            code(source(call), { language: 'js', marks: [{ line: 1999, column: 10, length: 5, label: 'here' }] }),
      ),
      async '@babel/code-frame'() {
        const source = sources();
        const { codeFrameColumns } = await import('@babel/code-frame');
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
        const pair = makePairs();
        const { diff } = require('jest-diff');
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
    rounds: 15,
    sides: {
      // It is used once, so that what loads on demand is counted.
      ttytint: () => timeInside("String(require('ttytint/report').code('a'));"),
      '@babel/code-frame, jest-diff and youch': () =>
        timeInside("for (const name of ['@babel/code-frame', 'jest-diff', 'youch']) require(name);"),
    },
  },
];
