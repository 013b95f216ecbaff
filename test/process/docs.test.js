const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { scripts } = require('../../package.json');
const { EXAMPLES, PAGES } = require('../helpers/examples');
const { Project, ROOT } = require('../helpers/project');

const project = new Project(t, { 'app.js': "console.log('hello');" }, [
  'ttytint',
  'chalk',
  'commander',
  'yargs',
  'esbuild',
]);

const RUNNERS = {
  js(code) {
    const file = /^(?:import|export) /m.test(code) ? 'example.mjs' : 'example.cjs';
    project.write(file, code);
    return project.piped(`node ${file} 2>&1`);
  },
  sh: (code) => project.piped(`set -e; exec 2>&1; ${code}`),
};

t.test('every example runs against the built package, and prints what the manual says', async (t) => {
  // The HTML ones run in Chromium.
  const examples = EXAMPLES.filter(({ language }) => language !== 'html');
  t.ok(examples.length > 20);
  for (const { name, language, code, output } of examples) {
    const { stdout, status } = RUNNERS[language](code);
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
