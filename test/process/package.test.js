const fs = require('node:fs');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');

const project = new Project(t, {}, []).installTarball();
const tool = (name) => `${ROOT}/node_modules/.bin/${name}`;

t.test('the install brings no other package', async (t) => {
  t.strictSame(
    fs.readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.')),
    ['ttytint'],
  );
});

t.test('the demo is coloured on a terminal and clean in a file', async (t) => {
  const { screen, status } = await project.onTerminal('ttytint demo && ttytint demo >out.txt 2>&1');
  t.equal(status, 0);
  t.equal(screen[2], '<fg=2|✔> built <fg=6|dist/app.js> in <bold|412> ms');
  t.match(project.read('out.txt'), '✔ built dist/app.js in 412 ms');
  t.notMatch(project.read('out.txt'), '\x1b');
});

t.test('require and import share one state', async (t) => {
  project.write('required.cjs', "require('ttytint').mode = 'always';");
  project.write(
    'imported.mjs',
    `import init, { ansi } from 'ttytint'; import './required.cjs';
    init(); console.log(init.mode, ansi('x').red);`,
  );
  t.equal(project.piped('node imported.mjs').stdout, 'always \x1b[31mx\x1b[39m\n');
});

t.test('imports that a compiler turns into require work too', async (t) => {
  const source = `import init, { ansi } from 'ttytint';
    import style, { red } from 'ttytint/style';
    import * as named from 'ttytint/named';
    init().mode = 'always';
    console.log(ansi('x').red, style.red('x'), red('x'), named.red('x'));`;
  for (const code of [
    require('typescript').transpile(source, { module: 'commonjs', esModuleInterop: true }),
    require('esbuild').transformSync(source, { format: 'cjs' }).code,
  ]) {
    project.write('compiled.cjs', code);
    t.equal(project.piped('node compiled.cjs').stdout, `${Array(4).fill('\x1b[31mx\x1b[39m').join(' ')}\n`);
  }
});

t.test('publint and attw are clean', async (t) => {
  const publint = project.piped(`${tool('publint')} run node_modules/ttytint --strict --pack false`);
  t.match(publint, { status: 0, stdout: 'All good' }, 'publint');
  const attw = project.piped(`${tool('attw')} --no-definitely-typed ttytint-*.tgz`);
  t.match(attw, { status: 0, stdout: 'No problems found' }, 'attw');
});
