/** A reader that does not read, as a pager that is open. */
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { connect } = require('node:net');
const { text } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const t = require('tap');
const { Project } = require('../helpers/project');

const PARAGRAPH = 'a paragraph that is long enough to fill a pipe before long, '.repeat(3);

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

/** Starts a program that first makes a logger. Nobody reads its stdout or its stderr. */
function withLogger(body) {
  const program = `const log = new (require('ttytint/log').Logger)(); const say = (text) => require('fs').writeSync(3, text); ${body}`;
  // tap's runner would add signal-exit to the child, whose listeners change what a signal does.
  const child = spawn('env', ['-i', process.execPath, '-e', program], {
    cwd: project.folder,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  return Object.assign(child, { ended: once(child, 'exit'), said: once(child.stdio[3], 'data').then(String) });
}

const flood = (megabytes) => `for (let i = 0; i < ${megabytes * 100}; i++) console.log('x'.repeat(9999));`;
const HANDLER = "process.on('SIGTERM', () => process.exit(7)); setInterval(() => {}, 1000); say('ready');";

t.test("the program's handler hears a signal, though nobody reads", async (t) => {
  const child = withLogger(HANDLER + flood(6));
  await child.said;
  child.kill();
  t.strictSame(await child.ended, [7, null]);
});

t.test('past the limit, a signal waits for the reader if it has a handler, and else ends the process', async (t) => {
  const [handled, unhandled] = [HANDLER, "say('ready');"].map((start) => withLogger(start + flood(30)));
  await Promise.all([handled.said, unhandled.said]);
  await sleep(3000);
  for (const child of [handled, unhandled]) child.kill();
  t.strictSame(await unhandled.ended, [null, 'SIGTERM']);
  t.strictSame([(await text(handled.stdout)).length, await handled.ended], [30e6, [7, null]]);
});

t.test('a signal ends a process that waits at its exit', async (t) => {
  const child = withLogger(`${flood(1)} process.prependListener('exit', () => say('exit')); process.exit();`);
  await child.said;
  await sleep(1000);
  child.kill();
  t.strictSame(await child.ended, [null, 'SIGTERM']);
});

t.test('a full stderr does not keep stdout from its reader', async (t) => {
  const child = withLogger(
    "for (let i = 0; i < 9000; i++) log.warn('x'.repeat(99)); console.log('ready'); say('done');",
  );
  t.equal(String(await once(child.stdout, 'data')), 'ready\n');
  t.equal((await text(child.stderr)).split('\n').length, 9001);
});

t.test('a server goes on answering', async (t) => {
  const child =
    withLogger(`const server = require('net').createServer((socket) => { log.info('x'.repeat(5000)); socket.end('answer'); });
    server.listen(0, '127.0.0.1', () => say(String(server.address().port)));`);
  t.teardown(() => child.kill('SIGKILL'));
  const port = Number(await child.said);
  const answers = new Set();
  for (let count = 0; count < 1000; count++) answers.add(await text(connect(port, '127.0.0.1')));
  t.strictSame([...answers], ['answer']);
});

t.test("a write's callback may start a child or exit, since its bytes are out", async (t) => {
  project.write(
    'callback.js',
    `new (require('ttytint/log').Logger)(); process.on('SIGINT', () => {});
    process.stdout.write('a'.repeat(1e6), () => process.exit(require('child_process').spawnSync('echo', ['b'], { stdio: 'inherit' }).status));`,
  );
  t.equal(project.piped('node callback.js | { sleep 3; tr -s a; }').stdout, 'ab\n');
});

t.test('with a listener for errors, a pipeline into a reader that has left rejects', async (t) => {
  for (const [destination, item] of [
    ['process.stdout', "'a\\n'"],
    ["require('ttytint/markdown').createMarkdownStream()", "'a\\n\\n'"],
    ["require('ttytint/status').createTableStream()", "['a']"],
  ]) {
    project.write(
      'gone.js',
      `process.stdout.on('error', () => {});
      async function* source() { for (;;) yield await new Promise((resolve) => setImmediate(resolve, ${item})); }
      require('stream/promises').pipeline(source, ${destination}).catch(({ code }) => console.error(code));`,
    );
    for (const reader of ['head -1', '{ sleep 1; head -1; }'])
      t.strictSame(project.piped(`timeout 20 node gone.js | ${reader}`), {
        stdout: 'a\n',
        stderr: 'EPIPE\n',
        status: 0,
      });
  }
});

t.test("a long entry is whole before stderr's or a child's text in a pipe that is being read", async (t) => {
  project.write(
    'long.js',
    `const log = new (require('ttytint/log').Logger)();
    log.log('a'.repeat(350_000)); log.error('b'); log.log('c'.repeat(350_000));
    require('child_process').execSync('echo d', { stdio: 'inherit' });`,
  );
  t.match(project.piped('node long.js 2>&1 | tr -s ac').stdout, /^\[.*\] a\n\[.*\] b\n\[.*\] c\nd\n$/);
});

t.test('a loop that logs needs a bounded memory, whichever way it writes', async (t) => {
  for (const writer of ['log', 'console']) {
    project.write(
      'loop.js',
      `const log = new (require('ttytint/log').Logger)(); for (let i = 0; i < 6e5; i++) ${writer}.log(i + 'x'.repeat(200));`,
    );
    t.equal(
      project.piped('node --max-old-space-size=64 loop.js | { sleep 2; wc -l; }').stdout.trim(),
      '600000',
      writer,
    );
  }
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
