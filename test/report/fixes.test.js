/** The fixes, suggestions, related places and notes of a diagnostic. */
const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { list } = require('../../lib/blocks/index.ts');
const { ansi, render } = require('../../lib/index.ts');
const { diagnostic } = require('../../lib/report/index.ts');
const { holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const draw = (data, columns = 60) => `\n${render(diagnostic({ message: 'm', ...data }), { level: 0, columns })}`;
const SOURCE = 'var a = 1;\nif (a == 2)\n  go();\n';
const DATA = {
  message: 'loose comparison',
  path: 'a.js',
  source: SOURCE,
  context: 0,
  marks: [{ line: 2, column: 7, length: 2 }],
  related: [
    { message: 'declared here', marks: [{ line: 1, column: 5 }] },
    { message: 'also here', path: 'b.js', source: 'a == b', marks: [{ start: 2, end: 4 }] },
    { message: 'and here', path: 'c.js', marks: [{ line: 9 }] },
    { message: 'no place' },
  ],
  notes: ['it converts', list(['one', 'two'])],
  fix: { edits: [{ line: 2, column: 7, length: 2, text: '===' }] },
  suggestions: [
    { message: 'drop it', edits: [{ start: 11, end: 25, text: '' }] },
    {
      message: 'explain it',
      edits: [
        { start: 0, text: '// why\n' },
        { line: 3, column: 3, length: 2, text: 'run' },
      ],
    },
  ],
};

t.test('all parts show in one gutter, and are in the JSON', async (t) => {
  t.equal(
    draw(DATA),
    `
error: loose comparison
  ╭─ a.js:2:7
2 │ if (a == 2)
  │       ^^
  related: declared here
  ╭─ a.js:1:5
1 │ var a = 1;
  │     ^
  related: also here
  ╭─ b.js:1:3
1 │ a == b
  │   ^^
  related: and here
  c.js:9
  related: no place
  note: it converts
  note:
  • one
  • two
  fix:
2 │ - if (a == 2)
2 │ + if (a === 2)
  suggestion 1: drop it
2 │ - if (a == 2)
3 │ -   go();
2 │ + go();
  suggestion 2: explain it
1 │ + // why
3 │ -   go();
4 │ +   run();`,
  );
  const json = JSON.parse(JSON.stringify(diagnostic(DATA)));
  t.strictSame(json, { ...DATA, severity: 'error', notes: ['it converts', '• one\n• two'] });
  t.match(
    draw({ source: 'a', suggestions: [{ edits: [{ start: 1, text: 'b' }] }] }),
    /suggestion:\n1 │ - a\n1 │ \+ ab$/,
  );
});

t.test('the changed words are stressed, and only the first line of a message is bold', async (t) => {
  const fix = { edits: [{ start: 0, end: 3, text: 'let' }] };
  for (const message of ['first\n  second', ansi`first\n  ${'second'}`]) {
    const rows = await screenOf(render(diagnostic({ message, source: SOURCE, fix }), 1));
    t.match(rows, ['<bold|first>', /^ {2}second$/, 'fix:', /inverse\|var>/, /inverse\|let>/]);
  }
});

t.test('edits that overlap, and other bad data, are named', async (t) => {
  const edits = [
    { start: 4, end: 8, text: '' },
    { start: 0, end: 5, text: '' },
  ];
  for (const source of [SOURCE, undefined])
    t.throws(() => draw({ source, fix: { edits } }), /^fix\.edits\[1\] and fix\.edits\[0\] overlap/);
  t.throws(() => draw({ suggestions: [{ edits: [{ text: '' }] }] }), /suggestions\[0\]\.edits\[0\] needs/);
  t.throws(() => draw({ fix: { edits: [{ start: 0 }] } }), /fix\.edits\[0\]\.text/);
  t.throws(() => draw({ related: [{ path: 'a' }] }), /related\[0\]\.message/);
  t.equal(draw({ fix: { message: 'by hand', edits: [{ line: 1, text: '' }] } }), '\nerror: m\n  fix: by hand');
  t.equal(draw({ source: 'a', fix: { edits: [] } }), '\nerror: m');
});

t.test('the rows of a fix turn the source into the fixed text', async (t) => {
  const text = textOf(['a', 'bc', '\n', 'd\n']);
  holds(t, [text, fc.array(fc.tuple(fc.nat(4), fc.nat(4), text), { maxLength: 3 })], (start, steps) => {
    const source = `${start}\n`;
    let [reached, fixed] = [0, ''];
    const edits = steps.map(([gap, length, text]) => {
      const from = Math.min(start.length, reached + gap);
      fixed += source.slice(reached, from) + text;
      reached = Math.min(start.length, from + length);
      return { start: from, end: reached, text };
    });
    const rows = [...draw({ source, fix: { edits } }, 200).matchAll(/^ *(\d+) │ ([-+]) ?(.*)$/gm)];
    const lines = source.split('\n').filter((_, at) => !rows.some((row) => row[2] === '-' && +row[1] === at + 1));
    for (const [, number, sign, line] of rows) if (sign === '+') lines.splice(number - 1, 0, line);
    assert.equal(lines.join('\n'), fixed + source.slice(reached));
  });
});

t.test('a long changed line wraps under its number, and a related place may repeat the source', async (t) => {
  const source = 'one two three four five six';
  const related = [{ message: 'again', source, marks: [{ start: 0 }] }];
  t.match(draw({ source, fix: { edits: [{ start: 0, text: '!' }] } }, 22), /1 │ - one two three \n {2}│ {3}four/);
  t.match(draw({ source, related, numbers: false }), /again\none two three four five six\n\^$/);
});
