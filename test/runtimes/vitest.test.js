/** Each entry in a plain test of the current Vitest, which needs a newer Node than the oldest that we support. */
const path = require('node:path');
const t = require('tap');
const { testFiles } = require('../helpers/first-uses');
const { Project } = require('../helpers/project');
const { linuxNodes } = require('./nodes');

const head = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
const files = testFiles(head, 'mjs');
const project = new Project(t, { 'package.json': '{}', ...files }, []).copyPackage();
const vitest = `${linuxNodes().at(-1)} ${path.join(__dirname, 'node_modules/vitest/vitest.mjs')} run --globals`;

for (const flags of ['--pool=forks', '--pool=threads', '--reporter=default --reporter=hanging-process'])
  t.test(`vitest ${flags}: no crash, warning or open handle`, async (t) => {
    const { stdout, status } = project.piped(`NO_COLOR=1 ${vitest} ${flags} 2>&1`);
    t.match({ status, stdout }, { status: 0, stdout: `Tests  ${Object.keys(files).length} passed` });
    t.notMatch(stdout, /Warning|Error|handle\(s\)|timed out|Timeout/);
  });
