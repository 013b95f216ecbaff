/** A reader that does not read, as a pager that is open. */
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { text } = require('node:stream/consumers');
const t = require('tap');
const { Project } = require('../helpers/project');

const PARAGRAPH = 'a paragraph that is long enough to fill a pipe before long, '.repeat(3);
t.jobs = 3;

const project = new Project(t, { 'big.md': `${PARAGRAPH}\n\n`.repeat(5000) });

const LOGGER = `const log = new (require('ttytint/log').Logger)(); for (let i = 0; i < 5000; i++) log.log(line(i));`;

/** Those that do not wait for the reader, or hold their text until the end. */
const WRITERS = {
  markdown: `const out = require('ttytint/markdown').createMarkdownStream(); for (let i = 0; i < 5000; i++) out.write(line(i) + '\\n\\n');`,
  table: `const out = require('ttytint/status').createTableStream(); for (let i = 0; i < 5000; i++) out.write([line(i)]);`,
  tasks: `const task = require('ttytint/status').createTasks({ stream: process.stdout }).add('a');
    const out = task.output({ keep: { when: 'always', first: Infinity } }); for (let i = 0; i < 5000; i++) out.write(line(i) + '\\n');`,
};

/** Starts a program that says on stderr when a timer has fired after its writing. */
async function start(body, timer = '') {
  const program = `const line = (i) => '#' + i + ' ${PARAGRAPH}'; ${body}
    setInterval(() => {}, 1000); setTimeout(() => { require('fs').writeSync(2, 'tick'); ${timer} }, 50);`;
  const child = spawn(process.execPath, ['-e', program], { cwd: project.folder, env: {} });
  await once(child.stderr, 'data');
  return Object.assign(child, { ended: once(child, 'exit') });
}

const numbersIn = (output) =>
  output.match(/(?<=#)\d+(?= (?:a paragraph that is long enough to fill a pipe before long, ?){3})/g);
const ALL = Array.from({ length: 5000 }, (_, index) => index).join();

for (const [name, body] of Object.entries(WRITERS)) {
  t.test(`${name}: timers fire, and a signal ends the process though nobody reads`, async (t) => {
    const child = await start(body);
    child.kill('SIGTERM');
    t.strictSame(await child.ended, [null, 'SIGTERM']);
  });

  t.test(`${name}: a reader that comes back gets each line once`, async (t) => {
    const signalled = await start(body);
    signalled.kill('SIGINT');
    t.ok(numbersIn(await text(signalled.stdout)).join() === ALL, 'after a signal');
    const exiting = await start(body, 'process.exit();');
    t.ok(numbersIn(await text(exiting.stdout)).join() === ALL, 'at an exit');
  });
}

t.test('a signal ends a logger that waits', async (t) => {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    const child = spawn(process.execPath, ['-e', `const line = (i) => '${PARAGRAPH}'; ${LOGGER}`], {
      cwd: project.folder,
    });
    await once(child.stdout, 'readable');
    child.kill(signal);
    t.strictSame(await once(child, 'exit'), [null, signal]);
  }
});

t.test(
  "the program's handler hears a signal that came during the wait, and a second signal ends the process",
  async (t) => {
    const handled = `process.on('SIGINT', () => process.exit(3)); require('fs').writeSync(2, 'ready'); ${LOGGER}`;
    const [impatient, patient] = await Promise.all([start(handled), start(handled)]);
    patient.kill('SIGINT');
    // From a process of its own, because another test may block this one.
    spawn('sh', ['-c', `while kill -INT ${impatient.pid}; do sleep 0.05; done`], { stdio: 'ignore' });
    t.strictSame(await impatient.ended, [null, 'SIGINT']);
    t.strictSame(await patient.ended, [3, null]);
  },
);

t.test("a long entry is whole before stderr's or a child's text in the same pipe", async (t) => {
  project.write(
    'long.js',
    `const log = new (require('ttytint/log').Logger)();
    log.log('a'.repeat(350_000)); log.error('b'); log.log('c'.repeat(350_000));
    require('child_process').execSync('echo d', { stdio: 'inherit' });`,
  );
  t.match(project.piped('node long.js 2>&1 | { sleep 0.5; tr -s ac; }').stdout, /^\[.*\] a\n\[.*\] b\n\[.*\] c\nd\n$/);
});

t.test('a loop that logs needs no more memory than one entry', async (t) => {
  project.write(
    'loop.js',
    `const log = new (require('ttytint/log').Logger)(); for (let i = 0; i < 3e5; i++) log.log(i + 'x'.repeat(200));`,
  );
  t.equal(project.piped('node --max-old-space-size=32 loop.js | { sleep 0.5; wc -l; }').stdout.trim(), '300000');
});

t.test('a crash is reported even after a write that Node has left unfinished', async (t) => {
  project.write(
    'crash.js',
    `require('ttytint/report').showErrors(); console.log('a'.repeat(1e6)); throw new Error('lost');`,
  );
  t.match(project.piped('node crash.js | { sleep 1; wc -c; }').stderr, /Error: lost/);
});

t.test('beside a stream, the console does not hold up the event loop for good', async (t) => {
  const child = await start(
    `require('ttytint/markdown').createMarkdownStream().end('a'); console.log('x'.repeat(1e6));`,
  );
  child.kill();
  t.strictSame(await child.ended, [null, 'SIGTERM']);
});

t.test('ttytint markdown ends at a signal', async (t) => {
  const child = spawn(process.execPath, ['node_modules/.bin/ttytint', 'markdown', 'big.md'], { cwd: project.folder });
  await once(child.stdout, 'readable');
  child.kill('SIGINT');
  t.strictSame(await once(child, 'exit'), [null, 'SIGINT']);
});

t.test('many open streams and task sets bring no warning', async (t) => {
  project.write(
    'many.js',
    `const slow = new (require('stream').Writable)({ highWaterMark: 1, write() {} });
    for (let i = 0; i < 30; i++) {
      require('ttytint/markdown').createMarkdownStream({ stream: slow }).write('a\\n\\nb');
      const task = require('ttytint/status').createTasks({ stream: slow }).add('a');
      task.add('b').done(); task.output({ prefix: true }).write('c\\n');
    }`,
  );
  t.strictSame(project.piped('node many.js'), { stdout: '', stderr: '', status: 0 });
});

t.test("the shell's words start below a view after SIGTERM", async (t) => {
  for (const rows of [1, 20]) {
    project.write(
      'view.js',
      `require('ttytint/status').createLive().update('row\\n'.repeat(${rows}).trim()); setTimeout(() => {}, 9000); process.kill(process.pid);`,
    );
    const { screen } = await project.onTerminal('{ node view.js 2>&1; } 2>/dev/null; echo next');
    t.strictSame(
      screen.map((row) => row.trim()),
      [...Array(rows).fill('row'), 'next'],
    );
  }
});
