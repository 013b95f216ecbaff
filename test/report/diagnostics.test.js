const t = require('tap');
const { render } = require('../../lib/index.ts');
const { diagnostic, diagnostics } = require('../../lib/report/index.ts');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const FOUND = [
  { message: 'x is unused', code: 'no-unused', severity: 'warning', path: 'a.js', marks: [{ line: 3, column: 17 }] },
  diagnostic({ message: 'bad\n  because', path: 'b.js', source: 'é\nb', unit: 'bytes', marks: [{ start: 3 }] }),
  { message: 'missing', code: 7, path: 'a.js', marks: [{ line: 120, column: 1 }] },
  { message: 'no config', severity: 'info' },
];
const draw = (list, format, columns = 60) => `\n${render(diagnostics(list, { format }), { level: 0, columns })}`;

t.test('full draws each one, and then the counts', async (t) => {
  const each = FOUND.map((found) => String(found.toJSON ? found : diagnostic(found)));
  t.equal(String(diagnostics(FOUND)), [...each, '2 errors, 1 warning, 1 info'].join('\n\n'));
});

t.test('compact groups by file and aligns, and wraps a message in its own column', async (t) => {
  t.equal(
    draw(FOUND, 'compact'),
    `
a.js
    3:17  warning  x is unused  no-unused
  120:1   error    missing      7

b.js
  2:1  error  bad because

  info  no config

2 errors, 1 warning, 1 info`,
  );
  const long = { message: 'one two three four five six seven', code: 'rule', marks: [{ line: 1 }] };
  t.equal(draw([long], 'compact', 34), '\n  1  error  one two three four\n            five six seven  rule\n\n1 error');
});

t.test('line is what a problem matcher reads, however narrow the target', async (t) => {
  t.equal(
    draw(FOUND, 'line', 30),
    `
a.js:3:17: warning: x is unused
b.js:2:1: error: bad because
a.js:120:1: error: missing
info: no config
2 errors, 1 warning, 1 info`,
  );
  t.match(draw([{ message: 'm', path: 'a.js' }], 'line'), 'a.js:1:1: error: m');
});

t.test('an empty list draws nothing, and a bad format is named', async (t) => {
  for (const format of ['full', 'compact', 'line']) t.equal(draw([], format), '\n');
  t.throws(() => diagnostics([], { format: 'stylish' }), /format must be/);
});

t.test('each file is highlighted once, in whatever order its diagnostics come', async (t) => {
  const highlight = t.captureFn((source) => source);
  const list = Array.from({ length: 60 }, (_, index) => {
    return { message: 'm', path: `${index % 6}.x`, source: `a${index % 6}`, marks: [{ start: 0 }], highlight };
  });
  render(diagnostics(list), 1);
  t.equal(highlight.calls.length, 6);
});
