const path = require('node:path');
const t = require('tap');
const { box } = require('../../lib/blocks/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { toHtml } = require('../../lib/html/index.ts');
const { render } = require('../../lib/index.ts');
const { annotate, diagnostic, diff } = require('../../lib/report/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, withStandardStreams } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

const DATA = {
  severity: 'warning',
  message: '%s is 100% <unused>',
  code: 'no:unused,vars',
  path: 'src/a.js',
  source: 'var ab;\nc',
  marks: [{ start: 4, end: 6, label: 'here' }],
  help: 'remove it',
  url: 'https://a.test/rule',
};

t.test('it has a heading, a location that is a link, the frame and the help', async (t) => {
  t.strictSame(String(diagnostic(DATA)).split('\n'), [
    ...['warning[no:unused,vars]: %s is 100% <unused>', '  ╭─ src/a.js:1:5', '1 │ var ab;', '  │     ^^ here', '2 │ c'],
    ...['  help: remove it', '  see: https://a.test/rule'],
  ]);
  t.match(render(diagnostic(DATA), 1), `\x1b]8;;file://${path.resolve('src/a.js')}\x1b\\src/a.js:1:5`);
  t.match(
    (await screenOf(render(diagnostic(DATA), 1))).join(),
    /^<fg=5 bold\|warning.*<fg=5 bold\|\^\^> <fg=5 bold\|here>/,
  );
  t.match(toHtml(diagnostic(DATA)), '100% &lt;unused&gt;');
});

t.test('any part but the message may be missing, and help may be a block', async (t) => {
  t.equal(String(diagnostic({ message: 'a\x1b[2J' })), 'error: a\\x1b[2J');
  t.equal(String(diagnostic({ message: 'a', path: '<stdin>', source: 'x' })), 'error: a\n  <stdin>');
  t.equal(
    String(diagnostic({ message: 'a', path: 'b', marks: [{ line: 2, label: 'c' }], help: diff('x', 'y') })),
    'error: a\n  b:2\n  c\n  help:\n  1   │ - x\n    1 │ + y',
  );
  for (const bad of [{ message: undefined }, { severity: 'fatal' }, { url: 1 }, { hlep: 'a' }])
    t.throws(() => diagnostic({ message: 'a', ...bad }), { message: new RegExp(Object.keys(bad)[0]) });
});

t.test('JSON.stringify gives its data', async (t) => {
  t.strictSame(JSON.parse(JSON.stringify([diagnostic(DATA), diagnostic(DATA).dim])), [DATA, DATA]);
});

t.test("annotate writes GitHub's annotation there, and nothing elsewhere", async (t) => {
  const out = sink();
  const annotated = (value) => withStandardStreams(out, sink(), () => [annotate(value), out.take()][1]);
  t.equal(annotated(diagnostic(DATA)), '');
  setEnvironment({ GITHUB_ACTIONS: 'true' });
  delete process.env.GITHUB_WORKSPACE;
  t.equal(
    annotated(diagnostic(DATA)),
    '::warning title=no%3Aunused%2Cvars,file=src/a.js,line=1,endLine=1,col=5,endColumn=6::%25s is 100%25 <unused>%0Aremove it%0Ahttps://a.test/rule\n',
  );
  t.equal(annotated({ severity: 'info', message: 'a\r\n::error::b' }), '::notice::a%0D%0A::error::b\n');
  t.equal(
    annotated({ message: 'a', path: 'b', marks: [{ line: 2, column: 3, length: 4 }] }),
    '::error file=b,line=2,endLine=2,col=3,endColumn=6::a\n',
  );
  process.env.GITHUB_WORKSPACE = path.resolve('..');
  const marks = [{ line: 1, column: 2, endLine: 3, endColumn: 1 }];
  t.equal(
    annotated({ message: 'a', path: 'b', marks }),
    `::error file=${path.basename(path.resolve())}/b,line=1,endLine=3::a\n`,
  );
});

t.test("ESLint's messages pass as they come", async (t) => {
  const shown = (mark) =>
    String(diagnostic({ message: 'm', path: 'a', source: 'ab\ncd', code: null, url: null, context: 0, marks: [mark] }));
  for (const mark of [{ line: 0, column: 0 }, { line: undefined }, { ruleId: null, fatal: false, message: 'ignored' }])
    t.equal(shown(mark), 'error: m\n  a');
  for (const endColumn of [undefined, null, Number.NaN])
    t.equal(shown({ line: 1, column: 2, endLine: 1, endColumn }), 'error: m\n  ╭─ a:1:2\n1 │ ab\n  │  ^');
  t.match(shown({ ruleId: null, severity: 2, line: 2, column: 0 }), '╭─ a:2:1');
});

t.test('a long path or URL stays whole at the top level, and is one link inside a box', async (t) => {
  const [file, url] = [`my files/${'deep/'.repeat(9)}a.js`, `https://a.test/${'rule/'.repeat(9)}x`];
  const value = diagnostic({
    message: `cannot read '/${'very/'.repeat(9)}long' now`,
    path: file,
    source: 'a',
    marks: [{ line: 1 }],
    url,
  });
  t.strictSame(render(value, { level: 0, columns: 30 }).split('\n'), [
    ...[
      'error: cannot read',
      `'/${'very/'.repeat(9)}long'`,
      'now',
      `  ╭─ ${file}:1`,
      '1 │ a',
      '  │ ^',
      `  see: ${url}`,
    ],
  ]);
  const rows = render(box(value), { level: 1, columns: 30 }).split('\n');
  t.ok(rows.every((row) => width(row) <= 30));
  for (const address of [url, 'deep/a.js']) {
    const links = rows.flatMap((row) => row.match(/\x1b\]8;[^\x1b]*/g)?.filter((link) => link.endsWith(address)) ?? []);
    t.match([links.length > 1, [...new Set(links)]], [true, { length: 1, 0: /8;id=/ }]);
  }
  t.match(render(diagnostic({ message: 'a', path: url }), 1), `]8;;${url}`);
});

t.test('annotate takes a file: URL, and writes no codes in its title', async (t) => {
  setEnvironment({ GITHUB_ACTIONS: 'true' });
  process.env.GITHUB_WORKSPACE = '/repo';
  const out = sink();
  withStandardStreams(out, sink(), () =>
    annotate({ message: 'a', code: '\x1b[31mE1\x1b[39m', path: 'file:///repo/a%20b.js', marks: [{ line: 0 }] }),
  );
  t.equal(out.take(), '::error title=E1,file=a b.js::a\n');
});

t.test('an annotation keeps the whole path of a file outside the workspace', async (t) => {
  setEnvironment({ GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '/nowhere/else' });
  const out = sink();
  withStandardStreams(out, sink(), () => annotate({ message: 'm', path: '/src/a.js' }));
  t.equal(out.take(), '::error file=/src/a.js::m\n');
});
