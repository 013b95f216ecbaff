const t = require('tap');
const { Project, installed } = require('../helpers/project');
const { ENTRIES, compile, problemsOf } = require('../helpers/types');
const { surfaceOf } = require('../helpers/surface');

const USAGE = `
  const value: Styled = init({ adapt: true }).ansi\`a\${ansi(1).bg.red.hex('#f80')}\`;
  const level: Level = levelOf();
  const written: Promise<string> = write({ write() {} }, '%s', value);
  init.mode = 'never';
  // @ts-expect-error
  init.mode = 'on';
  // @ts-expect-error
  ansi(1).rde;

  const styler: ChalkInstance = new Chalk({ level }).red.bgHex('#f80');
  const branded: Styler<'brand' | 'bgBrand'> = style.extend({ brand: '#f80' });
  const texts: string[] = [styler('a'), branded.bold.bgBrand\`b\`, red('c'), named.rebeccapurple.bgOrange.DeepSkyBlue2('d')];
  texts.push('x'.red.yellowBg, __TINT_BG_BLUE__, slice('a', 0, 1), truncate('a', 1), padLeft(1, 'a', 2));
  // @ts-expect-error
  style.brand;
  const values: Styled[] = [slice(value, 1), truncate(value, 1), padLeft(1, 'a', value), markup\`{red \${1}}\`];
  const posted: number = createMarkup({ post: () => 1 })('a');

  const first: 'a' | string = new Logger().info('a', 1);
  new Logger({ transformer: new IdentityTransformer(), outputters: { out: (entry) => entry.levelText } });
  const repeat = printer<[string, number]>('bold').format((text, times) => text.repeat(times));
  texts.push(repeat('a', 2));
  // @ts-expect-error
  repeat(2, 'a');
  const line = createLine().register(({ pushRGB, print }) => ({ khaki: (text: string) => pushRGB('#ca7', text), end: () => print() }));
  texts.push(line.blue('a').khaki('b').space().khaki('c').end());
  // @ts-expect-error
  line.khaki(1);`;

const IMPORTS = `
  import init, { ansi, type Level, levelOf, type Styled, write } from 'ttytint';
  import style, { Chalk, type ChalkInstance, red, type Styler } from 'ttytint/style';
  import named from 'ttytint/named';
  import 'ttytint/inject';
  import 'ttytint/build/types';
  import { padLeft, slice, truncate } from 'ttytint/layout';
  import { createMarkup, markup } from 'ttytint/markup';
  import { IdentityTransformer, Logger } from 'ttytint/log';
  import { createLine, printer } from 'ttytint/printer';`;

const project = new Project(t, {}, []).installTarball();
project.write('usage.mts', IMPORTS + USAGE);
project.write('usage.cts', IMPORTS + USAGE);
project.write('entries.mts', ENTRIES.map((entry, index) => `import * as entry${index} from '${entry}';`).join('\n'));

t.test("the types are exact from CommonJS and ES modules, and need no one else's", async (t) => {
  t.strictSame(problemsOf(compile(project, ['usage.mts', 'usage.cts', 'entries.mts'])), []);
});

t.test("they also fit bundler resolution and Node's streams", async (t) => {
  project.write(
    'host.mts',
    `${IMPORTS + USAGE}
    import { createStatus } from 'ttytint/status';
    createStatus({ stream: process.stdout });
    import { spawn } from 'node:child_process';
    import { createReplay } from 'ttytint/replay';
    import { childEnv, createTasks } from 'ttytint/status';
    const task = createTasks().add('a'), child = spawn('a', { env: childEnv() });
    child.stdout.pipe(createReplay()).pipe(task.output());
    task.follow(child);
    // @ts-expect-error
    task.output().nothing;
    createLine({ stream: process.stderr });
    new Logger({ outputters: { out: process.stdout } });
    write(process.stdout, levelOf(process.stderr));`,
  );
  const options = { module: 'preserve', skipLibCheck: true, types: ['node'], typeRoots: [installed('@types')] };
  t.strictSame(problemsOf(compile(project, ['host.mts'], options)), []);
});

// A released name must keep working. Renew the snapshot only for an addition.
t.test('the public names and types of every entry', async (t) => {
  const program = compile(project, ['entries.mts']);
  const checker = program.getTypeChecker();
  for (const { moduleSpecifier } of program.getSourceFile(project.path('entries.mts')).statements) {
    const entry = moduleSpecifier.text;
    const { outline, values } = surfaceOf(checker, moduleSpecifier);
    t.matchSnapshot(outline, entry);
    const listing = `const all = await import('${entry}'); console.log(JSON.stringify(Object.keys(all).filter((name) => all[name] !== undefined)));`;
    project.write('list.mjs', listing);
    t.strictSame(JSON.parse(project.piped('node list.mjs').stdout), values, `${entry} has them`);
    if (values.includes('default')) continue;
    const required = project.piped(`node -p "Object.keys(require('${entry}')).sort().join()"`).stdout;
    t.equal(required.trim(), values.join(), 'and under require no others');
  }
});
