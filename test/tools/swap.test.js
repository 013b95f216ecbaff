/** `ttytint swap-chalk` with each package manager, in a project that is already installed. */
const path = require('node:path');
const t = require('tap');
const { Project, ROOT } = require('../helpers/project');
const { MANAGERS, shellWith } = require('./managers');

const SWAP = `node ${path.join(ROOT, 'dist/cli.js')} swap-chalk`;
const CHECK = `const from = (name) => require('module').createRequire(require.resolve(name));
  console.log(from('log-symbols')('chalk/package.json').name, require('ms/package.json').version);
  if (require('./package.json').dependencies.chalk) console.log(require('chalk/package.json').name);`;

t.jobs = 4;
for (const [name, { command }] of Object.entries(MANAGERS))
  for (const own of [{ chalk: '^5' }, {}])
    t.test(`${name}, ${own.chalk ? 'with' : 'without'} a chalk of its own`, async (t) => {
      const project = new Project(t, { 'check.js': CHECK }, []);
      const shell = shellWith(name, project);
      const dependencies = { ...own, 'log-symbols': '^4', ms: '2.1.1' };
      project.write('package.json', JSON.stringify({ private: true, dependencies }));
      await shell(`${command} install`);
      if (command === 'npm') {
        // The lock file now holds an older `ms` than its range would give.
        project.write('package.json', project.read('package.json').replace('2.1.1', '^2.1.1'));
        await shell('npm install');
      }

      await shell(/run: (.*)/.exec(await shell(SWAP))[1]);
      const expected = `ttytint-chalk 2.1.1\n${own.chalk ? 'ttytint-chalk\n' : ''}`;
      t.equal(await shell('node check.js'), expected);
      t.match(await shell(SWAP), /^chalk is already swapped/);
      await shell(
        `rm -rf node_modules && ${command === 'npm' ? 'npm ci --omit=dev' : `${command} install --frozen-lockfile`}`,
      );
      t.equal(await shell('node check.js'), expected, 'from the lock file');
    });

for (const name of ['pnpm 9', 'pnpm 10', 'Bun'])
  t.test(`${name} keeps the user's resolutions`, async (t) => {
    const project = new Project(t, { 'check.js': CHECK }, []);
    const shell = shellWith(name, project);
    const manifest = { private: true, dependencies: { 'log-symbols': '^4', ms: '^2' }, resolutions: { ms: '2.1.1' } };
    project.write('package.json', JSON.stringify(manifest));
    await shell(`${MANAGERS[name].command} install`);
    await shell(/run: (.*)/.exec(await shell(SWAP))[1]);
    t.equal(await shell('node check.js'), 'ttytint-chalk 2.1.1\n');
  });
