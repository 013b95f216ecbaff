const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const t = require('tap');
const { Project } = require('../helpers/project');
const { ENTRIES } = require('../helpers/types');

/** Each entry, with what the program takes from it. */
const IMPORTS = {
  ttytint: 'init',
  'ttytint/register': '',
  'ttytint/auto': '',
  'ttytint/auto/stderr': '',
  'ttytint/drain': '',
  'ttytint/style': '{ red, chalkStderr }',
  'ttytint/chalk': 'chalk',
  'ttytint/named': 'named',
  'ttytint/inject': '',
  'ttytint/control': '{ cursor }',
  'ttytint/gradient': '{ gradient }',
  'ttytint/layout': '{ truncate, width }',
  'ttytint/blocks': '{ box, table }',
  'ttytint/html': '{ toHtml }',
  'ttytint/replay': '{ replay }',
  'ttytint/markup': '{ markup }',
  'ttytint/theme': '{ theme }',
  'ttytint/report': '{ code, diff, trace }',
  'ttytint/log': '{ Logger }',
  'ttytint/status': '{ createStatus }',
  'ttytint/markdown': '{ markdown }',
  'ttytint/highlight': '{ json }',
  'ttytint/testing': '{ createTerminal }',
  'ttytint/svg': '{ toSvg }',
  'ttytint/printer': '{ printer }',
  'ttytint/build': '{ defines }',
  'ttytint/build/fallback/strip': '',
  'ttytint/build/fallback': '',
  'ttytint/build/eslint': 'eslint',
  'ttytint/build/types': '',
};

const BODY = `
  const { ansi } = init();
  console.log(ansi('result').green, { ok: true });
  console.log(red('a'), chalkStderr.bold('b'), named.rebeccapurple('c'), chalk.hex('f80')\`{bold c}\`, 'd'.blue, JSON.stringify(cursor.up(2)));
  console.log(gradient('red', 'DeepSkyBlue2').value('efg'), truncate(markup\`{bold 日本👍🏽語}\`, 5), width('日本'));
  theme({ tableHead: 'underline' });
  console.log(code('let a;', { language: 'js' }), diff('a b', 'a c'), trace(Object.assign(new Error('e'), { stack: 'Error: e\\n    at f (/srv/a.js:1:1)' })));
  console.log(box(table([{ a: ansi(1).red }])));
  console.log(json({ a: 1 }), markdown('# &copy; www.a.test $x^2 \\\\le 1$ :tada:\\n~~~py\\nif 1'), toSvg(red('a')).length, createTerminal().columns);
  console.log(toHtml(replay('a\\r' + red('b'))));
  new Logger({ timeformat: false }).info('%s', ansi('h').hex('#f80'));
  createStatus({ stream: process.stdout }).done(printer('cyan')('i'));
  console.log(defines().__TINT_RED__, eslint.languageOptions.globals.__TINT_RED__, JSON.stringify(globalThis.__TINT_RED__));`;

function programOf(load) {
  return (
    Object.entries(IMPORTS)
      .map(([entry, names]) => load(entry, names))
      .join('\n') + BODY
  );
}

const PROGRAMS = {
  'imports.mjs': programOf((entry, names) => `import ${names && `${names} from `}'${entry}';`),
  'requires.cjs': programOf((entry, names) => `${names && `const ${names} = `}require('${entry}');`),
  'core.mjs': `import 'ttytint-core/auto/stderr'; import init, { ansi } from 'ttytint-core'; import style, { red } from 'ttytint-core/style';
    init(); console.log(ansi('result').green, { ok: true }); console.log(red('a'), style.hex('#f80')('b'), \`\${ansi('c').bold}\`);`,
  'core.cjs': `require('ttytint-core/register'); require('ttytint-core/auto');
    console.log(require('ttytint-core').ansi('result').green, { ok: true }); console.log(require('ttytint-core/style').red('a'));`,
  'strips.mjs': "import { strip } from 'ttytint'; console.log(strip('\\x1b[1mresult'));",
};

const project = new Project(t, PROGRAMS, []).installTarball();
const core = new Project(t, {}, []).installCore();
fs.renameSync(core.path('node_modules/ttytint-core'), project.path('node_modules/ttytint-core'));
const runs = (file) => `node ${file} --color && node ${file} --no-color && node ${file} >file.txt && cat file.txt`;

t.test('the program uses every entry', async (t) => {
  t.strictSame(Object.keys(IMPORTS).sort(), ENTRIES.toSorted());
});

for (const bundler of ['esbuild', 'rollup', 'webpack', 'rolldown', 'vite', 'vite7']) {
  t.test(`${bundler}: each bundle prints what the program does, away from node_modules`, async (t) => {
    const built = project.piped(
      `node ${path.join(__dirname, 'bundle-with.mjs')} ${bundler} ${Object.keys(PROGRAMS).join(' ')}`,
    );
    t.strictSame([built.status, built.stderr], [0, ''], 'it builds with no warning');
    const elsewhere = new Project(t, {}, []);
    fs.renameSync(project.path('out'), elsewhere.path('out'));

    for (const program of Object.keys(PROGRAMS)) {
      const expected = project.piped(runs(program));
      t.match(expected, { status: 0, stdout: /^result/m });
      for (const ending of ['.cjs', '.min.cjs', '.mjs', '.min.mjs']) {
        const bundle = `out/${program}${ending}`;
        t.strictSame(elsewhere.piped(runs(bundle)), expected, bundle);
        if (program === 'strips.mjs')
          t.notMatch(elsewhere.read(bundle), /FORCE_COLOR|Unknown style|rebeccapurple/, 'it is tree-shaken');
        else t.equal((await elsewhere.onTerminal(`node ${bundle}`)).screen[0], '<fg=2|result> { ok: <fg=3|true> }');
      }
    }
  });
}

function bundle(contents, platform) {
  return esbuild.buildSync({ stdin: { contents, resolveDir: project.folder }, bundle: true, write: false, platform })
    .outputFiles[0].text;
}

t.test("a bundle of the root entry holds no other entry's code", async (t) => {
  t.notMatch(
    bundle("export * from 'ttytint';", 'node'),
    /Segmenter|belowHead|chalkStderr|Markup at|oklab|levelNumeric|attachConsole|__TINT_/,
  );
});

t.test('under the browser condition no entry asks for Node', async (t) => {
  const portable = ENTRIES.filter((entry) => !/log|status|report|printer|testing|eslint/.test(entry));
  for (const load of [(name) => `export * from '${name}';`, (name) => `require('${name}');`]) {
    t.notMatch(bundle(portable.map(load).join(''), 'browser'), /["']node:/);
  }
});
