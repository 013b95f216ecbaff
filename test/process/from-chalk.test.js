/** A program for chalk, before and after the port that docs/migrating.md advises. */
const fc = require('fast-check');
const t = require('tap');
const { Project } = require('../helpers/project');
const { seeded } = require('../helpers/property');
const { compile, problemsOf } = require('../helpers/types');

const project = new Project(t, {}, ['ttytint', 'chalk6']);

const style = fc.oneof(
  fc.constantFrom('.red', '.bold', '.bgBlue', '.dim', '.underlineCurly', '.visible', ".hex('no colour')"),
  fc.nat(0xffffff).map((color) => `.hex('#${color.toString(16).padStart(6, '0')}')`),
  fc.nat(255).map((index) => `.bgAnsi256(${index})`),
);
const text = fc
  .tuple(fc.array(style, { minLength: 1, maxLength: 3 }), style)
  .map(([outer, inner]) => `chalk${outer.join('')}('a', chalk${inner}('b\\nc'))`);
const WAYS = [
  'console.log($)',
  'console.log({ k: $, n: 1 }, 2)',
  'console.log(JSON.stringify({ message: $ }))',
  'console.table([[$]])',
  'console.log(String($.length))',
  'process.stdout.write($)',
  // What a child with FORCE_COLOR wrote, and is relayed.
  String.raw`process.stdout.write('\x1b[38;2;1;2;3m\x1b]8;;https://h/\x07' + $ + '\x1b]8;;\x07\x1b[3')`,
  String.raw`process.stdout.write('9m'); console.error('error: ' + $.replace('\n', ''))`,
];
const programs = fc.array(fc.tuple(text, text, text, text), { minLength: 2, maxLength: 2 });

/** Each gives stdout a level on which chalk and ttytint agree. */
const SETTINGS = [
  '$ >out',
  'FORCE_COLOR=1 $ >out',
  'FORCE_COLOR=2 $ >out',
  'FORCE_COLOR=3 $ >out',
  '$ --color=256 >out',
];

t.test('stdout has the same bytes at each level, whatever stderr is', async (t) => {
  for (const texts of fc.sample(programs, seeded(10))) {
    const body = WAYS.map((way, index) => way.replace('$', () => texts.flat()[index])).join(';\n');
    project.write('before.mjs', `import chalk from 'chalk6'; ${body}`);
    project.write('after.mjs', `import 'ttytint/auto/stderr'; import chalk from 'ttytint/chalk'; ${body}`);
    for (const command of SETTINGS.flatMap((setting) => [setting, `${setting} 2>err`])) {
      const stdoutOf = (file) =>
        project.onTerminal(command.replace('$', `node ${file}`)).then(() => project.read('out'));
      t.equal(await stdoutOf('after.mjs'), await stdoutOf('before.mjs'), command);
    }
    const [before, after] = await Promise.all(
      ['before', 'after'].map((name) => project.onTerminal(`node ${name}.mjs 2>${name}.log`)),
    );
    t.equal(after.bytes, before.bytes, 'on a terminal');
    t.match([project.read('before.log'), project.read('after.log')], [/\x1b/, /^error: a bc\n$/]);
  }
});

t.test('the types fit programs for chalk 4, 5 and 6', async (t) => {
  const four = `const own: chalk.Chalk = new chalk.Instance({ level: 1 as chalk.Level }).hsl(1, 2, 3).bgKeyword('red');
    const color: typeof chalk.ForegroundColor = 'red', paint: chalk.ChalkFunction = chalk.stderr.bold;
    export const text: string = own[color]\`{bold a}\` + paint(chalk.stderr.supportsColor, chalk.supportsColor);
    export const styler: Chalk = chalk;`;
  const later = `import chalk, { Chalk, type ChalkInstance, type ColorName, type ModifierName, type Options, type UnderlineColorName,
      chalkStderr, colorNames, modifierNames, supportsColor, underlineColorNames } from 'ttytint/chalk';
    const options: Options = { level: undefined }, own: ChalkInstance = new Chalk(options).underlineHex('#f80').underlineCurly;
    const names: (ColorName | ModifierName | UnderlineColorName)[] = [...colorNames, ...modifierNames, ...underlineColorNames];
    export const texts: string[] = names.map((name) => own[name](chalkStderr.overline(supportsColor && supportsColor.level)));
    export const styler: Chalk = chalk.red;
    // @ts-expect-error
    chalk.rde;`;
  const files = {
    'four.cts': `import chalk = require('ttytint/chalk'); import type { Chalk } from 'ttytint/chalk'; ${four}`,
    'four.mts': `import chalk, { type Chalk } from 'ttytint/chalk'; ${four}`,
    'later.mts': later,
    'later.cts': later,
  };
  for (const [name, source] of Object.entries(files)) project.write(name, source);
  const options = { skipLibCheck: true, exactOptionalPropertyTypes: true };
  t.strictSame(problemsOf(compile(project, Object.keys(files), options)), []);
});
