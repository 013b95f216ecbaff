/** Each entry in a plain test of Jest's, with no `capture`. test/runtimes/vitest.test.js does the same for Vitest. */
const t = require('tap');
const { FIRST_USES, testFiles } = require('../helpers/first-uses');
const { Project } = require('../helpers/project');
const { ENTRIES } = require('../helpers/types');

const files = testFiles('', 'js');
const project = new Project(t, { 'package.json': '{}', ...files }, ['jest']).copyPackage();

t.test('every entry has a use', async (t) => {
  t.strictSame(Object.keys(FIRST_USES).sort(), ENTRIES.toSorted());
});

for (const flags of [
  '--runInBand',
  '--maxWorkers=2',
  '--detectOpenHandles',
  `-i --testEnvironmentOptions='{"globalsCleanup":"on"}'`,
])
  t.test(`jest ${flags}: no crash, warning or open handle`, async (t) => {
    const { stdout, status } = project.piped(
      `node node_modules/jest/bin/jest.js --no-cache --transform={} ${flags} 2>&1`,
    );
    t.match({ status, stdout }, { status: 0, stdout: `Tests:       ${Object.keys(files).length} passed` });
    t.notMatch(stdout, /Warning|Error|did not exit|failed to exit|torn down|Cannot log/);
    // A spinner that is left turning may be in the middle of a write when Jest looks, and that tick holds nothing open.
    t.notMatch(stdout, /● {2}(?!TickObject)[A-Z]\w+$/m, 'no open handle');
  });
