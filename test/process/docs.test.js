const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { scripts } = require('../../package.json');
const { EXAMPLES, HOVER_EXAMPLES, PAGES, exampleProject, runExample, steadyOutput } = require('../helpers/examples');
const { ROOT } = require('../helpers/project');

const project = exampleProject(t);

t.test('every example runs against the built package, and prints what the manual says', async (t) => {
  // The HTML ones run in Chromium, and the JSON and bash ones in real installs.
  const examples = [...EXAMPLES, ...HOVER_EXAMPLES].filter(
    ({ language }) => !['html', 'json', 'bash'].includes(language),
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

t.test('every link and npm script that the manual names exists', async (t) => {
  for (const page of PAGES) {
    const text = readFileSync(path.join(ROOT, page), 'utf8');
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => path.join(ROOT, page, '..', link));
    const named = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    t.strictSame(
      [links.filter((link) => !existsSync(link)), named.filter((script) => !scripts[script])],
      [[], []],
      page,
    );
  }
});

t.test('each recipe that prints is coloured on a terminal, and obeys the flags', async (t) => {
  const recipes = EXAMPLES.filter(
    ({ name, code }) => name.startsWith('docs/recipes.md') && code.includes('.cyan') && !code.includes('assert'),
  );
  t.equal(recipes.length, 4);
  for (const { name, code } of recipes) {
    const file = code.startsWith('import') ? 'recipe.mjs' : 'recipe.cjs';
    project.write(file, code);
    t.match((await project.onTerminal(`echo Ada | node ${file}`)).screen[0], '<fg=6|', name);
    t.notMatch((await project.onTerminal(`echo Ada | node ${file} --no-color`)).screen.join(), '<fg=', name);
    t.match(project.piped(`echo Ada | node ${file} --color 2>&1`).stdout, '\x1b[36m', name);
  }
});
