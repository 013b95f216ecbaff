/** The recipes of docs/safety.md, for what Node gives no way to mend. */
const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t);
const RED = '\x1b[31mx\x1b[39m';
const PRELUDE =
  "const { ansi, toConsoleArgs } = require('ttytint'); const { Worker, parentPort } = require('node:worker_threads');";

function write(files) {
  for (const [name, source] of Object.entries(files)) project.write(name, `${PRELUDE} ${source}`);
}

t.test("a worker's entries all arrive if its parent lets it end", async (t) => {
  write({
    'worker.js': `const log = new (require('ttytint/log').Logger)();
      for (let count = 0; count < 5000; count++) log.info(count);
      parentPort.postMessage('done');`,
    'app.js': "new Worker('./worker.js').on('message', () => { process.exitCode = 3; });",
  });
  t.match(project.piped('node app.js | { sleep 0.4; wc -l; }'), { stdout: '5000', status: 3 });
});

t.test('a worker whose output is captured is plain when given the flag', async (t) => {
  write({
    'worker.js': "require('ttytint')(); console.log(ansi('x').red);",
    'app.js':
      "new Worker('./worker.js', { stdout: true, argv: process.env.PLAIN ? ['--no-color'] : [] }).stdout.pipe(process.stdout);",
  });
  t.equal((await project.onTerminal('node app.js; PLAIN=1 node app.js --color')).bytes, `${RED}\nx\n`);
});

t.test('the debugger names the caller of an unpatched console', async (t) => {
  write({
    'app.js': `const session = new (require('node:inspector').Session)(); session.connect(); session.post('Runtime.enable');
      session.on('Runtime.consoleAPICalled', ({ params }) => process.stdout.write(params.stackTrace.callFrames[0].url));
      console.log(...toConsoleArgs(ansi('x').red));`,
  });
  t.equal(project.piped('node app.js --color').stdout, `file://${project.path('app.js')}${RED}\n`);
});

t.test('a frozen console stays unpatched and plain, and one of your own can be patched', async (t) => {
  const log = "require('ttytint')(); console.log('%s', ansi('x').red);";
  write({ 'app.js': `${log} globalThis.console = new console.Console(process.stdout, process.stderr); ${log}` });
  t.strictSame(project.piped('node --no-warnings --frozen-intrinsics app.js --color'), {
    stdout: `x\n${RED}\n`,
    stderr: '',
    status: 0,
  });
});
