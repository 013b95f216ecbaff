/** What earlier releases gave their users. scripts/record-release.js writes their folders, which never change. */
const path = require('node:path');
const t = require('tap');
const { exampleProject, runExample, steadyOutput } = require('../helpers/examples');
const { compileExamples, compileTypeUses } = require('../helpers/released-types');
const { compile, problemsOf } = require('../helpers/types');

const VERSIONS = ['0.1.0', '0.3.0', '0.4.0', '0.5.0', '0.6.0'];
const NAMES = VERSIONS.flatMap((version) => Object.entries(require(`./${version}/names.json`)));
const words = (text) => text.split(' ').filter(Boolean);

const project = exampleProject(t);

t.test('every name is there, under import and require', async (t) => {
  const checks = NAMES.map(
    ([entry, { values }]) => `for (const name of ${JSON.stringify(words(values))}) {
      if ((await import('${entry}'))[name] === undefined) console.log('import ${entry}', name);
      if (name !== 'default' && require('${entry}')[name] === undefined) console.log('require ${entry}', name);
    }`,
  );
  project.write('names.cjs', `(async () => { ${checks.join('\n')} })();`);
  t.strictSame(project.piped('node names.cjs'), { stdout: '', stderr: '', status: 0 });
});

t.test('so is every type', async (t) => {
  const imports = NAMES.map(([entry, { values, types }], index) => {
    return `import { ${words(`${values} ${types}`).map((name) => `type ${name} as ${name}_${index}`)} } from '${entry}';`;
  }).join('\n');
  project.write('names.mts', imports);
  project.write('names.cts', imports);
  t.strictSame(problemsOf(compile(project, ['names.mts', 'names.cts'], { skipLibCheck: true })), []);
});

/** These types were released in two widths. docs/upgrading.md has the step from the narrow to the wide. */
const WIDENED = { '0.4.0': /TaskState|BorderName|Task\['state'|Options\['border'|BoxOptions\['width'|\['overflow'/ };

for (const version of VERSIONS.slice(2)) {
  t.test(`the typed examples of ${version} compile, and so does each use of its types`, async (t) => {
    const { examples, uses } = require(`./${version}/types.json`);
    const typed = require(`./${version}/examples.json`).filter(({ name }) => examples.includes(name));
    t.strictSame(compileExamples(project, typed), []);
    t.strictSame(
      compileTypeUses(project, uses).filter((use) => !WIDENED[version]?.test(use)),
      [],
    );
  });
}

t.test("a function's parameters can be taken from its type, as with 0.5.0", async (t) => {
  project.write(
    'parameters.mts',
    `import { block, box, type BoxOptions, table, type TableOptions } from 'ttytint/blocks';
    import { createTableStream, type TableStreamOptions } from 'ttytint/status';
    export const ofTable = (given: Parameters<typeof table>[1]): TableOptions<object> | undefined => given;
    export const ofStream = (given: Parameters<typeof createTableStream>[0]): TableStreamOptions | undefined => given;
    export const blockArguments: Parameters<typeof block>[] = [[() => []], [() => [], { min: 1 }]];
    export const options = (given: Parameters<typeof box>[1]): BoxOptions | undefined => given;
    export const values = [box('a', { border: 'single' }), table([], { border: 'single' }), ...[() => ['a']].map(block)];`,
  );
  t.strictSame(problemsOf(compile(project, ['parameters.mts'], { skipLibCheck: true })), []);
});

for (const version of VERSIONS) {
  t.test(`every example of the manual of ${version} prints what it did then`, async (t) => {
    for (const example of require(`./${version}/examples.json`)) {
      const { stdout, status } = runExample(project, example);
      // `ttytint explain` has gained lines after its first two.
      const known = (text) =>
        steadyOutput(text, project).replace(/^std(?:out|err): (?:columns|links|unicode|live|background) .*\n/gm, '');
      t.strictSame({ status, stdout: known(stdout) }, { status: 0, stdout: known(example.output) }, example.name);
    }
  });
}

for (const version of VERSIONS.slice(1)) {
  t.test(`the state that ${version} shares has its names and its fields`, async (t) => {
    const { program, fields } = require(`./${version}/state.json`);
    project.write('state.js', program);
    t.has(JSON.parse(project.piped('node state.js').stdout), fields);
  });
}

function besideCopy(first, body) {
  const loads = {
    old: `const old = require(${JSON.stringify(path.join(__dirname, '0.1.0/copy.js'))});`,
    now: "const now = require('ttytint');",
  };
  project.write('both.js', `${loads[first]} ${loads[first === 'old' ? 'now' : 'old']} const { ansi } = now; ${body}`);
  return project.piped('node both.js --color 2>&1').stdout;
}

t.test('a value of 0.1.0 is drawn by the console, the styler and the filters of today', async (t) => {
  const body = `now();
    const value = new old.Value({ parts: [new old.Value({ value: 1 }, 'orange'), new old.Value({ compose: (show) => show('c') })] }, 'bold');
    console.log('%s', value, new old.Value({ value: 'l' }, 'link'));
    console.log(require('ttytint/style').underline(new old.Value({ value: 's' }, 'red')), now.strip(value));`;
  for (const first of ['old', 'now']) {
    t.equal(
      besideCopy(first, body),
      '\x1b[1m\x1b[38;5;208m1\x1b[39mc\x1b[22m \x1b]8;;http://h/\x1b\\l\x1b]8;;\x1b\\\n\x1b[4m\x1b[31ms\x1b[39m\x1b[24m 1c\n',
    );
  }
});

t.test('a value of today is drawn by the console of 0.1.0, and the two share one patch and one mode', async (t) => {
  const body = `const original = console.log; old.init(); const { log } = console; now();
    const value = ansi\`\${ansi('x').red}\${require('ttytint/layout').truncate(ansi('abc').bold, 2)}\`;
    console.log(value, String(log === console.log));
    now.mode = 'never'; console.log(value);
    old.setMode('always'); console.log(require('ttytint/style').red('x'));
    const { codes } = ansi('').red.bold.hex('#ff8700').link('http://h/')[Symbol.for('ttytint.describe')]();
    require('node:assert').deepStrictEqual(codes.map(({ open, close, group, color }) => ({ open, close, group, color })), Object.values(old.CODES));
    now.restore(); console.log(String(console.log === original));`;
  for (const first of ['old', 'now']) {
    t.equal(besideCopy(first, body), '\x1b[31mx\x1b[39m\x1b[1ma…\x1b[22m true\nxa…\n\x1b[31mx\x1b[39m\ntrue\n');
  }
});

t.test('a copy that knows no roles draws those of today, by the theme and the background', async (t) => {
  const body = `old.init(); const value = ansi('x').color('error');
    require('ttytint/theme').theme({ error: { dark: 'red', light: 'blue.bold' } });
    console.log(value); process.env.CLITHEME = 'light'; now.levelOf(); console.log(value);`;
  t.equal(besideCopy('old', body), '\x1b[31mx\x1b[39m\n\x1b[34m\x1b[1mx\x1b[22m\x1b[39m\n');
});
