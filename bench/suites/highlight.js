const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const { ROOT, inputs, runProgram, word } = require('../common');

/** About `megabytes` of JSON, in two variants. */
const jsonOfSize = (megabytes) =>
  inputs(
    (variant) =>
      Array.from({ length: megabytes * 7600 }, (_, index) => ({
        id: index + variant,
        name: `${word(index)}-${index}`,
        ready: index % 3 === 0,
        owner: null,
        tags: [word(index + 1), word(index + 2)],
      })),
    2,
  );

const drawsJson = (megabytes) => () => {
  const value = jsonOfSize(megabytes);
  const { render } = require('ttytint');
  const { json } = require('ttytint/highlight');
  return (call) => render(json(value(call)), 3);
};

/** Two stretches of 5,000 lines from the files below `folder`. */
function sourceIn(folder, ending) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
  const texts = files.sort().map((name) => readFileSync(path.join(folder, name), 'utf8'));
  return inputs((variant) => texts.slice(variant).join('').split('\n', 5000).join('\n'), 2);
}

function pythonLibrary() {
  const script = 'import asyncio, os; print(os.path.dirname(asyncio.__file__))';
  return require('node:child_process').execFileSync('python3', ['-c', script], { encoding: 'utf8' }).trim();
}

const SOURCES = {
  typescript: () => sourceIn(path.join(ROOT, 'lib'), '.ts'),
  python: () => sourceIn(pythonLibrary(), '.py'),
};

const SLOW = { batch: 1, rounds: 1, fewestTurns: 3 };

module.exports = [
  {
    // cli-highlight takes many minutes for 5 MB, and its time grows faster than the size.
    name: 'json: a value of 250 kB',
    target: 0.1,
    ...SLOW,
    sides: {
      ttytint: drawsJson(0.25),
      'cli-highlight'() {
        const value = jsonOfSize(0.25);
        const { highlight } = require('cli-highlight');
        return (call) => highlight(JSON.stringify(value(call), null, 2), { language: 'json' });
      },
    },
  },
  {
    name: 'json: 5 MB, and a tenth of it',
    target: 12,
    ...SLOW,
    fewestTurns: 9,
    sides: { ttytint: drawsJson(5), '500 kB': drawsJson(0.5) },
  },
  ...Object.entries(SOURCES).map(([language, makeSource]) => ({
    name: `highlight: 5,000 lines of ${language}`,
    target: 0.1,
    ...SLOW,
    fewestTurns: 9,
    sides: {
      ttytint() {
        const source = makeSource();
        const { render } = require('ttytint');
        const { highlight } = require('ttytint/highlight');
        return (call) => render(highlight(source(call), { language }), 3);
      },
      'cli-highlight'() {
        const source = makeSource();
        const { highlight } = require('cli-highlight');
        return (call) => highlight(source(call), { language, ignoreIllegals: true });
      },
    },
  })),
  {
    name: 'highlight: the files that a first Python block loads',
    report: () =>
      runProgram(`require('ttytint').render(require('ttytint/highlight').highlight('if a: b', { language: 'py' }), 3);
        report(Object.keys(require.cache).flatMap((file) => file.match(/late.*/) ?? []).join(', '));`),
  },
];
