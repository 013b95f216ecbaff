const { readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');

const project = new Project(t, {}, ['ttytint', 'ttycolor']);

const RUNS = [
  ...['colors', 'example', 'format', 'replace', 'examples/vanilla', 'examples/custom', 'examples/defaults'],
  ...[
    'argv/parser',
    'argv/disabled --no-color',
    'argv/flags -C',
    'argv/disable-nocolor --no-color',
    'colors --no-color',
  ],
];

t.test("ttycolor's own example programs draw the same screen", async (t) => {
  for (const run of RUNS) {
    const [name, flag = ''] = run.split(' ');
    const source = readFileSync(path.join(ROOT, 'node_modules/ttycolor/bin', name), 'utf8');
    const [theirs, ours] = await Promise.all(
      ['ttycolor', 'ttytint'].map((library) => {
        project.write(`${library}.js`, source.replace(/require\('[./]+'\)/g, `require('${library}')`));
        return project.onTerminal(`node ${library}.js ${flag}`);
      }),
    );
    t.ok(theirs.status === 0 && theirs.screen.length > 0);
    t.strictSame(ours.screen, theirs.screen, run);
  }
});
