/** The real sources of earlier releases, from the repository's history, beside today's package in one process. */
const { execFileSync } = require('node:child_process');
const { symlinkSync } = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');
const { SEED } = require('../helpers/property');
const { steady } = require('../helpers/screen');

const COMMITS = {
  '0.1.0': 'b8bac58',
  '0.2.0': 'f4836b7',
  '0.3.0': '137ad76',
  '0.4.0': '8f78bbc',
  '0.5.0': 'd573ce9',
  '0.6.0': '077ed5d',
};
const project = new Project(t, {}, [
  'ttytint',
  'color-name',
  'get-east-asian-width',
  'diff',
  'js-tokens',
  'markdown-it',
  '@codemirror/legacy-modes',
  '@codemirror/streamparser',
  'error-stack-parser-es',
]).copyPackage('today');
const core = new Project(t, {}, []).installCore();
symlinkSync(core.path('node_modules/ttytint-core'), project.path('node_modules/ttytint-core'));
for (const [version, commit] of Object.entries(COMMITS)) {
  const input = execFileSync('git', ['archive', `--prefix=${version}/`, commit, 'lib'], {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['x', '-C', project.folder], { input });
}

/** Two copies start, update and end tasks in a seeded order, between lines of the console. */
async function play(other, steps) {
  project.write(
    'app.js',
    `const sets = [require('ttytint/status'), require('${other}')].map(({ createTasks }) => createTasks({ frequency: 0 }));
    const running = [[], []];
    ${JSON.stringify(steps)}.forEach(([step, copy], index) => {
      if (step === 'add') running[copy].push(sets[copy].add('task' + index + (index % 2 ? '.' : '. with a longer label')));
      else if (step === 'log') console.log('line' + index + '.');
      else running[copy][step === 'done' ? 'shift' : 'at'](0)?.[step]();
    });
    for (const task of running.flat()) task.done();`,
  );
  const { screen } = await project.onTerminal(
    `node -r ${path.join(ROOT, 'test/helpers/typescript.js')} app.js --no-color`,
  );
  const expected = steps.flatMap(([step], index) => ({ add: `✔ task${index}.`, log: `line${index}.` })[step] ?? []);
  return { expected: expected.sort(), rows: steady(screen).map((row) => row.replace(/\..*/, '.')) };
}

const step = fc.tuple(fc.constantFrom('add', 'add', 'advance', 'done', 'log'), fc.nat(1));
const SCENES = fc.sample(fc.array(step, { minLength: 6, maxLength: 20, size: 'max' }), { seed: SEED, numRuns: 12 });

t.test('two copies of today share one region', async (t) => {
  for (const steps of SCENES) {
    const { rows, expected } = await play('today/status', steps);
    t.strictSame(rows.sort(), expected);
  }
});

// 0.1.0 had no tasks.
for (const version of Object.keys(COMMITS).slice(1)) {
  t.test(`beside ${version}, no lasting line is lost`, async (t) => {
    for (const steps of SCENES) {
      const { rows, expected } = await play(`./${version}/lib/status/index.ts`, steps);
      t.strictSame(
        expected.filter((line) => !rows.includes(line)),
        [],
        JSON.stringify(steps),
        { rows },
      );
    }
  });
}

t.test("0.3.0 and today draw each other's values, by one theme, one mode and one view of errors", async (t) => {
  for (const [first, second] of [
    ['old', 'now'],
    ['now', 'old'],
  ]) {
    project.write(
      'both.js',
      `const load = { old: (entry) => require('./0.3.0/lib/' + entry + '/index.ts'), now: (entry) => require('ttytint' + (entry && '/' + entry)) };
      const first = load.${first};
      const second = load.${second};
      const root = (of) => of('').default ?? of('');
      root(first)(); root(second).mode = 'always'; second('theme').theme({ brand: 'red' }); second('report').showErrors();
      console.log('a', first('blocks').indent(second('blocks').list([root(first).ansi('x').color('brand')])), 'b');
      console.log(Object.assign(new Error('e'), { stack: 'Error: e' }));`,
    );
    const { screen } = await project.onTerminal(
      `node -r ${path.join(ROOT, 'test/helpers/typescript.js')} both.js | cat`,
    );
    t.strictSame(screen, ['a', '  • <fg=1|x>', 'b', '<fg=1 bold|Error>: <bold|e>'], first);
  }
});

t.test("0.4.0 and today draw on each other's test terminals, whatever the environment says", async (t) => {
  project.write(
    'terminals.js',
    `const load = [(entry) => require('./0.4.0/lib/' + entry + '/index.ts'), (entry) => require('ttytint/' + entry)];
    for (const [first, second] of [load, load.toReversed()]) {
      const stream = first('testing').createTerminal({ columns: 20 });
      const task = second('status').createTasks({ stream }).add('::a');
      stream.advance(1000);
      task.done();
      second('status').createLive({ stream }).done(first('blocks').indent('##[b]'));
      console.log(stream.markup());
    }`,
  );
  const variables = 'GITHUB_ACTIONS=true TERM=linux TTYTINT_THEME=success=red';
  const { stdout } = project.piped(
    `${variables} node -r ${path.join(ROOT, 'test/helpers/typescript.js')} terminals.js`,
  );
  t.equal(stdout, '{green ✔} ::a  {dim 1.0s}\n  ##[b]\n'.repeat(2));
});

t.test('loggers of two releases share a full pipe, and each line arrives once and in order', async (t) => {
  const expected = Array.from({ length: 6000 }, (_, index) => `${index} ${'x'.repeat(40)}\n`).join('');
  for (const version of ['0.4.0', '0.5.0', '0.6.0'])
    for (const order of ['', '.reverse()']) {
      project.write(
        'loggers.js',
        `const loggers = ['./${version}/lib/log/index.ts', 'ttytint/log']${order}.map(require)
          .map(({ Logger }) => new Logger({ transformer: { format: ({ message }) => message + "\\n" } }));
        for (let index = 0; index < 6000; index++) loggers[index % 2].info(index + ' ' + 'x'.repeat(40));
        process.exit(0);`,
      );
      const { stdout } = project.piped(
        `node -r ${path.join(ROOT, 'test/helpers/typescript.js')} loggers.js | (sleep 3; cat)`,
      );
      t.ok(stdout === expected, version + order, { length: stdout.length, start: stdout.slice(0, 200) });
    }
});

t.test('each release prints beside ttytint-core what it does alone, whichever patches first', async (t) => {
  for (const version of Object.keys(COMMITS)) {
    project.write(
      'beside.js',
      `const root = require('./${version}/lib/index.ts');
      const old = root.default ?? root;
      const order = process.argv[2].split(',');
      const packages = { old, small: order.includes('small') ? require('ttytint-core') : old };
      for (const name of order) packages[name]();
      const { small } = packages;
      console.log('%s', old.ansi(small.ansi('a').red).bold, { inside: old.ansi(1).color('orange'), small: small.ansi(2).blue });
      if ('${version}' > '0.1.0') console.log(require('./${version}/lib/blocks/index.ts').box('word '.repeat(9).trim()));
      console.log(small.render(old.ansi('l').link('https://h/').green, 1), old.render(small.ansi('b').dim, 1));
      old.defaults();
      console.error('%s failed', 'c');
      small.mode = 'never';
      console.error(old.ansi('plain').red, old.mode);`,
    );
    const shown = (order) =>
      project.onTerminal(`node -r ${path.join(ROOT, 'test/helpers/typescript.js')} beside.js ${order}`, {
        columns: 30,
      });
    const alone = await shown('old');
    t.match([alone.status, alone.screen.at(-1)], [0, 'plain never'], version);
    for (const order of ['small,old', 'old,small'])
      t.equal((await shown(order)).bytes, alone.bytes, `${version}: ${order}`);
  }
});
