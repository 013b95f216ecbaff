const t = require('tap');
const { comparison } = require('../helpers/kinds-of-work');
const { Project } = require('../helpers/project');
const { linuxNodes, versionOf } = require('./nodes');

const nodes = linuxNodes();
for (const node of [nodes[0], nodes.at(-1)]) {
  t.test(`on Node ${versionOf(node)}, 40 runs of each kind of work end as a real process does`, async (t) => {
    const project = new Project(t, { 'compare.js': comparison(require.resolve('../../dist/testing.js'), 40) });
    t.strictSame(project.piped(`${node} compare.js`), { stdout: '[]\n', stderr: '', status: 0 });
  });
}
