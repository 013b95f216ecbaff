const ts = require('typescript');
const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t);

function run(body, flags = '') {
  project.write('app.mjs', `import { showErrors } from 'ttytint/report';\nconst revert = showErrors();\n${body}\n`);
  return project.piped(`node ${flags} app.mjs`);
}

t.test("an uncaught error or rejection is traced, and the status is Node's", async (t) => {
  for (const body of [
    "setTimeout(() => { throw new Error('boom'); });",
    "Promise.reject(new Error('boom'));",
    "process.exitCode = 7; throw new Error('boom');",
  ])
    t.match(
      run(body),
      { status: 1, stderr: /^Error: boom\n {4}╭─ app\.mjs:3:\d+\n.*\^\^\^\n {2}at .*app\.mjs:3/s },
      body,
    );
  t.match(run("process.on('exit', () => { console.error('first'); process.exitCode = 9; }); null.a;"), {
    status: 9,
    stderr: /^first\nTypeError: Cannot read/,
  });
});

t.test("the program's own handlers come first, and the revert brings back Node's report", async (t) => {
  t.strictSame(run("process.on('uncaughtException', () => console.log('mine')); throw 1;"), {
    status: 0,
    stdout: 'mine\n',
    stderr: '',
  });
  t.strictSame(run("process.on('unhandledRejection', () => console.log('mine')); Promise.reject(1);"), {
    status: 0,
    stdout: 'mine\n',
    stderr: '',
  });
  t.match(run("revert(); throw new Error('boom');"), { status: 1, stderr: /Node\.js v\d+/ });
});

t.test("it follows Node's source maps when they are on", async (t) => {
  const source = "type Name = string;\n\nconst name: Name = 'boom';\nthrow new Error(name);\n";
  project.write('typed.ts', source);
  project.write(
    'typed.js',
    ts.transpileModule(source, { fileName: 'typed.ts', compilerOptions: { inlineSourceMap: true } }).outputText,
  );
  t.match(run("await import('./typed.js');", '--enable-source-maps').stderr, /╭─ typed\.ts:4:7\n.*name: Name.*\^\^\^/s);
});

t.test('a program that imports no report loads none of it', async (t) => {
  project.write(
    'other.js',
    "require('ttytint')(); console.log(require('ttytint/blocks').box(new Error('a').name)); console.error(Object.keys(require.cache).join());",
  );
  t.notMatch(project.piped('node other.js').stderr, 'report');
});

t.test('with no file descriptor left, that very error is printed', async (t) => {
  const run = (setUp, print, variables) => {
    project.write(
      'full.js',
      `const { ansi } = require('ttytint')(); ${setUp}; try { for (;;) require('fs').openSync(__filename); } catch (error) { ${print}; }`,
    );
    return project.piped(`ulimit -n 64; ${variables} node full.js --color=256`);
  };
  for (const [setUp, print] of [
    ['', "console.error('%s', ansi(error.stack).hex('#f80'))"],
    ['', 'console.error(ansi`failed: ${ansi(error).red}`)'],
    ["const log = new (require('ttytint/log').Logger)()", 'log.formatError(error)'],
    ["require('ttytint/report').showErrors()", 'console.error(error)'],
    ["const { trace } = require('ttytint/report')", 'console.error(trace(error))'],
  ]) {
    for (const variables of ['', "COLORFGBG='0;15' TTYTINT_THEME='error=#f80;logError=orange'"])
      t.match(run(setUp, print, variables), { status: 0, stderr: /EMFILE: too many open files/ }, print);
  }
});

t.test("a source map's text stands in for a file that is not there", async (t) => {
  const map = { version: 3, sources: ['gone.ts'], sourcesContent: ['the source'], names: [], mappings: 'AAAA' };
  const built = `console.log(String(require('ttytint/report').trace(new Error('a'))));
//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
  t.match(new Project(t, { 'built.js': built }).piped('node --enable-source-maps built.js').stdout, '1 │ the source');
});
