const path = require('node:path');
const t = require('tap');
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
  t.match((await screenOf(render(diagnostic(DATA), 1))).join(), /^<fg=5 bold\|warning.*<fg=5\|\^\^> <fg=5\|here>/);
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
