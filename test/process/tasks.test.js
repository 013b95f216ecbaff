const fc = require('fast-check');
const t = require('tap');
const { Project } = require('../helpers/project');
const { seeded } = require('../helpers/property');
const { steady } = require('../helpers/screen');
const { SCENES, checkEachShowsOnce, play } = require('../helpers/task-steps');

const project = new Project(t);

function onTerminal(body, options, command = 'node app.js --no-color') {
  project.write(
    'app.js',
    `require('ttytint')(); const { createStatus, createTasks } = require('ttytint/status'); const tasks = createTasks();
    (async () => { ${body} })();`,
  );
  return project.onTerminal(command, options);
}

t.test('on a pty, through task steps, log lines and resizes, each line shows exactly once', async (t) => {
  for (const scene of fc.sample(SCENES, seeded(8))) {
    let resizes = 0;
    const { bytes } = await onTerminal(
      `const resize = (columns, rows) => columns === process.stderr.columns && rows === process.stderr.rows || new Promise((resolve) => {
        require('fs').writeSync(1, '\\x1b]9;' + columns + ';' + rows + '\\x07');
        for (let size = []; size[0] !== columns || size[1] !== rows; ) process.stderr._handle.getWindowSize(size);
        const alive = setTimeout(() => {}, 60_000);
        process.stderr.once('resize', () => resolve(clearTimeout(alive)));
      });
      await (${play})(${JSON.stringify(scene)}, createTasks({ frequency: ${scene.start ? 0 : 100} }), console.log, resize);`,
      {
        onData(sofar, pty) {
          const asked = [...sofar.matchAll(/\x1b\]9;(\d+);(\d+)\x07/g)];
          if (asked.length > resizes) pty.resize(...asked[resizes++].slice(1).map(Number));
        },
      },
    );
    await t.resolves(checkEachShowsOnce(bytes));
  }
});

t.test('tasks show before synchronous work, keep no process alive, and stay after a crash', async (t) => {
  const start = "tasks.add('a'); tasks.add('b');";
  for (const ending of ['', 'process.exit()', "process.kill(process.pid, 'SIGKILL')"]) {
    const { screen, bytes } = await onTerminal(
      start + ending,
      {},
      `node app.js --no-color & wait 2>/dev/null; echo prompt`,
    );
    t.strictSame(
      steady(screen).map((row) => row.trim()),
      ['* a', '* b', 'prompt'],
      ending,
    );
    t.notMatch(bytes, '?25l');
  }
  const { screen } = await onTerminal(`${start} throw new Error('boom')`);
  t.strictSame([steady(screen).slice(0, 2), screen.includes('Error: boom')], [['* a', '* b'], true]);
});

t.test('a child has the terminal during a pause', async (t) => {
  const { screen } = await onTerminal(`const task = tasks.add('a'); tasks.add('b');
    tasks.pause(() => require('child_process').execSync('printf "one\\\\ntwo"', { stdio: 'inherit' })); task.done();`);
  t.strictSame(steady(screen), ['one', 'two', '✔ a  time', '* b']);
});

t.test('what the user types is never erased, and Enter leaves no stale row', async (t) => {
  const answers = { 'First? ': 'one\r', 'Second? ': 'two\r' };
  const { screen } = await onTerminal(
    `const readline = require('readline/promises').createInterface(process.stdin, process.stdout);
    const asked = readline.question('First? '), status = createStatus({ frequency: 0 });
    const timer = setInterval(() => status.update('working'), 1);
    status.update('working');
    await asked; await readline.question('Second? ');
    clearInterval(timer); readline.close(); status.done('done');`,
    {
      onData(sofar, pty) {
        for (const [question, answer] of Object.entries(answers)) {
          if (sofar.includes(question) && delete answers[question]) pty.write(answer);
        }
      },
    },
  );
  t.strictSame(screen, ['First? one', 'Second? two', 'done']);
});
