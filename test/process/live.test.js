/** Tasks where they really run: behind `tee`, in CI, as a shell's job, beside prompts and on a terminal that hangs up. */
const { existsSync } = require('node:fs');
const { until } = require('../helpers/until');
const pty = require('@lydell/node-pty');
const t = require('tap');
const { Project } = require('../helpers/project');
const { steady } = require('../helpers/screen');

const project = new Project(t, {}, ['ttytint', '@clack/prompts', '@inquirer/prompts']);

function writeApp(body, options = {}) {
  project.write(
    'app.mjs',
    `import fs from 'node:fs'; import { setTimeout as sleep } from 'node:timers/promises';
    import { createTasks } from 'ttytint/status';
    const until = async (holds) => { while (!holds()) await sleep(5); };
    let [writes, isAsking] = [0, false];
    const { write: writeOut } = process.stdout;
    process.stdout.write = (...args) => ((isAsking ||= String(args[0]).includes('Name?')), writeOut.apply(process.stdout, args));
    const { write } = process.stderr;
    process.stderr.write = (...args) => (writes++, write.apply(process.stderr, args));
    const tasks = createTasks(${JSON.stringify(options)}); ${body}`,
  );
}

/** The `onData` that types each answer once its cue has been written, in order. */
function typing(...turns) {
  let from = 0;
  return (bytes, terminal) => {
    const at = turns.length > 0 ? bytes.slice(from).search(turns[0][0]) : -1;
    if (at < 0) return;
    from = bytes.length;
    const [, keys] = turns.shift();
    // The region counts on nobody stopping and continuing a job within 10 ms, which only a script could do.
    setTimeout(() => terminal.write(keys), keys.startsWith('fg') ? 20 : 0);
  };
}

const LOGGING = `const running = [tasks.add('a'), tasks.add('b')];
  for (const line of ['one', 'two', 'six']) { await sleep(1); console.log(line); }
  await new Promise((resolve) => process.stdout.write('', resolve));
  await until(() => !process.env.FRAMES || writes > process.env.FRAMES);
  // tee writes to the screen before it writes to its file.
  await until(() => !process.env.TEE || fs.readFileSync('log', 'utf8').includes('six'));
  for (const task of running) task.done();`;
const LOGGED = ['one', 'two', 'six', '✔ a  time', '✔ b  time'];

t.test('behind tee every line stays, and the rows show until the first', async (t) => {
  writeApp(LOGGING);
  const { screen, bytes } = await project.onTerminal(': >log; TEE=1 node app.mjs --no-color | tee log');
  t.strictSame([steady(screen), project.read('log')], [LOGGED, 'one\ntwo\nsix\n']);
  t.match(bytes, /[⠀-⣿].*one\ntwo\nsix\n[^⠀-⣿\x1b]*$/s);
  t.match(
    (await project.onTerminal('FRAMES=6 node app.mjs >log')).bytes,
    /([⠀-⣿].*){10}/s,
    'and throughout beside a file',
  );
});

t.test('nothing is redrawn in CI, for a screen reader, in a worker or in the background', async (t) => {
  writeApp(LOGGING);
  project.write('worker.js', "new (require('worker_threads').Worker)('./app.mjs');");
  for (const command of [
    'CI=1 node app.mjs',
    'ACCESSIBLE=1 node app.mjs',
    'node worker.js',
    'set -m; node app.mjs & set +m; wait',
  ]) {
    const { bytes } = await project.onTerminal(`export NO_COLOR=1; ${command}`);
    t.strictSame(steady(bytes.trimEnd().split('\n')), LOGGED, command);
  }
});

t.test('a heartbeat shows hung work, and keeps no process alive', async (t) => {
  writeApp("tasks.add('a', { total: 4, start: 1 }); tasks.add('b'); await until(() => writes > 1);", {
    heartbeat: 100,
  });
  t.match(project.piped('timeout 20 node app.mjs'), { status: 0, stderr: /^(still running after \S+: a 25%, b\n)+$/ });
});

const CTRL_Z = [/ c/, '\x1a'];
/** The program stops itself when the width is next read, which is while a frame is being made. */
const STOP_IN_A_FRAME = `const { columns } = process.stderr;
  if (!fs.existsSync('seen')) Object.defineProperty(process.stderr, 'columns', { configurable: true, get() {
    Object.defineProperty(process.stderr, 'columns', { value: columns });
    process.kill(process.pid, 'SIGTSTP');
    return columns;
  } })`;

for (const [kind, [wait, ...stopping]] of Object.entries({
  timers: ['await sleep(50)', CTRL_Z],
  'synchronous work': ['for (const end = Date.now() + 50; Date.now() < end; );', CTRL_Z],
  'a stop in the middle of a frame': [STOP_IN_A_FRAME],
})) {
  t.test(`after Ctrl-Z and fg, nothing that the shell wrote is erased: ${kind}`, async (t) => {
    writeApp(
      `const running = ['a', 'b', 'c'].map((label) => tasks.add(label));
      for (let left = 10; left > 0; left -= fs.existsSync('seen') ? 1 : 0) { ${wait}; running[0].update(''); }
      for (const task of running) task.done();`,
      { frequency: 0 },
    );
    const { screen } = await project.onTerminal('rm -f seen; NO_COLOR=1 PS1="$ " bash --norc -i', {
      onData: typing(
        [/\$ /, 'node app.mjs\r'],
        ...stopping,
        [/Stopped.*\$ /s, 'seq 3; touch seen\r'],
        [/\$ /, 'fg\r'],
        [/\$ /, 'exit\r'],
      ),
    });
    t.match(
      steady(screen).join('\n'),
      /Stopped .*\n\$ seq 3; touch seen\n1\n2\n3\n\$ fg\nnode app.mjs\n✔ a {2}time\n✔ b {2}time\n✔ c {2}time\n\$ exit/,
    );
  });
}

t.test('when the terminal hangs up, a job that ignores that goes on', async (t) => {
  writeApp(`process.on('SIGHUP', () => {}); const task = tasks.add('a'); tasks.add('b');
    await until(() => fs.existsSync('hung-up')); task.done(); await new Promise(setImmediate); process.on('exit', (code) => fs.writeFileSync('finished', String(code)));`);
  const terminal = pty.spawn('env', project.envArguments('trap "" HUP; node app.mjs; touch ended'), {
    cwd: project.folder,
  });
  await new Promise((resolve) => terminal.onData(resolve));
  terminal.destroy();
  await new Promise(setImmediate);
  project.write('hung-up', '');
  await until(() => existsSync(project.path('ended')));
  // The status is read inside the process, since Node 20 itself aborts after that when its terminal is gone.
  t.equal(project.read('finished'), '0');
});

const PROMPTS = {
  '@clack/prompts': ["text({ message: 'Name?' })", ['│', '◇  Name?', '│  Ada']],
  '@inquirer/prompts': ["input({ message: 'Name?' })", ['✔ Name? Ada']],
};

for (const [name, [call, answered]] of Object.entries(PROMPTS)) {
  const ask = async (body) => {
    writeApp(`const prompts = await import('${name}'), ask = () => prompts.${call}; ${body}`);
    const { screen } = await project.onTerminal('LANG=C.UTF-8 NO_COLOR=1 node app.mjs', {
      onData: typing([/Name\?/, 'A'], [/A/, 'da'], [/d/, '\r']),
    });
    return steady(screen);
  };

  t.test(`a question of ${name} stays, whether it or the task came first`, async (t) => {
    const start = "const [a, b] = [tasks.add('a'), tasks.add('b')];";
    const rest = 'await until(() => isAsking); a.done(); await asked; b.done();';
    for (const body of [`${start} const asked = ask();`, `const asked = ask(); await until(() => isAsking); ${start}`])
      t.strictSame(await ask(body + rest), [...answered, '✔ a  time', '✔ b  time']);
  });

  t.test(`hold keeps a background log out of the answer to ${name}`, async (t) => {
    const screen = await ask(`const task = tasks.add('a'), { Logger } = await import('ttytint/log');
      queueMicrotask(() => [console.log('one'), new Logger({ timeformat: false }).warn('two')]);
      await tasks.pause(ask, { hold: true }); task.done();`);
    t.strictSame(screen, [...answered, 'one', '[WARN] two', '✔ a  time']);
  });
}

t.test('held output is not lost to an exit, a crash or a signal', async (t) => {
  for (const [ending, status] of [
    ['process.exit(3)', 3],
    ['throw new Error()', 1],
    ["process.kill(process.pid, 'SIGTERM')", 143],
  ]) {
    writeApp(`tasks.pause(() => sleep(9000), { hold: true }); console.log('held'); ${ending};`);
    t.match(project.piped('node app.mjs; exit $?'), { stdout: /^held\n$/, status }, ending);
  }
});
