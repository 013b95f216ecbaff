/** Holds the manual's list of the changes that last only as long as some work against a real process on a terminal. */
const { readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { wordsFor } = require('../helpers/change-words');
const { Project, ROOT } = require('../helpers/project');

/** The manual's word for each kind of change. */
const WORDS = {
  'the console': /^console |^globalThis console$/,
  'the standard streams': /^process std(in|out|err)$/,
  'arguments and variables': /^env$/,
  'async hook': /^async hooks$/,
  'raw mode': /^terminal mode$/,
  'uncaught errors': /^process _fatalException$/,
  '`write`': /^std... write$/,
  '`emit`': /^std... emit$/,
  '`resize`': /^std....on resize$/,
  '`process.exit`': /^process exit$/,
  '`process.kill`': /^process kill$/,
  '`process.emit`': /^process emit$/,
  SIGCONT: /^process.on SIGCONT$/,
  SIGINT: /^process.on SIGINT$/,
  SIGTERM: /^process.on SIGTERM$/,
  SIGHUP: /^process.on SIGHUP$/,
  '`exit`': /^process.on exit$/,
  '`beforeExit`': /^process.on beforeExit$/,
  '`newListener`': /^process.on newListener$/,
  '`uncaughtExceptionMonitor`': /^process.on uncaughtExceptionMonitor$/,
  '`unhandledRejection`': /^process.on unhandledRejection$/,
};
/** The manual gives these among the changes that stay. */
const LASTING = /^globalThis Symbol\(ttytint\.|errorMonitor\)$/;

const MANUAL = readFileSync(path.join(ROOT, 'docs/safety.md'), 'utf8');
const TABLE = /^\| while \|.*\n.*\n((?:\|.*\n)+)/m.exec(MANUAL)[1];
const ROWS = Object.fromEntries([...TABLE.matchAll(/^\| (.*?) \| (.*?) \|/gm)].map(([, when, what]) => [when, what]));

/** A display wraps more when readline is in use. A new watch leaves out the changes that readline itself makes. */
const showStatus = (options) => `
  const rl = openReadline(), sinceReadline = watch();
  const status = require('ttytint/status').createStatus(${options});
  status.update('a');
  await turns();
  during.push(...sinceReadline());
  status.done();
  rl.close();
  console.log('closed')`;
/** A finished step is held until its task ends. The tasks go to a file, where a display changes nothing else. */
const holdStep = (options) => `
  const stream = require('node:fs').createWriteStream('tasks.log');
  await require('ttytint/status').createTasks({ stream, ...${options} }).run('task', async (task) => {
    await task.run('step', () => {});
    await turns();
    look();
    const timer = setTimeout(() => {}, 60_000);
    await new Promise((resolve) => {
      process.once('SIGTERM', () => resolve(look()));
      process.kill(process.pid, 'SIGTERM');
    });
    clearTimeout(timer);
  })`;

/** The work of each row, as the body of an async function. It calls `look` where the changes are in force. */
const WORK = {
  'a display is at work on a terminal or in CI': showStatus('{}'),
  'text is held that a signal would lose': holdStep('{}'),
  '`pause(work, { hold: true })` runs': "require('ttytint/status').createTasks().pause(look, { hold: true })",
  '`showErrors` is on': "const stop = require('ttytint/report').showErrors(); look(); stop()",
  '`detectBackground` waits': `
    const answer = require('ttytint/theme').detectBackground({ timeout: 100 });
    look();
    await answer`,
  '`capture` runs': "await require('ttytint/testing').capture(look)",
  '`run` runs': "await require('ttytint/testing').run(look, { args: ['a'] })",
};

const project = new Project(t);

/** The words for what has changed during `work`, and for what is still changed after it. */
async function changesOf(work) {
  project.write(
    'app.js',
    `const { watchChanges } = require(${JSON.stringify(require.resolve('../helpers/changes'))});
    const turns = async () => { for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate); };
    const mode = () => require('node:child_process').execSync('stty -g </dev/tty', { stdio: 'pipe', encoding: 'utf8' });
    const watch = () => {
      const firstMode = mode(), changes = watchChanges();
      return () => [...changes(), ...(mode() === firstMode ? [] : ['terminal mode'])];
    };
    const openReadline = () => require('node:readline').createInterface({ input: process.stdin, output: process.stdout });
    (async () => {
      // The changes that stay are made by a first use, before the watch begins.
      require('ttytint/status').createStatus().done('first');
      require('ttytint/status').createStatus({ stream: process.stdout }).done('first');
      await require('ttytint/testing').capture(() => {});
      openReadline().close();
      const sinceStart = watch(), during = [];
      const look = () => void during.push(...sinceStart());
      ${work};
      await turns();
      require('node:fs').writeFileSync('changes.json', JSON.stringify({ during, after: sinceStart() }));
    })();`,
  );
  const { status, screen } = await project.onTerminal('node app.js');
  if (status !== 0) throw new Error(screen.join('\n'));
  const { during, after } = JSON.parse(project.read('changes.json'));
  return { during: wordsFor(during, WORDS, LASTING), after: wordsFor(after, WORDS, LASTING) };
}

t.test('the manual lists just what each kind of work changes, and all of it is undone', async (t) => {
  t.strictSame(Object.keys(ROWS), Object.keys(WORK));
  for (const [when, what] of Object.entries(ROWS)) {
    const listed = Object.keys(WORDS).filter((word) => what.toLowerCase().includes(word.toLowerCase()));
    t.strictSame(await changesOf(WORK[when]), { during: listed.sort(), after: [] }, when);
  }
});

t.test('the options that it names avoid those changes', async (t) => {
  t.strictSame(await changesOf(showStatus('{ quiet: true }')), { during: [], after: [] });
  t.strictSame(await changesOf(holdStep('{ signals: false }')), { during: ['`exit`'], after: [] });
});
