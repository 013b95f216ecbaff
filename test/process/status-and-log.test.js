const t = require('tap');
const { Project } = require('../helpers/project');
const { emulate, rowsOf } = require('../helpers/screen');

const project = new Project(t);

function writeApp(body) {
  project.write(
    'app.js',
    `const { ansi } = require('ttytint')();
    const { createLine, printer } = require('ttytint/printer');
    const log = new (require('ttytint/log').Logger)({ timeformat: false });
    const status = require('ttytint/status').createStatus();
    ${body}`,
  );
}

t.test('console, logger and printer output lands above the status', async (t) => {
  writeApp(`status.update('working');
    console.log('console'); log.warn('logger'); printer('bold').attachConsole()('printer'); createLine().red('line').print();
    status.update('last %s', ansi('update').green);`);
  const { screen, bytes } = await project.onTerminal('node app.js; echo prompt');
  t.strictSame(screen, [
    ...['console', '[<fg=1 bold|WARN>] <fg=1 bold|logger>', '<bold|printer>', '<fg=1|line>'],
    ...['last <fg=2|update>', 'prompt'],
  ]);
  t.notMatch(bytes, '?25l', 'the cursor is never hidden');
  t.strictSame((await project.onTerminal('node app.js --no-color')).screen.at(-1), 'last update');
  t.notMatch(project.piped('node app.js --color=always').stderr, /working|last/);
});

t.test('a status keeps no process alive, handles no signal, and leaves a crash its own line', async (t) => {
  writeApp(`const slow = require('ttytint/status').createStatus({ frequency: 1e9 });
    slow.update('first'); slow.update('last');
    console.log(String(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => process.listenerCount(signal))));
    if (process.argv[2]) throw new Error('boom');`);
  t.strictSame((await project.onTerminal('node app.js')).screen, ['0,0,0', 'last']);
  const { screen } = await project.onTerminal('node app.js crash');
  t.strictSame([screen[1], screen.includes('Error: boom')], ['last', true]);
});

t.test('a status is cut again when the terminal shrinks', async (t) => {
  writeApp(`const alive = setTimeout(() => {}, 60_000);
    status.update('x'.repeat(100));
    process.stderr.on('resize', () => clearTimeout(alive));
    console.log('ready');`);
  const { bytes } = await project.onTerminal('node app.js', {
    onData: (sofar, pty) => sofar.includes('ready') && pty.resize(20, 24),
  });
  const resizedAt = bytes.indexOf('\x1b[?2026l', bytes.indexOf('ready'));
  const terminal = await emulate(bytes.slice(0, resizedAt));
  terminal.resize(20, 24);
  await new Promise((resolve) => terminal.write(bytes.slice(resizedAt), resolve));
  t.strictSame(rowsOf(terminal), ['ready', `${'x'.repeat(19)}…`]);
});

t.test('nothing logged is lost behind a slow pipe, however the process ends', async (t) => {
  for (const ending of ['', 'throw new Error("boom")', 'process.exit()']) {
    writeApp(`for (let count = 0; count < 20_000; count++) log.info('entry %d', count); ${ending}`);
    t.equal(project.piped('node app.js | { sleep 0.4; wc -l; }').stdout.trim(), '20000', ending);
  }
});

t.test('nor after a child has made the shared pipe non-blocking', async (t) => {
  project.write('child.js', "console.log('child'); process.send(1); setTimeout(() => {}, 600);");
  writeApp(`require('node:child_process').fork('child.js').on('message', () => {
    for (let count = 0; count < 20_000; count++) log.info('entry %d', count);
    process.exit();
  });`);
  t.equal(project.piped('node app.js | { sleep 0.8; wc -l; }').stdout.trim(), '20001');
});

t.test('a logger whose reader has left ends with no trace', async (t) => {
  writeApp("setInterval(() => log.log('x'), 1);");
  t.match(project.piped('node app.js | head -1'), { stdout: 'x\n', stderr: /^$/ });
});

t.test('a log file loses nothing in a crash or from a worker, and stays plain under --color', async (t) => {
  const logging = `const { Logger, file } = require('ttytint/log');
    const both = new Logger({ outputters: { out: file(1) }, also: [{ to: file('app.log') }] });
    for (let count = 0; count < 2000; count++) both.info('entry %d', count);`;
  project.write('worker.js', `${logging} require('node:worker_threads').parentPort.postMessage(1);`);
  writeApp(
    `new (require('node:worker_threads').Worker)('./worker.js').on('message', () => process.kill(process.pid, 'SIGKILL')); ${logging}`,
  );
  t.equal(project.piped('node app.js --color | { sleep 0.4; wc -l; }').stdout.trim(), '4000');
  t.equal(project.read('app.log').match(/^\[[^\]]+\] \[INFO\] entry \d+$/gm).length, 4000);
});
