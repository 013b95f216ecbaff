const path = require('node:path');
const t = require('tap');
const { Project } = require('../helpers/project');
const { linuxNodes, versionOf } = require('./nodes');

const installed = (file) => path.join(__dirname, 'node_modules', file);
const RUNTIMES = {
  ...Object.fromEntries(linuxNodes().map((node) => [`Node ${versionOf(node)}`, node])),
  Bun: `DO_NOT_TRACK=1 ${installed('.bin/bun')}`,
  Deno: `DENO_NO_UPDATE_CHECK=1 ${installed('.bin/deno')} run --allow-env --allow-read`,
};

const project = new Project(t, {}, []).installTarball();
project.write(
  'app.mjs',
  `import init, { ansi } from 'ttytint';
  init();
  console.log('%s %d%%', ansi('100%d').red, 1);
  console.log(ansi('object').bold, { n: 1 });
  console.error(ansi('err').red);`,
);
project.write('app.cjs', `const { ansi } = require('ttytint')(); console.log(ansi('x').red); console.log({ n: 1 });`);

project.write(
  'entries.mjs',
  `import { gradient } from 'ttytint/gradient';
  import { truncate } from 'ttytint/layout';
  import { Logger } from 'ttytint/log';
  import { markup } from 'ttytint/markup';
  import { orange } from 'ttytint/named';
  import { createLine } from 'ttytint/printer';
  import { createStatus } from 'ttytint/status';
  const status = createStatus();
  status.update('working');
  new Logger({ timeformat: false }).log(truncate(markup\`{bold 日本👍🏽語}\`, 5), orange('o'));
  createLine().print(gradient(196, 21).value('ab'));
  status.done('done');`,
);

project.write(
  'flood.cjs',
  `const log = new (require('ttytint/log').Logger)();
  for (let count = 0; count < 5000; count++) log.info('entry %d', count);
  process.exit();`,
);

project.write(
  'live.cjs',
  `const tasks = require('ttytint/status').createTasks();
  const running = [tasks.add('a'), tasks.add('b')];
  console.log('one');
  tasks.pause(() => [console.log('held'), process.stdout.write('prompt\\n')], { hold: true });
  setTimeout(() => running.forEach((task) => task.done()), 300);`,
);

project.write(
  'auto.mjs',
  `import 'ttytint/auto';
  import { ansi } from 'ttytint';
  const text = ansi('x').red + '!';
  console.log(text);
  console.group(text);
  console.groupEnd();
  process.stdout.write(ansi('y\\n').red);
  console.error(text);`,
);

project.write(
  'every-method.cjs',
  `require(process.env.FORM);
  const text = '\\x1b[31mred\\x1b[39m';
  for (const method of ['log', 'error', 'dir', 'dirxml', 'count', 'trace', 'group', 'time', 'timeLog', 'timeEnd']) console[method](text);
  console.assert(false, text);
  console.dir(new Error(text));
  console.table([[text]]);`,
);

project.write(
  'to-stderr.cjs',
  `require('ttytint')().stderr(true);
  for (const method of ['log', 'dir', 'dirxml', 'table', 'count', 'trace', 'group', 'groupCollapsed']) console[method]('by ' + method);
  for (const method of ['time', 'timeLog', 'timeEnd']) console[method]('by time');
  console.table([['by row']]);
  console.clear();`,
);

project.write(
  'run.cjs',
  `const main = () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => process.exit(console.log('late') ?? 2));
  require('ttytint/testing').run(main).then(({ exitCode, stdout }) => console.log(exitCode + ' ' + stdout.text()));`,
);

project.write('group.cjs', "require('ttytint')(); console.group(); console.log(require('ttytint/blocks').rule());");

t.test('Deno with no access to the environment neither throws nor asks', async (t) => {
  const deno = RUNTIMES.Deno.replace(' --allow-env', '');
  t.strictSame(project.piped(`${deno} app.cjs`), { stdout: 'x\n{ n: 1 }\n', stderr: '', status: 0 });
  const { screen } = await project.onTerminal(
    `timeout --foreground 20 env ${deno} app.cjs; NO_COLOR=1 ${deno} app.cjs`,
  );
  t.strictSame(screen, ['<fg=1|x>', '{ n: <fg=3|1> }', 'x', '{ n: 1 }']);
});

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  t.test(name, async (t) => {
    const { screen } = await project.onTerminal(`${runtime} app.mjs 2>err.log && ${runtime} app.cjs --no-color`);
    t.strictSame(screen, ['<fg=1|100%d> 1%', '<bold|object> { n: <fg=3|1> }', 'x', '{ n: 1 }']);
    t.equal(project.read('err.log'), 'err\n');
    t.equal(project.piped(`COLUMNS=9 ${runtime} group.cjs`).stdout.split('\n').at(-2).length, 9);
    t.equal(project.piped(`${runtime} flood.cjs | { sleep 1; wc -l; }`).stdout.trim(), '5000');
    t.strictSame((await project.onTerminal(`${runtime} entries.mjs`)).screen, [
      '<bold|日本…> <fg=214|o>',
      '<fg=196|a><fg=21|b>',
      'done',
    ]);
    for (const reader of ['', '| cat']) {
      const live = await project.onTerminal(`${runtime} live.cjs --no-color ${reader}`);
      t.match(live.screen.join(), /^one,prompt,held,✔ a {2}\S+,✔ b {2}\S+$/, `live ${reader}`);
    }
    t.strictSame((await project.onTerminal(`${runtime} auto.mjs >out.log`)).screen, ['<fg=1|x>!']);
    t.equal(project.read('out.log'), 'x!\nx!\ny\n');
    t.equal(
      project.piped(`${runtime.replace('--allow-env', '-A').replace(' --allow-read', '')} run.cjs`).stdout,
      '2 late\n',
    );
    const [full, stderrOnly] = ['auto', 'auto/stderr'].map((form) =>
      project.piped(`FORM=ttytint/${form} ${runtime} every-method.cjs`),
    );
    t.strictSame(
      [full.status, /\x1b/.test(full.stdout + full.stderr), /\x1b/.test(stderrOnly.stderr)],
      [0, false, false],
    );
    t.ok((full.stdout + full.stderr).match(/red/g).length >= 12);
    t.match(stderrOnly.stdout, /^\x1b\[31mred/);
    const redirected = project.piped(`${runtime} to-stderr.cjs`);
    t.strictSame([redirected.stdout, redirected.stderr.match(/by \w+/g).length], ['', 11]);
    t.equal(project.piped(`${runtime} app.cjs --color`).stdout, '\x1b[31mx\x1b[39m\n{ n: \x1b[33m1\x1b[39m }\n');
  });
}
