const t = require('tap');
const { Project, installed } = require('../helpers/project');
const { compile, problemsOf } = require('../helpers/types');

const project = new Project(t, {}, []).installTarball();
const tool = (name) => installed(`.bin/${name}`);

t.test('publint and attw are clean', async (t) => {
  const publint = project.piped(`${tool('publint')} run node_modules/ttytint --strict --pack false`);
  t.match(publint, { status: 0, stdout: 'All good' }, 'publint');
  const attw = project.piped(`${tool('attw')} --no-definitely-typed ttytint-*.tgz`);
  t.match(attw, { status: 0, stdout: 'No problems found' }, 'attw');
});

t.test('so are they for ttytint-core', async (t) => {
  const core = new Project(t, {}, []).installCore();
  t.match(core.piped(`${tool('publint')} run node_modules/ttytint-core --strict --pack false`), {
    status: 0,
    stdout: 'All good',
  });
  t.match(core.piped(`${tool('attw')} --no-definitely-typed ttytint-*.tgz`), {
    status: 0,
    stdout: 'No problems found',
  });
});

t.test('the plugin fits the types of Vite and Rolldown', async (t) => {
  project.write(
    'host.mts',
    `import { plugin } from 'ttytint/build';
    const plugins: [import('vite').PluginOption, import('rolldown').RolldownPluginOption] = [plugin(), plugin()];`,
  );
  const paths = { vite: [installed('vite/dist/node/index.d.ts')], rolldown: [installed('rolldown/dist/index.d.mts')] };
  const options = { module: 'preserve', skipLibCheck: true, types: ['node'], typeRoots: [installed('@types')], paths };
  t.strictSame(problemsOf(compile(project, ['host.mts'], options)), []);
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
