/** The chalk package in a real install, which needs the registry or npm's cache. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');
const { compile, problemsOf } = require('../helpers/types');
const { packages } = require('./package-lock.json');

const project = new Project(t, {}, []);
const manifest = { dependencies: {} };
for (const name of ['concurrently', 'ora', 'boxen'])
  manifest.dependencies[name] = packages[`node_modules/${name}`].version;
project.write('package.json', JSON.stringify(manifest));
execFileSync(process.execPath, [`${ROOT}/dist/cli.js`, 'swap-chalk'], { cwd: project.folder });
execFileSync('npm', ['install', '--prefer-offline', '--no-audit', '--ignore-scripts'], { cwd: project.folder });
project.copyPackage();

t.test('the swap leaves one chalk, which is ours and needs no other package', async (t) => {
  const found = fs
    .readdirSync(project.path('node_modules'), { recursive: true })
    .filter((file) => /(?:^|\/)chalk\/package\.json$/.test(file));
  t.strictSame(found, ['chalk/package.json']);
  t.match(JSON.parse(project.read('node_modules/chalk/package.json')), {
    name: 'ttytint-chalk',
    dependencies: undefined,
  });
});

t.test('concurrently, ora and boxen follow the one decision', async (t) => {
  project.write(
    'app.mjs',
    `import boxen from 'boxen'; import concurrently from 'concurrently'; import ora from 'ora'; import init from 'ttytint';
    if (process.env.MODE) init.mode = process.env.MODE;
    console.log(boxen('b', { borderColor: '#f00' }).split('\\n')[1]);
    ora({ text: 'o', color: 'green', isEnabled: true, hideCursor: false, discardStdin: false, stream: { write() {} } }).frame().split('\\n').forEach((frame) => console.log(frame));
    await concurrently([{ command: 'echo c', name: 'n', prefixColor: 'blue.bold' }]).result;`,
  );
  const colored = /^\x1b\[\d+m│.*\n\x1b\[32m.*o\n\x1b\[34m\x1b\[1m\[n\]/;
  for (const command of ['node app.mjs --color=16', 'MODE=always TERM=xterm node app.mjs'])
    t.match(project.piped(command), { status: 0, stdout: colored }, command);
  t.match((await project.onTerminal('node app.mjs')).screen[2], '<fg=4 bold|[n]> c');
  for (const command of ['node app.mjs --no-color', 'NO_COLOR=1 node app.mjs', 'MODE=never node app.mjs']) {
    t.match((await project.onTerminal(command)).screen, [/^│b│$/, /^. o$/, /^\[n\] c$/], command);
  }
  t.match(project.piped('concurrently --no-color "echo c"'), { status: 0, stdout: '[0] c\n' });
});

t.test('it has the types of chalk 4 and of chalk 5', async (t) => {
  project.write(
    'four.cts',
    `import chalk = require('chalk');
    const own: chalk.Chalk = new chalk.Instance({ level: 1 as chalk.Level }).hsl(1, 2, 3).bgKeyword('red');
    const color: typeof chalk.ForegroundColor = 'red';
    export const text: string = own[color]\`{bold a}\` + chalk.stderr.supportsColor;`,
  );
  project.write(
    'five.mts',
    `import chalk, { Chalk, type ChalkInstance, type ColorName, chalkStderr, colorNames, supportsColor } from 'chalk';
    const own: ChalkInstance = new Chalk({ level: 0 }).overline.underlineCurly.underlineRed.underlineHex('#f80');
    export const text: string = colorNames.map((name: ColorName) => own[name]('a')) + chalkStderr.keyword('red')(supportsColor && supportsColor.level);
    // @ts-expect-error
    chalk.rde;`,
  );
  t.strictSame(problemsOf(compile(project, ['four.cts', 'five.mts'])), []);
});
