const fs = require('node:fs');
const t = require('tap');
const { Project } = require('../helpers/project');

const { ENTRIES } = require('../helpers/types');

const project = new Project(t, {}, []).installTarball();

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

t.test("the README's links work in the package", async (t) => {
  const links = project.read('node_modules/ttytint/README.md').match(/(?<=\]\()(?!https?:)[^)#]+/g);
  t.ok(links.length > 20);
  t.strictSame(
    links.filter((link) => !fs.existsSync(project.path('node_modules/ttytint', link))),
    [],
  );
});

t.test('require and import share one state', async (t) => {
  project.write('required.cjs', "require('ttytint').mode = 'always';");
  project.write(
    'imported.mjs',
    `import init, { ansi } from 'ttytint'; import './required.cjs';
    import { createRequire } from 'node:module';
    init(); console.log(init.mode, ansi('x').red, String(init === createRequire(import.meta.url)('ttytint')));`,
  );
  for (const flag of ['', '--no-addons']) {
    t.equal(project.piped(`node ${flag} imported.mjs`).stdout, 'always \x1b[31mx\x1b[39m true\n');
  }
});

t.test("stack traces and Node's messages name real functions and classes", async (t) => {
  project.write('typo.js', "require('ttytint').ansi('x').color('rde');");
  t.match(
    project.piped('node typo.js').stderr,
    /throw vocabulary\.unknownStyle\(.*at readColor .*at StyledValue\.color /s,
  );
  project.write('misuse.js', "require('fs').writeFileSync('out', require('ttytint').ansi('x'));");
  t.match(project.piped('node misuse.js').stderr, 'Received an instance of StyledValue');
});

t.test('no two files require each other', async (t) => {
  project.write(
    'cycles.js',
    `for (const entry of ${JSON.stringify(ENTRIES)}) require(entry);
    const visit = (module, path) => path.includes(module) ? console.log(module.id) : module.children.forEach((child) => visit(child, [...path, module]));
    visit(module, []);`,
  );
  t.strictSame(project.piped('node cycles.js'), { stdout: '', stderr: '', status: 0 });
});

t.test('an entry that has been loaded works with no file descriptor left', async (t) => {
  project.write(
    'full.js',
    `const { ansi } = require('ttytint')(), { box } = require('ttytint/blocks'), { createTasks } = require('ttytint/status');
    try { for (;;) require('fs').openSync(__filename); } catch {}
    console.log(box(ansi('日本').color('orange'), { border: 'none', padding: 0 })); createTasks().add('a').skip();`,
  );
  t.strictSame(
    project.piped('ulimit -n 64; node full.js --color=256 2>&1').stdout,
    '\x1b[38;5;214m日本\x1b[39m\n\x1b[2m○\x1b[22m a\n',
  );
});

t.test('the browser build behaves in Node as the Node build does', async (t) => {
  const body = "console.log('a', 1, ansi([1, 2]).red, { n: 1 }); console.log(new Map([[1, 2]]), explain().reason);";
  project.write('app.cjs', `const { ansi, explain } = require('ttytint'); ${body}`);
  project.write('app.mjs', `import { ansi, explain } from 'ttytint'; ${body}`);
  for (const run of ['-r ttytint/register app.cjs', '--import ttytint/register app.mjs']) {
    const command = (node) =>
      `${node} ${run} && FORCE_COLOR=1 ${node} ${run} && NO_COLOR=1 ${node} ${run} && ${node} ${run} --color`;
    const expected = project.piped(command('node'));
    t.match(expected, { status: 0, stdout: /^a 1 \[ 1, 2 \] \{ n: 1 \}\n/ });
    t.strictSame(project.piped(command('node --conditions=browser')), expected, run);
  }
});

t.test('the exports of package.json are current; `npm run exports` renews them', async (t) => {
  const { exportsMap } = require('../../scripts/build/exports');
  // As text, since the order of conditions decides.
  t.equal(JSON.stringify(require('../../package.json').exports, null, 2), JSON.stringify(exportsMap(), null, 2));
});
