/** The packed ttytint-core. test/kernel/entries compares its sources with those of ttytint. */
const fs = require('node:fs');
const t = require('tap');
const { HOVER_EXAMPLES, runExample } = require('../helpers/examples');
const { EXAMPLES } = require('../helpers/examples');
const { Project } = require('../helpers/project');
const { surfaceOf } = require('../helpers/surface');
const { compile, problemsOf } = require('../helpers/types');

const project = new Project(t, {}, []).installCore().copyPackage();
const folder = project.path('node_modules/ttytint-core');

t.test('it brings no other package, and stays within its size', async (t) => {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => fs.statSync(`${folder}/${file}`))
    .filter((stats) => stats.isFile());
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  t.ok(files.length <= 30 && bytes <= 148_000, `${files.length} files, ${bytes} bytes`);
  t.strictSame(
    fs.readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.')),
    ['ttytint', 'ttytint-core'],
  );
});

t.test('the first program of either README is coloured on a terminal and clean in a file', async (t) => {
  const own = /```js\n(.*?)```/s.exec(project.read('node_modules/ttytint-core/README.md'))[1];
  t.equal(EXAMPLES[0].code.replace("'ttytint'", "'ttytint-core'"), own);
  project.write('first.js', own);
  t.strictSame((await project.onTerminal('node first.js 2>log')).screen, ['<fg=2|✔> built <fg=6|dist/app.js>']);
  t.equal(project.read('log'), '✖ cannot open config.json\n');
});

t.test('a program moves between the packages by the name in its imports', async (t) => {
  const body =
    "console.log('%s', ansi('a').hex('#f80'), red('b'), style.bold('c'), { n: 1 }); console.error(`${ansi('d').red}`);";
  const programs = {
    cjs: `const { ansi } = require('$'), style = require('$/style'), { red } = style; ${body}`,
    mjs: `import init, { ansi } from '$'; import style, { red } from '$/style'; import { auto } from '$/auto/stderr'; init(); auto(); ${body}`,
  };
  for (const [ending, source] of Object.entries(programs))
    for (const preload of ['register', 'auto', 'auto/stderr']) {
      const shown = [];
      for (const name of ['ttytint', 'ttytint-core']) {
        project.write(`app.${ending}`, source.replaceAll("'$", `'${name}`));
        const node = `node ${ending === 'cjs' ? '-r' : '--import'} ${name}/${preload} app.${ending}`;
        shown.push(
          (await project.onTerminal(`${node}; ${node} 2>/dev/null | cat; ${node} --color=16 2>&1 | cat`)).bytes,
        );
      }
      t.equal(shown[1], shown[0], `${ending} ${preload}`);
      t.match(shown[1], '\x1b[38;5;208ma');
    }
});

t.test('its types need no others, and refuse what it lacks', async (t) => {
  const usage = `import init, { ansi, defaults, type Level, levelOf, render, type Styled, type StyleTable, write } from 'ttytint-core';
    import style, { Chalk, type ChalkInstance, red } from 'ttytint-core/style';
    import 'ttytint-core/register';
    import { auto } from 'ttytint-core/auto';
    import { auto as stderrOnly } from 'ttytint-core/auto/stderr';
    const value: Styled = init({ always: '-c' }).ansi\`a\${ansi(1).bg.red.hex('#f80')}\`, level: Level = levelOf();
    const table: StyleTable = { error: { format: ['red', 'bold'] } }, own: ChalkInstance = new Chalk({ level });
    export const all = [defaults(table), render(value, 1), write({ write() {} }, value), auto, stderrOnly, red('a'), own.bold('b')];
    export const text: string = style.extend({ brand: '#f80' }).bgBrand('c');
    // @ts-expect-error
    ansi(1).link('https://h/');
    // @ts-expect-error
    init.targetOf();
    // @ts-expect-error
    render(value, { columns: 9 });`;
  for (const file of ['usage.mts', 'usage.cts']) project.write(file, usage);
  t.strictSame(problemsOf(compile(project, ['usage.mts', 'usage.cts'])), []);
  t.strictSame(problemsOf(compile(project, ['usage.cts'], { module: 'preserve' })), []);
});

// A released name must keep working. Renew the snapshot only for an addition.
t.test('the public names and types of every entry', async (t) => {
  project.write(
    'entries.mts',
    ['', '/style', '/auto', '/auto/stderr'].map((entry) => `import {} from 'ttytint-core${entry}';`).join('\n'),
  );
  const program = compile(project, ['entries.mts']);
  for (const { moduleSpecifier } of program.getSourceFile(project.path('entries.mts')).statements)
    t.matchSnapshot(surfaceOf(program.getTypeChecker(), moduleSpecifier).outline, moduleSpecifier.text);
});

t.test('the examples in its doc comments run', async (t) => {
  const examples = HOVER_EXAMPLES.filter(({ name }) => name.includes('kernel/entries'));
  t.ok(examples.length >= 4);
  for (const example of examples) t.match(runExample(project, example), { status: 0, stdout: /\w/ }, example.name);
});
