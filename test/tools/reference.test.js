const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');

const pagesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]));

t.test('every public name has a doc comment, and the API reference is what npm run reference writes', async (t) => {
  const project = new Project(t);
  const { stdout, stderr, status } = project.piped(`cd ${ROOT} && node scripts/reference.js ${project.path('api')}`);
  t.equal(status, 0, stdout + stderr);
  t.strictSame(pagesIn(path.join(ROOT, 'docs/api')), pagesIn(project.path('api')));
});
