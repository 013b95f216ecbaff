const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { scripts } = require('../../package.json');
const { EXAMPLES, PAGES, exampleProject, runExample } = require('../helpers/examples');
const { ROOT } = require('../helpers/project');

const project = exampleProject(t);

t.test('every example runs against the built package, and prints what the manual says', async (t) => {
  // The HTML ones run in Chromium.
  const examples = EXAMPLES.filter(({ language }) => language !== 'html');
  t.ok(examples.length > 20);
  for (const { name, language, code, output } of examples) {
    const { stdout, status } = runExample(project, { language, code });
    t.strictSame({ status, stdout }, { status: 0, stdout: output ?? stdout }, name);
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
