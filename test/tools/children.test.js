/** Steps with real children, on a pty, in a pipe and as CI. */
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');
const { steady } = require('../helpers/screen');

const project = new Project(t, {
  'bad.ts': 'export const count: number = "one";\n',
  'a.test.js': "require('node:test')('adds', () => {});\n",
  'run.mjs': `import { spawn } from 'node:child_process';
    import { childEnv, createTasks } from 'ttytint/status';
    const tasks = createTasks();
    const step = (task, label, [command, ...args], options) => task.run(label, (own) => own.follow(spawn(command, args, { env: childEnv() }), options));
    await tasks.run('shop', (task) => Promise.allSettled([
      step(task, 'types', ['node', '${ROOT}/node_modules/typescript/bin/tsc', '--noEmit', '--lib', 'es5', 'bad.ts']),
      step(task, 'clone', ['git', 'clone', '--progress', '--no-local', 'origin', 'copy'], { keep: 'always' }),
      step(task, 'test', ['node', '--test', 'a.test.js']),
    ]));`,
});
project.piped(
  'git init -q origin && cd origin && touch {1..50} && seq 99 | split -l 1 && git add . && git -c user.name=a -c user.email=a@h commit -qm a',
);
const RUN = 'rm -rf copy; node run.mjs';

function checkTree(t, rows) {
  t.strictSame(
    steady(rows)
      .filter((row) => /^ *[✔✖▲]/.test(row))
      .map((row) => row.split('  time')[0]),
    ['▲ shop', '  ✖ types', '  ✔ clone', '  ✔ test'],
  );
  t.equal(rows.filter((row) => row.includes('Receiving objects')).length, 1, 'the bar of git has settled');
}

t.test('on a terminal of 80 and of 40 columns, tsc colours as we do', async (t) => {
  for (const columns of [80, 40]) checkTree(t, (await project.onTerminal(`${RUN} --no-color`, { columns })).screen);
  t.match((await project.onTerminal(RUN)).screen.join('\n'), /<fg=9\|error>/);
});

t.test('in a pipe, and as GitHub Actions', async (t) => {
  const { stderr } = project.piped(RUN);
  checkTree(t, stderr.split('\n'));
  t.match(stderr, /^[^\x1b\r]*│ bad\.ts\(1,14\): error TS2322[^\x1b\r]*$/);
  t.match(
    project.piped(`export CI=true GITHUB_ACTIONS=true; ${RUN}`).stderr,
    /\n {2}✖ types .*TS2322.*\n::group:: {2}✔ clone .*\n::endgroup::\n {2}✔ test/s,
  );
});

t.test('after a crash, a full pipe still gets the unfinished tree with all its output', async (t) => {
  project.write(
    'crash.js',
    `require('ttytint/status').createTasks().add('a').output().write(('x'.repeat(200) + '\\n').repeat(900)); throw new Error('boom');`,
  );
  t.equal(project.piped('node crash.js 2>&1 | { sleep 0.5; grep -c "│ x"; }').stdout, '900\n');
});
