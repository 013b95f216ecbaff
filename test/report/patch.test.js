const { execFileSync } = require('node:child_process');
const t = require('tap');
const { render } = require('../../lib/index.ts');
const { diff, patch } = require('../../lib/report/index.ts');
const { toHtml } = require('../../lib/html/index.ts');
const { toSvg } = require('../../lib/svg/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { Project } = require('../helpers/project');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (text, more) => render(patch(text), { level: 0, ...more }).split('\n');

function marked(value, options) {
  const terminal = createTerminal(options);
  terminal.write(render(value, terminal));
  return terminal
    .markup()
    .split('\n')
    .map((row) => row.replace(/^\{dim [^│]*│\} +|^ *\{dim [^│]*│\} +/, ''));
}

t.test('a diff has syntax colours, on a faint background where the screen is known', async (t) => {
  const shown = diff('"""a\nb"""\nif x or 1', '"""a\nb"""\nif x or 2', { language: 'py', context: 1 });
  t.strictSame(marked(shown, { background: 'dark' }), [
    '{green b"""}',
    '{red.bg.#42161a -}{bg.#42161a  }{blueBright.bg.#42161a if}{bg.#42161a  x }{blueBright.bg.#42161a or}{bg.#42161a  }{bg.#7d242b 1}',
    '{green.bg.#12361c +}{bg.#12361c  }{blueBright.bg.#12361c if}{bg.#12361c  x }{blueBright.bg.#12361c or}{bg.#12361c  }{bg.#1c6332 2}',
  ]);
  for (const options of [{}, { background: 'dark', level: 1 }])
    t.strictSame(marked(shown, options), [
      '{green b"""}',
      '{red - if x or} {red.inverse 1}',
      '{green + if x or} {green.inverse 2}',
    ]);
  t.match(toSvg(shown, { background: 'light' }), '#dafbe1');
  t.notMatch(toHtml(shown), 'background-color:rgb(18');
  t.throws(() => diff('a', 'b', { path: 1 }), /path must be a string/);
});

t.test('what git writes: several files, renames, modes, binaries and a missing line break', async (t) => {
  const numbers = Array.from({ length: 20 }, (_, line) => `line ${line + 1}\n`).join('');
  const project = new Project(t, {
    'a b.js': numbers,
    'old.txt': 'same\n',
    gone: 'x\n',
    'é"': 'a\nb',
    run: '',
    bin: '\0a',
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@a.test', ...args], {
      cwd: project.folder,
      encoding: 'utf8',
    });
  for (const command of ['init -q', 'add -- . :!node_modules', 'commit -qm a', 'mv old.txt new.txt', 'rm -q gone'])
    git(...command.split(' '));
  for (const [name, text] of Object.entries({
    'a b.js': numbers.replace('2\n', 'two\n').replace('19', '0'),
    'é"': 'c\nb',
    bin: '\0b',
    made: 'y',
  }))
    project.write(name, text);
  project.piped('chmod +x run; git add made');
  const expected = [
    ...[
      'a b.js',
      ' 1  1 │   line 1',
      ' 2    │ - line 2',
      '    2 │ + line two',
      ' 3  3 │   line 3',
      '      ┆   line 17',
      '18 18 │   line 18',
      '19    │ - line 19',
      '   19 │ + line 0',
      '20 20 │   line 20',
    ],
    ...[
      '',
      'bin (binary)',
      '',
      'gone (deleted)',
      '1   │ - x',
      '',
      'made (new)',
      '  1 │ + y',
      '    │   \\ no line break at the end',
    ],
    ...[
      '',
      'old.txt → new.txt (renamed)',
      '',
      'run (mode 100644 to 100755)',
      '',
      'é"',
      '1   │ - a',
      '  1 │ + c',
      '2 2 │   b',
      '    │   \\ no line break at the end',
    ],
  ];
  for (const option of ['--no-color', '--color', '--binary'])
    t.strictSame(lines(git('diff', '-U1', option, 'HEAD')), expected, option);
});

t.test('what models and diff -u write loses no line', async (t) => {
  t.strictSame(
    lines('Here:\n--- x\t2026\n+++ "y\\tz"\n@@ -1,1 +1,1 @@\n-a\n+b\n+c\n d\n@@ -8,9 +9,9 @@\n e\n\n--- f\n\nDone.\n', {
      unicode: false,
    }),
    [
      ...[
        'Here:',
        'x -> y  z',
        ' 1    | - a',
        '    1 | + b',
        '    2 | + c',
        ' 2  3 |   d',
        '      :',
        ' 8  9 |   e',
        ' 9 10 |',
        '10    | - -- f',
        '',
        'Done.',
      ],
    ],
  );
  t.strictSame(lines('@@ ... @@\n\\ x\n'), ['@@ ... @@', '\\ x']);
  t.strictSame(lines('@@\n-a\n+b\n@@ @@\n c'), ['- a', '+ b', '┆', '  c']);
  t.strictSame(lines('--- a/a\r\n+++ /dev/null\r\n@@ -1,2 +0,0 @@\r\n-a\n-b\n-- \n2.39'), [
    'a (deleted)',
    '1   │ - a',
    '2   │ - b',
    '-- ',
    '2.39',
  ]);
  t.strictSame(lines('--- /dev/null\n+++ b/a\n@@ -0,0 +1 @@\n+a\n\n- a point'), [
    'a (new)',
    '  1 │ + a',
    '',
    '- a point',
  ]);
  t.strictSame(lines('diff --git a/a b c b/d e\ncopy from a b c\ncopy to d e\ndiff --git ?\nnew file mode 1'), [
    'a b c → d e (copied)',
    '',
    ' (new)',
  ]);
  t.strictSame([lines(''), lines('no\x1b[2J diff')], [[''], ['no\\x1b[2J diff']]);
});

t.test("a file's head may be the last thing in the text", async (t) => {
  t.strictSame(lines('diff --git a/a b/a\nnew file mode 100644'), ['a (new)']);
});

t.test('an empty line is context only while the hunk promises more', async (t) => {
  const tail = (counts, rest) => lines(`--- a/a\n+++ b/a\n@@ ${counts} @@\n-a\n+b\n\n${rest}`).at(-1);
  t.strictSame(
    [tail('-1,9 +1,9', ' c'), tail('-1,9 +1,9', '\nDone.'), tail('-1 +1', 'Done.')],
    ['3 3 │   c', 'Done.', 'Done.'],
  );
});
