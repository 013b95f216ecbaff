const t = require('tap');
const { Project } = require('../helpers/project');

const RED = '\x1b[31mx\x1b[39m';
const INIT = "const ttytint = require('ttytint')(); const { ansi } = ttytint;";

const project = new Project(t, { 'package.json': '{}' }, ['ttytint', 'chalk', 'commander', 'yargs']);

function run(source, command = 'node app.js') {
  project.write('app.js', source);
  return project.piped(command);
}

t.test('adapt cleans the stderr log of a program full of chalk calls', async (t) => {
  project.write(
    'chalky.mjs',
    `import chalk from 'chalk'; import init from 'ttytint';
    init({ adapt: true });
    console.log(chalk.red('x')); console.error(chalk.red('x'));`,
  );
  t.equal((await project.onTerminal('node chalky.mjs 2>err.log')).bytes, `${RED}\n`);
  t.equal(project.read('err.log'), 'x\n');
});

t.test('a safe value cannot clear the screen', async (t) => {
  project.write('app.js', `${INIT} console.log('kept'); console.log(ansi('a\\x1b[2J').safe.red);`);
  t.strictSame((await project.onTerminal('node app.js')).screen, ['kept', '<fg=1|a\\x1b[2J>']);
});

t.test('the methods built on log and error read as unpatched, also under defaults', async (t) => {
  project.write(
    'app.js',
    `if (process.argv[2]) require('ttytint').defaults();
    console.group('group %s', 1);
    console.table([{ name: 'a', size: 10 }, { name: '%s', size: null }]);
    console.count();
    console.time('50%'); console.timeEnd('50%');
    console.assert(false, 'no %s', 'way');
    Error.stackTraceLimit = 2;
    (function caller() { console.trace('here %d', 1); })();`,
  );
  const textOf = async (command) =>
    (await project.onTerminal(command)).bytes.replace(/\x1b\[\d+m/g, '').replace(/[\d.]+ms/, 'time');
  const patched = await textOf('node app.js patched');
  t.match(patched, /Trace: here 1\n +at caller/);
  t.equal(patched, await textOf('node app.js'));
});

t.test('a timestamp wrapper works before us, after us and after restore', async (t) => {
  const stamp = "const inner = console.log; console.log = (...args) => inner('12:00', ...args);";
  const use = "console.log(ansi('x').red); ttytint.restore(); console.log('plain');";
  for (const source of [`${stamp} ${INIT} ${use}`, `${INIT} ${stamp} ${use}`]) {
    t.equal(run(source, 'node app.js --color').stdout, `12:00 ${RED}\n12:00 plain\n`);
  }
});

t.test("two installed copies make one layer and render each other's values", async (t) => {
  project.copyPackage('copy');
  const source = `const original = console.log; ${INIT}
    const { log } = console, copy = require('copy')();
    console.log(copy.ansi\`\${ansi('x').red}\`, copy.ansi('x').red, String(console.log === log));
    copy.restore();
    console.log(String(console.log === original));`;
  t.equal(run(source, 'node app.js --color').stdout, `${RED} ${RED} true\ntrue\n`);
});

t.test('a worker follows the decision of its parent', async (t) => {
  project.write('worker.js', `${INIT} console.log(ansi('x').red, 1);`);
  project.write('app.js', `${INIT} new (require('node:worker_threads').Worker)('./worker.js');`);
  const { screen } = await project.onTerminal('node app.js; node app.js --no-color; node app.js | cat');
  t.strictSame(screen, ['<fg=1|x> <fg=3|1>', 'x 1', 'x 1']);
});

t.test('a reader that leaves early causes no EPIPE trace', async (t) => {
  const line = "console.log(ansi('x').red)";
  const finite = `${INIT} for (let count = 0; count < 1e5; count++) ${line};`;
  t.strictSame(run(finite, 'node app.js | head -1'), { stdout: 'x\n', stderr: '', status: 0 });
  const endless = `${INIT} setInterval(() => ${line}, 1);`;
  t.strictSame(run(endless, 'node app.js | head -1'), { stdout: 'x\n', stderr: '', status: 141 });
});

t.test('write rejects when the reader has left', async (t) => {
  const source = `${INIT} (async () => { for (;;) await ttytint.write(process.stdout, 'x\\n'); })().catch(({ code }) => console.error(code));`;
  t.strictSame(run(source, 'node app.js | head -1'), { stdout: 'x\n', stderr: 'EPIPE\n', status: 0 });
});

t.test('--color works beside commander, yargs and parseArgs', async (t) => {
  const parsers = {
    commander: `const { program } = await import('commander');
      const [file] = program.argument('<file>').option('--color [when]').option('--no-color').parse().args;`,
    yargs: `const { default: yargs } = await import('yargs');
      const [file] = yargs(process.argv.slice(2)).option('color', { type: 'string' }).strictOptions().parse()._;`,
    parseArgs: `const { parseArgs } = await import('node:util');
      const options = { color: { type: 'string' }, 'no-color': { type: 'boolean' } };
      const [file] = parseArgs({ options, allowPositionals: true }).positionals;`,
  };
  for (const [name, parse] of Object.entries(parsers)) {
    project.write('cli.mjs', `import init, { ansi } from 'ttytint'; init(); ${parse} console.log(ansi(file).red);`);
    const command =
      'node cli.mjs --color=always x && node cli.mjs --color always x && FORCE_COLOR=1 node cli.mjs --no-color x';
    t.strictSame(project.piped(command), { stdout: `${RED}\n${RED}\nx\n`, stderr: '', status: 0 }, name);
  }
});

t.test('the guard covers plain writes, and leaves a caught error to its catcher', async (t) => {
  const writing = "setInterval(() => process.stdout.write('x\\n'), 1);";
  const logging = "setInterval(() => console.log('x'), 1);";
  const caught = '({ code }) => { console.error(code); process.exit(7); }';
  t.strictSame(run(INIT + writing, 'node app.js | head -1'), { stdout: 'x\n', stderr: '', status: 141 });
  for (const work of [writing, logging]) {
    for (const source of [
      `process.setUncaughtExceptionCaptureCallback(${caught}); ${work}`,
      `require('node:domain').create().on('error', ${caught}).run(() => { ${work} });`,
    ]) {
      t.strictSame(run(INIT + source, 'node app.js | head -1'), { stdout: 'x\n', stderr: 'EPIPE\n', status: 7 });
    }
  }
  t.match(run(`${INIT} throw Object.assign(new Error('a socket'), { code: 'EPIPE' });`), {
    stderr: /a socket/,
    status: 1,
  });
});

t.test('a stream put in the place of stdout is no terminal', async (t) => {
  project.write(
    'app.js',
    `const value = new (require('node:stream').PassThrough)(); Object.defineProperty(process, 'stdout', { value });
    ${INIT} console.log(ansi('x').red); console.error(JSON.stringify(String(value.read())));`,
  );
  t.equal((await project.onTerminal('node app.js')).bytes, '"x\\n"\n');
});
