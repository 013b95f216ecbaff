const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {
  'line.js': `const style = require('ttytint/style');
    console.log(\`\${style.red('out')} done\`);
    console.error(\`\${style.red('err')} failed\`);`,
  'crash.js': `const { ansi } = require('ttytint');
    const name = String(ansi('config').red);
    throw new Error('no ' + name, { cause: new Error('bad ' + name) });`,
  'worker.js': `const { isMainThread, Worker } = require('node:worker_threads');
    const text = \`\${require('ttytint').ansi('work').red}\`;
    if (isMainThread) new Worker(__filename);
    else [console.log(text), console.error(text)];`,
  'copies.js': `require('other/auto');
    const text = \`\${require('ttytint').ansi('a').red}\${require('other').ansi('b').green}\`;
    console.log(text);
    console.error(text);
    require('other').restore();
    console.error(\`\${require('ttytint').ansi('off').red}\`);`,
  'split.js': `process.stdout.write('a\\x1b[3'); process.stdout.write('1mb\\x1b[39mc\\x1b['); process.exit();`,
  'tasks.js': `const { ansi } = require('ttytint');
    const task = require('ttytint/status').createTasks({ stream: process.stderr }).add(\`build \${ansi('app').red}\`);
    console.log(\`\${ansi('out').red}\`);
    new (require('ttytint/log').Logger)({ timeformat: false }).log(\`\${ansi('entry').red}\`);
    process.stderr.write(ansi('value\\n').green);
    task.done();`,
}).copyPackage('other');

const withAuto = (rest) => project.onTerminal(`node -r ttytint/auto ${rest}`);

t.test('one string is coloured on the terminal and clean in the file, whichever stream that is', async (t) => {
  t.strictSame((await withAuto('line.js >log')).screen, ['<fg=1|err> failed']);
  t.equal(project.read('log'), 'out done\n');
  t.strictSame((await withAuto('line.js 2>log')).screen, ['<fg=1|out> done']);
  t.equal(project.read('log'), 'err failed\n');
  t.strictSame((await withAuto('line.js --no-color')).screen, ['out done', 'err failed']);
});

t.test('an uncaught error, which Node prints around the stream, is clean in a file', async (t) => {
  t.equal((await withAuto('crash.js 2>log')).status, 1);
  t.match(project.read('log'), /Error: no config\n.*Error: bad config\n/s);
  t.notMatch(project.read('log'), '\x1b');
});

t.test('a worker has it too', async (t) => {
  t.strictSame((await withAuto('worker.js >log')).screen, ['<fg=1|work>']);
  t.equal(project.read('log'), 'work\n');
});

t.test('two copies share it, and either turns it off', async (t) => {
  t.strictSame((await withAuto('copies.js >log')).screen, ['<fg=1|a><fg=2|b>', 'off']);
  t.equal(project.read('log'), 'ab\n');
});

t.test('a split sequence is removed, and an unfinished one is written at the exit', async (t) => {
  t.equal(project.piped('node -r ttytint/auto split.js').stdout, 'abc\x1b[');
});

t.test('it works beside live rows and a logger', async (t) => {
  t.match((await withAuto('tasks.js >log')).screen.join('\n'), /^<fg=2\|value>\n<fg=2\|✔> build <fg=1\|app>/);
  t.equal(project.read('log'), 'out\nentry\n');
});

t.test('it loads where there is no process.argv', async (t) => {
  const program = "delete process.argv; require('ttytint/auto'); console.log(require('ttytint/style').red('ok'))";
  t.equal(project.piped(`node -e "${program}"`).stdout, 'ok\n');
});
