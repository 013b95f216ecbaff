/** The tarball on Windows Node under wine. Wine redraws its console in its own way, so only text and targets are judged. */
const { mkdirSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { Project } = require('../helpers/project');
const { CACHE, windowsNode } = require('./nodes');

const project = new Project(t, {}, []).installTarball();
const SET_UP = `export WINEPREFIX=${path.join(CACHE, 'wine')} WINEDEBUG=-all LANG=C.UTF-8; unset TERM;`;
const NODE = `wine ${windowsNode()}`;
const CLI = 'node_modules/ttytint/dist/cli.js';

mkdirSync(CACHE, { recursive: true });
if (project.piped('command -v wine').status !== 0) throw new Error("This test needs Debian's wine on the PATH.");
project.piped(`${SET_UP} wine winecfg -v win10 >wine.log 2>&1`);

project.write(
  'app.js',
  `const { ansi } = require('ttytint')();
  const { Logger, file } = require('ttytint/log');
  console.log('%s é', ansi('red').red);
  console.log(require('ttytint/blocks').table([{ name: '日本', size: 7 }], { border: 'line' }));
  new Logger({ timeformat: false, also: [file('app.log')] }).info('%s', ansi('é✔').bold);`,
);
const PLAIN = 'red é\n┌──────┬──────┐\n│ name │ size │\n├──────┼──────┤\n│ 日本 │    7 │\n└──────┴──────┘\n[INFO] é✔\n';

/** Node under wine cannot use a Unix pipe, so its output goes through a file. */
const toFile = (args) => project.piped(`${SET_UP} ${NODE} ${args} </dev/null >out.txt 2>&1; cat out.txt`).stdout;

t.test('the console, a table and the logger are clean in files', async (t) => {
  t.strictSame([toFile('app.js'), project.read('app.log')], [PLAIN, '[INFO] é✔\n']);
  t.match(toFile('app.js --color'), '\x1b[31mred\x1b[39m é');
});

t.test('and in Windows pipes, as is the command', async (t) => {
  project.write(
    'pipes.js',
    `const run = (args, input) => require('child_process').execFileSync(process.execPath, args, { input });
    const colored = run(['app.js', '--color']);
    process.stdout.write(Buffer.concat([run(['app.js']), run(['${CLI}', 'strip'], colored), run(['${CLI}', 'replay'], 'a\\rb\\r\\n')]));`,
  );
  t.equal(toFile('pipes.js'), `${PLAIN}${PLAIN}b\n`);
});

t.test('a reader that leaves ends the program quietly', async (t) => {
  project.write('many.js', `require('ttytint')(); setInterval(() => console.log('x'.repeat(9999)), 1);`);
  project.write(
    'head.js',
    `const child = require('child_process').spawn(process.execPath, ['many.js']);
    child.stdout.once('data', () => child.stdout.destroy());
    child.stderr.pipe(process.stdout);
    child.on('close', (status) => console.log(String(status)));`,
  );
  t.equal(toFile('head.js'), '141\n');
});

t.test(
  'its console has truecolor and its width, and gets whole characters from file(1), in a worker too',
  async (t) => {
    project.write(
      'console.js',
      `const { Worker, isMainThread } = require('worker_threads'), { Logger, file } = require('ttytint/log');
    new Logger({ timeformat: false, outputters: { out: file(1) } }).info(isMainThread ? 'é main' : 'é worker');
    if (isMainThread) new Worker(__filename);`,
    );
    const { screen } = await project.onTerminal(`${SET_UP} ${NODE} ${CLI} explain; ${NODE} console.js`, {
      columns: 100,
    });
    for (const row of [
      'stdout: level 3 (truecolor): the stream is a tty',
      'stdout: columns 100: the width of the tty',
      '[INFO] é main',
      '[INFO] é worker',
    ])
      t.ok(screen.includes(row), row, { screen });
  },
);
