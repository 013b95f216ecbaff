/** The README's first program and the chat example, from the packed package, beside all that shares a terminal. */
const { readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const ts = require('typescript');
const { Project, ROOT } = require('../helpers/project');

const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');
const chat = ts.transpile(read('docs/examples/chat.ts'), { target: 'es2022', module: 'esnext' });
const project = new Project(
  t,
  {
    'first.js': /```js\n(.*?)```/s.exec(read('README.md'))[1],
    'chat.mjs': chat,
    'unnamed.mjs': `import { createInterface } from 'node:readline/promises';
      import { setTimeout } from 'node:timers/promises';
      import { createMarkdownStream } from 'ttytint/markdown';
      const rl = createInterface({ input: process.stdin, output: process.stdout });
      await rl.question('> ');
      const out = createMarkdownStream({ frequency: 0 });
      out.write('one two');
      while (rl.line !== 'ab') await setTimeout(5);
      await new Promise((resolve) => out.end(' three\\n\\nfour', resolve));
      console.log('got', await rl.question('next: '));
      rl.close();`,
  },
  [],
).installTarball();

/** Types each text once the output has the words before it. */
function typing(...steps) {
  let from = 0;
  return (bytes, pty) => {
    while (steps.length > 0 && bytes.includes(steps[0][0], from)) {
      const [awaited, keys] = steps.shift();
      from = bytes.indexOf(awaited, from) + awaited.length;
      pty.write(keys);
    }
  };
}

t.test('keys typed during an answer stop nothing, and are there at the next question', async (t) => {
  const onData = typing(['> ', 'hi\r'], ['one two', 'ab'], ['next: ', '\r']);
  const { screen } = await project.onTerminal('node unnamed.mjs --no-color', { onData });
  t.strictSame(screen, ['> hi', 'one two three', '', 'four', 'next: ab', 'got ab']);
});

for (const columns of [80, 40]) {
  t.test(`the chat takes the next question while it answers, on ${columns} columns`, async (t) => {
    const onData = typing(['> ', 'first\r'], ['Reading', 'sec'], ['Buffer', 'ond'], ['╯', '\r'], ['Reading', '\x04']);
    const { screen, status } = await project.onTerminal('NO_COLOR=1 node chat.mjs', { onData, columns });
    const answer = (await project.onTerminal('NO_COLOR=1 node chat.mjs why', { columns })).screen.slice(2);
    // The second question stays where the first answer had got to when it was entered.
    const answers = screen.toSpliced(screen.indexOf('> second'), 1);
    t.strictSame([status, answers], [0, ['> first', ...answer, ...answer]]);
  });
}

t.test('both run in tmux, in a CI log and before a slow reader', async (t) => {
  for (const [program, words] of [
    ['first.js', /built .*dist\/app\.js/],
    ['chat.mjs why', /Reading a file.*the text/s],
  ]) {
    t.match((await project.onTerminal(`TERM=tmux-256color TERM_PROGRAM=tmux TMUX=1 node ${program}`)).bytes, words);
    t.match(project.piped(`FORCE_COLOR=1 CI=true GITHUB_ACTIONS=true node ${program}`).stdout, words);
    t.match(project.piped(`node ${program} | { sleep 1; cat; }`), { stdout: words, status: 0 });
  }
});

t.test("a worker knows its terminal's width, and its uncaught error is traced", async (t) => {
  project.write(
    'worker.js',
    "console.log(require('ttytint').targetOf().columns);\nsetTimeout(function boom() { throw new TypeError('no'); }, 100);",
  );
  project.write(
    'main.js',
    "require('ttytint/report').showErrors(); new (require('worker_threads').Worker)('./worker.js');",
  );
  const { screen, status } = await project.onTerminal('node main.js --no-color', { columns: 40 });
  t.strictSame([status, screen[0]], [1, '40']);
  t.match(screen.join('\n'), /^40\nTypeError.*: no\n +╭─ worker\.js:2:/);
});

t.test('a start-up snapshot leaves the flags to each run', async (t) => {
  const contents = `const init = require('ttytint'); init();
    require('node:v8').startupSnapshot.setDeserializeMainFunction(() => console.log('%s', init.ansi('a').red));`;
  project.write('entry.js', contents);
  const output = { file: project.path('snap.js'), format: 'cjs' };
  await require('rolldown').build({ input: project.path('entry.js'), platform: 'node', output });
  const run = 'node --snapshot-blob snap.blob';
  const { stdout } = project.piped(`${run} --build-snapshot snap.js && ${run} -- --color && ${run} -- x`);
  t.equal(stdout, '\x1b[31ma\x1b[39m\na\n');
});
