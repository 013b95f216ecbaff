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

function repository(t, files) {
  const project = new Project(t, files, []);
  const git = (command) => project.piped(`git -c user.name=a -c user.email=a@a.test ${command}`).stdout;
  for (const command of ['init -q -b main', 'add .', 'commit -qm a']) git(command);
  return { project, git };
}

t.test('counts that fit are trusted, so what follows a hunk is no change', async (t) => {
  const hunk = '@@ -1,2 +1,2 @@\n a\n-b\n+c\n';
  for (const after of ['- Renamed b to c', '+ Tests pass', '---']) t.equal(lines(hunk + after).at(-1), after);
  t.equal(lines(`${hunk}- d\n@@ -9 +9 @@\n-e\n+f`)[3], '3   │ -  d', 'before another hunk it is one');
  t.strictSame(lines('@@ -1,2 +1,2 @@\n-a\n+b\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n c').slice(3), ['x', '1 1 │   c']);

  const { project, git } = repository(t, { 'f.sql': '-- a/b\nkeep\nold\n' });
  project.write('f.sql', '++ a/b\nkeep\nnew\n');
  t.strictSame(lines(git('diff -U0')).slice(0, 3), ['f.sql', '1   │ - -- a/b', '  1 │ + ++ a/b']);
});

t.test('a conflict is drawn with its two columns of marks', async (t) => {
  const { project, git } = repository(t, { 'f.js': 'a\nb\nc\n' });
  const commit = (text) => [project.write('f.js', text), git('commit -qam b')];
  git('switch -qc other');
  commit('a\ntheirs\nc\n');
  git('switch -q main');
  commit('a\nours\nc\n');
  git('merge other');
  const conflict = ['1 1 │    a', '  2 │ ++ <<<<<<< HEAD', '2 3 │  + ours', '  4 │ ++ =======', '  5 │ +  theirs'];
  t.strictSame(lines(git('diff')).slice(0, 6), ['f.js (merge)', ...conflict]);
  project.write('f.js', 'a\nif\nc\n');
  project.piped('chmod +x f.js');
  const resolved = [
    'f.js (merge, mode 100644,100644 to 100755)',
    '1 1 │    a',
    '2   │ -  ours',
    '    │  - theirs',
    '  2 │ ++ if',
    '3 3 │    c',
  ];
  t.strictSame(lines(git('diff --color')), resolved);
  t.equal(marked(patch(git('diff')))[4], '{green ++ if}');
  t.match(marked(patch(git('diff')), { background: 'dark' })[4], '{blueBright.bg.#12361c if}');
  t.strictSame(lines('@@@ -1 -1 +1,5 @@@\n  a'), ['@@@ -1 -1 +1,5 @@@', '  a']);
});

t.test('a diff of words shows as it was written, with its own colours', async (t) => {
  for (const indent of ['', '  ']) {
    const { project, git } = repository(t, { f: `${indent}let a = 1;\n${indent}- two\n` });
    project.write('f', `${indent}let a = 3;\n${indent}- two\n`);
    for (const option of ['--word-diff', '--word-diff=porcelain'])
      t.equal(render(patch(git(`diff ${option}`)), 0), git(`diff ${option}`).trimEnd(), option);
    t.match(marked(patch(git('diff --color-words'))).join('\n'), /let a = \{red 1;\}\{green 3;\}\n *- two$/);
  }
  t.equal(lines('\x1b[36m@@ -1,5 +1,5 @@\x1b[m\n\x1b[31m-a\x1b[m')[0], '1   │ - a', 'one that is only cut short');
});

t.test('paths are right with any prefixes', async (t) => {
  const { project, git } = repository(t, { 'a/x/f.js': '1\n', 'my pic': '\0a', 'é.js': '1\n' });
  for (const name of ['a/x/f.js', 'my pic', 'é.js']) project.write(name, name === 'my pic' ? '\0b' : '2\n');
  for (const command of ['diff', 'diff --no-prefix', '-c diff.mnemonicPrefix=true diff HEAD'])
    t.strictSame(
      lines(git(command)).filter((line) => /^[^ 1]/.test(line)),
      ['a/x/f.js', 'my pic (binary)', 'é.js'],
      command,
    );
  t.equal(lines('diff --git a/b "b/c"')[0], 'b → c');
});

t.test('svn and diff -N label new and deleted files', async (t) => {
  const heading = (from, to) => lines(`--- f\t${from}\n+++ f\t${to}\n@@ -1 +1 @@\n a`)[0];
  t.equal(heading('(nonexistent)', '(working copy)'), 'f (new)');
  t.equal(heading('(revision 7)', '(nonexistent)'), 'f (deleted)');
  t.equal(heading('1970-01-01 00:00:00', '2026-01-01 00:00:00'), 'f (new)');
});

t.test('a patch that was saved with CRLF draws as it does with LF', async (t) => {
  const text = '--- a/f\n+++ b/f\n@@ -1 +1,2 @@\n a\n+b\n';
  t.strictSame(lines(text.replaceAll('\n', '\r\n')), lines(text));
  t.match(lines(text.replace('+b\n', '+b\r\n')).at(-1), 'b␍');
});

t.test('diff and patch take a highlighter, and patch a language', async (t) => {
  const highlight = t.captureFn((source) => `\x1b[35m${source}`);
  const text = '--- a/f.py\n+++ b/f.py\n@@ -1 +1,2 @@\n if\n+b\n@@ -5,0 +6 @@\n+c';
  t.equal(marked(patch(text, { highlight }))[1], '{magenta if}');
  t.equal(marked(diff('if\n', 'if\nb\n', { highlight }))[0], '{magenta if}');
  t.strictSame(highlight.args().slice(0, 2), [
    ['if', 'py'],
    ['if\nb', 'py'],
  ]);
  t.equal(marked(patch(text, { highlight: () => undefined }))[1], '{blueBright if}');
  t.equal(marked(patch('@@ -1 +1 @@\n if', { language: 'js' }))[0], '{blueBright if}');
  t.throws(() => patch(text, { highlight: true }), /highlight must be a function/);
  t.strictSame([text, text].map(patch).map(String), Array(2).fill(String(patch(text))));
});

t.test('counts that are too low for one side lose no line, and a header with no paths no note', async (t) => {
  t.strictSame(lines('@@ -1 +1 @@\n-a\n-b\n+c'), ['1   │ - a', '2   │ - b', '  1 │ + c']);
  t.strictSame(lines('diff --git x y z\nold mode 1\nnew mode 2'), [' (mode 1 to 2)']);
});
