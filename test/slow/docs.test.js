const { existsSync, readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { scripts } = require('../../package.json');
const { FULL_ONLY } = require('../helpers/full');
const { EXAMPLES, HOVER_EXAMPLES, PAGES, exampleProject, runExample, steadyOutput } = require('../helpers/examples');
const { pictureOf } = require('../helpers/pictures');
const { ROOT } = require('../helpers/project');

const project = exampleProject(t);

t.test('every example runs against the built package, and prints what the manual says', async (t) => {
  // The HTML ones run in Chromium, the JSX one in Ink, and the bash ones in real installs. A diff's new side is the program.
  // A lone text block is a drawing, and the examples of ttytint-core run in its own test.
  const examples = [...EXAMPLES, ...HOVER_EXAMPLES]
    .filter(
      ({ name, language }) =>
        !['html', 'json', 'bash', 'jsx', 'text'].includes(language) && !/getting-started|kernel\/entries/.test(name),
    )
    .map((example) =>
      example.language === 'diff' ? { ...example, code: example.code.replace(/^-.*\n|^[+ ]/gm, '') } : example,
    );
  t.ok(examples.length > 40);
  for (const { name, language, code, output } of examples) {
    const { stdout, status } = runExample(project, { language, code });
    t.equal(status, 0, name);
    // A snapshot is named by the example's page and last line, so that it does not move when the page is edited.
    const key = `${name.replace(/:\d+$/, '')}: ${code.trim().split('\n').at(-1)}`;
    if (output === undefined) t.matchSnapshot(steadyOutput(stdout, project), key);
    else t.equal(stdout, output, name);
  }
});

t.test('every picture is what its example shows; npm run pictures draws them again', FULL_ONLY, async (t) => {
  const pictured = EXAMPLES.filter(({ picture }) => picture);
  for (const example of pictured)
    t.ok(readFileSync(example.picture, 'utf8') === pictureOf(project, example), example.picture);
  t.strictSame(
    readdirSync(path.join(ROOT, 'docs/pictures')),
    pictured.map(({ picture }) => path.basename(picture)).sort(),
  );
});

t.test('the first lesson works when it is followed step by step', async (t) => {
  const folder = exampleProject(t);
  const steps = EXAMPLES.filter(({ name, language }) => name.includes('getting-started') && language !== 'bash');
  t.ok(steps.length > 6);
  for (const { name, language, code, output } of steps) {
    const file = /^\/\/ (\S+)\n/.exec(code)?.[1];
    if (file) folder.write(file, code);
    else t.strictSame(runExample(folder, { language, code }).status, 0, name);
    if (output)
      t.equal(steadyOutput(runExample(folder, { language, code }).stdout, folder), steadyOutput(output, folder), name);
  }
});

/** Whether a link's file exists, and has the heading that the link names. */
function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(ROOT, page, '..', file) : path.join(ROOT, page);
  if (!anchor || !existsSync(target)) return existsSync(target);
  const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.some(
    (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-') === anchor,
  );
}

t.test('every link and npm script that the manual names exists', async (t) => {
  for (const page of PAGES) {
    const text = readFileSync(path.join(ROOT, page), 'utf8');
    const prose = text.replace(/^(`{3,}).*?^\1$|`[^`\n]*`/gms, '');
    const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
    const named = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    t.strictSame(
      [links.filter((link) => !leadsSomewhere(page, link)), named.filter((script) => !scripts[script])],
      [[], []],
      page,
    );
  }
});

t.test('each recipe that prints is coloured on a terminal, and obeys the flags', async (t) => {
  const recipes = EXAMPLES.filter(
    ({ name, code }) => name.startsWith('docs/recipes.md') && code.includes('.cyan') && !code.includes('assert'),
  );
  t.equal(recipes.length, 1);
  for (const { name, code } of recipes) {
    const file = code.startsWith('import') ? 'recipe.mjs' : 'recipe.cjs';
    project.write(file, code);
    t.match((await project.onTerminal(`echo Ada | node ${file}`)).screen[0], '<fg=6|', name);
    t.notMatch((await project.onTerminal(`echo Ada | node ${file} --no-color`)).screen.join(), '<fg=', name);
    t.match(project.piped(`echo Ada | node ${file} --color 2>&1`).stdout, '\x1b[36m', name);
  }
});
