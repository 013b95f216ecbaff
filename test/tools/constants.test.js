const esbuild = require('esbuild');
const t = require('tap');
const { defines, globals } = require('../../dist/build');
const { Project, installed } = require('../helpers/project');

const RED = '\x1b[31mx\x1b[39m\n';
const LINE = "__TINT_RED__ + 'x' + __TINT_COLOR_OFF__";
const tool = (name) => installed(`.bin/${name}`);

const project = new Project(t, {
  'app.mjs': `console.log(${LINE});`,
  'typo.mjs': 'globalThis.typo = __TINT_RDE__;',
  'vite.config.mjs': `import { plugin } from 'ttytint/build';
    export default { plugins: [plugin()], build: { lib: { entry: 'app.mjs', formats: ['es'], fileName: () => 'vite.mjs' } } };`,
  'rolldown.config.mjs': `import { plugin } from 'ttytint/build';
    export default { input: 'app.mjs', plugins: [plugin()], output: { file: 'dist/rolldown.mjs' } };`,
  'eslint.config.mjs': `import tint from 'ttytint/build/eslint';
    export default [tint, { languageOptions: { globals: { console: 'readonly' } }, rules: { 'no-undef': 'error' } }];`,
  '.oxlintrc.json': JSON.stringify({
    extends: ['./node_modules/ttytint/dist/build-oxlint.json'],
    env: { builtin: true, node: true },
    rules: { 'no-undef': 'error' },
  }),
});

function bundle(contents, options) {
  const stdin = { contents, resolveDir: project.folder };
  return esbuild.buildSync({ stdin, bundle: true, platform: 'node', write: false, ...options });
}

t.test('Vite and Rolldown replace the constants through the plugin', async (t) => {
  for (const [name, args] of Object.entries({ vite: 'build', rolldown: '-c' })) {
    t.match(project.piped(`${tool(name)} ${args}`), { status: 0, stderr: /^$/ }, name);
    t.equal(project.piped(`node dist/${name}.mjs`).stdout, RED, name);
  }
});

t.test('esbuild replaces them through defines, and adapt makes them respect the stream', async (t) => {
  const source = `import init from 'ttytint'; init({ adapt: true }); console.log(${LINE}); console.error(${LINE});`;
  project.write('bundle.cjs', bundle(source, { define: defines() }).outputFiles[0].text);
  t.equal((await project.onTerminal('node bundle.cjs 2>err.log')).bytes, RED);
  t.equal(project.read('err.log'), 'x\n');
});

t.test('the fallbacks stand in where nothing replaces them', async (t) => {
  t.equal(project.piped('node --import ttytint/build/fallback app.mjs').stdout, RED);
  t.equal(project.piped('node -r ttytint/build/fallback/strip app.mjs').stdout, 'x\n');
});

t.test('ESLint and oxlint know the constants, and still catch a typo', async (t) => {
  for (const name of ['eslint', 'oxlint']) {
    const { stdout, status } = project.piped(`${tool(name)} app.mjs typo.mjs`);
    t.strictSame([status, stdout.includes('__TINT_RDE__'), stdout.includes('__TINT_RED__')], [1, true, false], name);
  }
  t.strictSame(
    JSON.parse(project.piped(`node -p "JSON.stringify(require('ttytint/build/globals.json'))"`).stdout),
    globals(),
  );
});
