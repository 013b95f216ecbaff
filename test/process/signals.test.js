const t = require('tap');
const { Project } = require('../helpers/project');
const { steady } = require('../helpers/screen');

const project = new Project(t, {}, ['ttytint', 'execa']);

function writeApp(body, options = '') {
  project.write(
    'app.mjs',
    `import { execSync, spawn } from 'node:child_process'; import { createTasks } from 'ttytint/status';
    const tasks = createTasks(${options}), send = (signal) => process.kill(process.pid, signal); ${body}`,
  );
}

/** The status and the lines of a run with stderr in a file. */
function run(body, options) {
  writeApp(body, options);
  const { stdout } = project.piped('{ node app.mjs 2>err.log; echo $?; } 2>/dev/null');
  return [Number(stdout), ...steady(project.read('err.log').split('\n').slice(0, -1))];
}

const following = (start, signal) => `const task = tasks.add('build'); task.add('lint').done(); tasks.add('lone');
  const child = ${start}('sh', ['-c', 'echo compiling; exec sleep 2']), followed = task.follow(child);
  child.stdout.once('data', () => setImmediate(send, '${signal}')); await followed;`;
const STOPPED = ['■ build  time', '  │ compiling', '  ✔ lint  time', '■ lone  time'];

t.test('a signal has all that is held written, and the process dies of it', async (t) => {
  for (const [signal, status] of [
    ['SIGHUP', 129],
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])
    t.strictSame(run(following('spawn', signal)), [status, ...STOPPED], signal);
  t.strictSame(
    run(`const { execa } = await import('execa'); ${following('execa', 'SIGTERM')}`),
    [143, ...STOPPED],
    'beside signal-exit',
  );
  t.strictSame(run(following('spawn', 'SIGTERM'), '{ signals: false }'), [143]);
});

t.test("a program's own handler stays in charge, and nothing is written twice", async (t) => {
  for (const listen of ['on', 'once', 'prependOnceListener']) {
    const body = `const task = tasks.add('build'); task.add('lint').done(); const output = task.output(); output.write('one\\n');
      const alive = setTimeout(() => {}, 9000);
      process.${listen}('SIGTERM', () => { output.write('two\\n'); task.fail('cancelled'); clearTimeout(alive); }); send('SIGTERM');`;
    t.strictSame(run(body), [0, '✖ build  time  cancelled', '  │ one', '  │ two', '  ✔ lint  time'], listen);
  }
});

t.test('the tree is printed once if the handler exits, or raises the signal again', async (t) => {
  for (const [handler, status] of [
    ['process.exit(7)', 7],
    ['setTimeout(process.exit, 20, 7)', 7],
    ["send('SIGINT'); process.exit(1)", 130],
    ["if (process.listenerCount('SIGINT') === 0) send('SIGINT')", 130],
    ["clearTimeout(alive); setTimeout(send, 20, 'SIGINT')", 130],
    ["send('SIGTERM')", 143],
  ]) {
    const body = `tasks.add('build').add('lint').done(); const alive = setTimeout(() => {}, 9000);
      process.once('SIGINT', () => { ${handler}; }); send('SIGINT');`;
    t.strictSame(run(body), [status, '■ build  time', '  ✔ lint  time'], handler);
  }
});

t.test('beside a handler, a tree that is taller than the window is printed once and whole', async (t) => {
  writeApp(`const task = tasks.add('build'), alive = setTimeout(() => {}, 9000);
    for (let step = 0; step < 40; step++) task.add('step ' + step).done();
    process.on('SIGINT', () => setTimeout(() => { task.fail('cancelled'); clearTimeout(alive); }, 200));
    setTimeout(send, 150, 'SIGINT');`);
  const { screen } = await project.onTerminal('node app.mjs --no-color');
  const steps = Array.from({ length: 40 }, (_, step) => `  ✔ step ${step}  time`);
  t.strictSame(steady(screen.filter(Boolean)), ['✖ build  time  cancelled', ...steps]);
});

t.test('a signal during synchronous work is never swallowed', async (t) => {
  const work = "const task = tasks.add('a'); task.add('b').done(); execSync('kill ' + process.pid);";
  const afterInput = "await (await import('node:fs/promises')).stat('.');";
  for (const start of ['', afterInput]) {
    t.strictSame(run(`${start} ${work} task.done();`), [143, '✔ a  time', '  ✔ b  time']);
    t.strictSame(run(`${start} ${work}`), [143, '■ a  time', '  ✔ b  time']);
  }
  t.equal(
    run(
      `const task = tasks.add('a'); task.add('b').done(); task.done(); ${afterInput} execSync('kill ' + process.pid);`,
    )[0],
    143,
  );
});

t.test('Ctrl-C ends a busy loop at once while all is on the screen, and its echo overwrites no label', async (t) => {
  for (const [body, labels] of [
    ["tasks.add('short');", ['* short']],
    [
      "tasks.add('a label that is a good deal longer').add('done').done();",
      ['* a label that is a good deal longer', '  ✔ done  time'],
    ],
    ["tasks.add('x'.repeat(78));", [`* ${'x'.repeat(78)}`]],
    ["for (let i = 0; i < 14; i++) tasks.add('tall');", Array(14).fill('* tall')],
  ]) {
    writeApp(`${body} (await import('node:fs')).writeSync(1, '\\x1b]9;busy\\x07'); for (;;);`, '{ frequency: 0 }');
    let isSent = false;
    const onData = (bytes, pty) => {
      if (bytes.includes('9;busy') && !isSent) pty.write('\x03');
      isSent ||= bytes.includes('9;busy');
    };
    const { screen, status } = await project.onTerminal('exec node app.mjs --no-color', { onData, trap: true });
    t.strictSame([status, steady(screen.map((row) => row.replace('^C', '').trimEnd()).filter(Boolean))], [130, labels]);
  }
});

t.test('ttytint replay writes the lines that it holds', async (t) => {
  const { stdout } = project.piped(
    `mkfifo in; ttytint replay <in & exec 3>in; seq 100000 >&3; seq 100000 >&3; sleep 0.3; kill $!; wait $!; echo $?`,
  );
  t.match(stdout.slice(-20), /\n100000\n143\n$/);
});
