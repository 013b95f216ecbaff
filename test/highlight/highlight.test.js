const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const t = require('tap');
const { highlight, json, registerLanguage } = require('../../lib/highlight/index.ts');
const { ansi, render, strip } = require('../../lib/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { code } = require('../../lib/report/index.ts');
const { DESCRIBE } = require('../../lib/kernel/text/mark.ts');
const { installed } = require('../helpers/project');
const { holds } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

const rows = (value) => screenOf(render(value, 1));
const everything = (kind) => ({ token: (stream) => stream.skipToEnd() ?? kind });

t.test('the text is the source, with its controls shown, and never wraps', async (t) => {
  const source = '\tif (a)  \r\n\n"😀 \x1b[2J\r" // a long comment\n';
  for (const level of [0, 3])
    t.equal(
      strip(render(highlight(source, { language: 'js' }), { level, columns: 8 })),
      source.replace('\x1b[2J\r', '\\x1b[2J\\x0d'),
    );
  t.strictSame(await rows(ansi`a ${ansi(highlight('if b', { path: 'a.py' })).italic} c`), [
    'a <fg=12 italic|if><italic| b> c',
  ]);
  t.throws(() => highlight(1), /source must be a string/);
  t.throws(() => highlight('', { language: 1 }), /language must be a string/);
});

t.test('version 0.1.0, which gives no canvas, can draw both', async (t) => {
  t.strictSame(
    [highlight('a'), json(1)].map((value) => value[DESCRIBE]().compose(String, 0)),
    ['a', '1'],
  );
});

t.test('json has a role for keys, and is the text of JSON.stringify', async (t) => {
  t.strictSame(await rows(json({ 'a":': ['b\\', -1.5, null] }, { indent: 0 })), [
    '{<fg=12 bold|"a\\":">:[<fg=2|"b\\\\">,<fg=9|-1.5>,<fg=9|null>]}',
  ]);
  const value = { list: Array(3000).fill({ at: new Date(0) }) };
  t.equal(strip(render(json(value), 3)), JSON.stringify(value, null, 2));
  t.equal(String(json([1], { indent: '\t' })), '[\n\t1\n]');
  t.throws(() => json(1n), /BigInt/);
  t.throws(() => json(undefined), /value must be something that JSON can hold/);
  for (const indent of ['x', true]) t.throws(() => json(1, { indent }), /indent must be/);
});

t.test('in a pipe json parses to the same data, and has nothing that a terminal or CI acts on', async (t) => {
  setEnvironment({ COLUMNS: '5', GITHUB_ACTIONS: 'true' });
  t.equal(render(json('\x7f\x85\u202e\x1b ##[a]'), sink()), '"\\u007f\\u0085\\u202e\\u001b ##\\u005ba]"');
  holds(
    t,
    [fc.jsonValue({ stringUnit: 'binary' })],
    (value) => JSON.stringify(JSON.parse(render(json(value), sink()))) === JSON.stringify(value),
  );
});

t.test('a registered language holds for every entry, until it is undone', async (t) => {
  const looks = () =>
    [highlight('x', { language: 'TS' }), code('x', { path: 'a.ts', numbers: false }), markdown('```ts\nx')].map(
      (value) => render(value, 1).includes('\x1b[32mx'),
    );
  t.strictSame(looks(), [false, false, false]);
  const undo = registerLanguage(['.ts', 'Other'], everything('string.special'));
  t.strictSame(looks(), [true, true, true]);
  undo();
  t.strictSame(looks(), [false, false, false]);
  t.throws(() => registerLanguage([], everything('a')), /needs a name/);
  t.throws(() => registerLanguage('a'), /grammar must be/);
});

t.test('a grammar that throws or does not advance leaves its text plain', async (t) => {
  const fail = () => JSON.parse('{');
  for (const grammar of [
    { token: fail },
    { token: () => 'string' },
    { ...everything('string'), startState: fail },
    { ...everything(null), copyState: fail },
  ]) {
    const undo = registerLanguage('bad', grammar);
    t.equal(render(highlight('a\nb', { language: 'bad' }), 3), 'a\nb');
    t.strictSame(
      require('../../lib/core/highlight/languages.ts').scannerFor({ language: 'bad' }).copy().next('').length,
      0,
    );
    undo();
  }
});

t.test("each of CodeMirror's grammars works as it is", async (t) => {
  const folder = installed('@codemirror/legacy-modes/mode');
  const sample = `<a:b> <a:c> "d" .\n* Mon Jan 5 2026 A <a@a.test>\n.\\" a\n${readFileSync(__filename, 'utf8').slice(0, 600)}\n\n# a\n-- b\n; c\n% d\n<e f="g">\n-----BEGIN A-----\nGET / HTTP/1.1\nFrom a\n+ 1\n.TH h\n! i\nName: j\nFROM k`;
  const plain = [];
  let count = 0;
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.cjs'))) {
    for (const [name, grammar] of Object.entries(require(path.join(folder, file)))) {
      if (!grammar.token) continue;
      const undo = registerLanguage(name, grammar);
      const drawn = render(highlight(sample, { language: name }), 3);
      if (strip(drawn) !== sample || drawn === sample) plain.push(name);
      undo();
      count++;
    }
  }
  t.ok(count > 100);
  t.strictSame(plain, []);
});

t.test('a capitalised method is a function, and not a type', async (t) => {
  t.strictSame(await rows(highlight('fmt.Println(a)', { language: 'go' })), ['fmt.<fg=5|Println>(a)']);
});

t.test('a command for the CI service is defused', async (t) => {
  setEnvironment({ GITHUB_ACTIONS: 'true' });
  for (const level of [0, 1])
    t.equal(strip(render(highlight('::error::x\n"##[a]"', { language: 'js' }), level)), '\\::error::x\n"##\\[a]"');
});
