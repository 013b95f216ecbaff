/** The programs of docs/examples, in each place where they would run. */
const t = require('tap');
const { PROGRAMS, programProject } = require('../helpers/programs');
const { installed } = require('../helpers/project');
const { emulate } = require('../helpers/screen');
const { compile, problemsOf } = require('../helpers/types');

const project = programProject(t);

/** Each command, with its status and words that must show in that order, however they are wrapped. */
const RUNS = {
  'node monorepo.mjs': [
    1,
    /✖ web .* ✖ test .* running 2\/2 │ FAIL .* not (│ )?20 .*│ web │ failed │.*1 failed.* web: FAIL /,
  ],
  'node scaffold.mjs shop': [0, /✔ create shop .* ○ install .* └── package\.json .*Next steps.* 3\. npm start/],
  'node chat.mjs "How do I read a file?"': [
    0,
    /^> How do I .* Reading a file Use .* await readFile.* 1\. Name .* 2\. Use .* │ the text │ ╰[─┴]+╯$/,
  ],
  'node pods.mjs get': [0, /^NAME STATUS .*x2kqp Running .* CrashLoopBackOff .* cache-0 Pending/],
  'node pods.mjs get --watch': [0, /^NAME STATUS .* CrashLoopBackOff .* cache-0 Pending .*cache-0 Running/],
  'node pods.mjs describe worker': [0, /^╭─ worker-5c6d7f9b4-m8zrt .* CrashLoopBackOff .* 10\.244\.2\.9 /],
  'node scaffold.mjs --help': [0, /^Usage: create-shop .* --template DIR the folder/],
  'node lint.mjs src/*.js': [
    1,
    /^error\[eqeqeq\].* src\/cart\.js:4:19 .*\^\^ use === .* \+ if .* warning\[no-var\].* total 1 1$/,
  ],
  'node --test --test-reporter ./test-reporter.mjs cart.test.mjs': [
    1,
    /^✖ cart\.test\.mjs .*✖ cart .*✔ adds .*✖ total .*✖ sums .*○ rounds .*- 30 .*\+ 20 .*1 failed, 1 passed, 1 skipped$/,
  ],
};

const words = (text) => text.trim().replace(/\s+/g, ' ');

async function onScreen(command, columns) {
  const { bytes, status } = await project.onTerminal(command, { columns });
  const { active } = (await emulate(bytes, { columns })).buffer;
  const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row));
  const text = rows.map((row) => row.translateToString(true)).join('\n');
  return { status, text: words(text), isClean: !/[⠀-⣿]/.test(text), bytes };
}

t.test('they are strict TypeScript of under 100 lines', async (t) => {
  const options = { skipLibCheck: true, types: ['node'], typeRoots: [installed('@types')] };
  t.strictSame(
    problemsOf(
      compile(
        project,
        // The types of ESLint are installed only for test/tools.
        PROGRAMS.filter((name) => name !== 'eslint-formatter').map((name) => `${name}.mts`),
        options,
      ),
    ),
    [],
  );
  for (const name of PROGRAMS) t.ok(project.read(`${name}.mts`).split('\n').length < 100, name);
});

for (const [command, [status, text]] of Object.entries(RUNS)) {
  t.test(command, async (t) => {
    for (const [columns, colors] of [
      [80, '0;15'],
      [40, '15;0'],
    ])
      t.match(
        await onScreen(`COLORFGBG='${colors}' ${command}`, columns),
        { status, text, isClean: true },
        `${columns} columns`,
      );
    t.match(await onScreen(`${command} | tee log`, 80), { status, text, isClean: true }, 'through tee');
    t.equal(project.piped(`${command} >log 2>&1`).status, status);
    t.match(words(project.read('log')), text, 'in a file');
    t.notMatch(project.read('log'), /[\x1b\r]/);
    t.match(
      words(project.piped(`export CI=true GITHUB_ACTIONS=true; ${command} 2>&1`).stdout),
      text,
      'as GitHub Actions',
    );
  });
}

t.test('the scaffolder asks while a task runs', async (t) => {
  let isAnswered = false;
  const { screen } = await project.onTerminal('LANG=C.UTF-8 NO_COLOR=1 node scaffold.mjs', {
    onData(bytes, pty) {
      if (!isAnswered && (isAnswered = bytes.includes('Project name?'))) pty.write('demo\r');
    },
  });
  t.match(screen, ['│', '◇  Project name?', '│  demo', '✔ read the template', '✔ create demo']);
});

t.test('the linter gives JSON and annotations, and its brand colour reads on white', async (t) => {
  t.match(JSON.parse(project.piped('node lint.mjs --json src/cart.js').stdout), [
    { code: 'eqeqeq', fix: { edits: [{ text: '===' }] } },
    { severity: 'warning' },
  ]);
  t.match(
    project.piped('GITHUB_ACTIONS=true node lint.mjs src/cart.js').stdout,
    '\n::error title=eqeqeq,file=src/cart.js,line=4,endLine=4,col=19,endColumn=20::',
  );
  const brand = (theme) =>
    /38;2;([\d;]+)m/.exec(project.piped(`CLITHEME=${theme} node lint.mjs src/cart.js --color=16m`).stdout)[1];
  t.strictSame([brand('dark'), brand('light')], ['255;215;95', '138;116;51']);
});

t.test('the pods tool and the chat client can be tested as the manual says', async (t) => {
  project.write(
    'own.test.mjs',
    `import assert from 'node:assert/strict';
    import { test } from 'node:test';
    import { keys, run } from 'ttytint/testing';
    import { main } from './pods.mjs';

    test('help is coloured, and breaks no word', async () => {
      const { stdout, exitCode } = await run(main, { args: ['--help'], stdout: { columns: 60 } });
      const piped = await run(main, { args: ['--help'] });
      assert.match(stdout.markup(), /^{bold Usage:}/);
      assert.deepEqual([exitCode, stdout.text().split(/\\s+/)], [0, piped.stdout.text().split(/\\s+/)]);
    });
    test('JSON, and a failure', async () => {
      assert.equal(JSON.parse((await run(main, { args: ['get', '--json'] })).stdout.output).length, 3);
      const { stderr, exitCode } = await run(main, { args: ['describe', 'x'] });
      assert.deepEqual([stderr.text(), exitCode], ['error: no pod is named x', 1]);
    });
    test('a conversation', async (t) => {
      const terminal = (await import('ttytint/testing')).createTerminal();
      async function interact({ type }) {
        await terminal.waitFor('> ');
        type('How?' + keys.enter);
        await terminal.waitFor('thinking');
        type('next');
        await terminal.waitFor(/╯\\n> next$/);
        type(keys.ctrlC);
      }
      const options = { stdout: terminal, stderr: terminal, interact, signal: t.signal };
      const { exitCode, error } = await run(() => import('./chat.mjs'), options);
      assert.deepEqual([exitCode, error], [0, undefined]);
      assert.match(terminal.text(), /^> How\\?\\n● Reading a file\\n/);
    });`,
  );
  t.match(project.piped('node --test own.test.mjs'), { status: 0, stdout: 'pass 3' });
});
