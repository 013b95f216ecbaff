/** When the build is skipped. A stale dist must never be tested. */
const fs = require('node:fs');
const t = require('tap');
const { Project } = require('../helpers/project');

t.test('the build runs again after any change to its sources or its output, and only then', async (t) => {
  const script = fs.readFileSync(require.resolve('../../scripts/build/freshness'));
  const project = new Project(t, { 'scripts/build/freshness.js': script, 'lib/a/b.ts': '1' }, []);
  const { buildIfStale } = require(project.path('scripts/build/freshness.js'));
  async function builds(during = () => {}) {
    let hasBuilt = false;
    await buildIfStale(() => {
      project.write('dist/b.js', 'built');
      during();
      hasBuilt = true;
    });
    return hasBuilt;
  }

  const changes = {
    'a first build': () => {},
    'an edit': () => project.write('lib/a/b.ts', '2'),
    'a new name': () => fs.renameSync(project.path('lib/a/b.ts'), project.path('lib/a/c.ts')),
    'a new manifest': () => project.write('package.json', '{}'),
    'another install': () => project.write('node_modules/.package-lock.json', '{}'),
    'an edit of the output': () => project.write('dist/b.js', 'edited'),
    'no output': () => fs.rmSync(project.path('dist'), { recursive: true }),
    'an edit during a build': () => {
      project.write('bin/d.ts', '1');
      return builds(() => project.write('bin/d.ts', '2'));
    },
    'a build that failed': () => {
      project.write('bin/d.ts', '3');
      return t.rejects(builds(() => JSON.parse('')));
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    await change();
    t.strictSame([await builds(), await builds()], [true, false], name);
  }
});
