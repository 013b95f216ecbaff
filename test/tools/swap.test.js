/** The manual's recipes for the chalk package, in a project that already has a lock file. They need the registry. */
const { execFileSync, execSync } = require('node:child_process');
const fs = require('node:fs');
const t = require('tap');
const { EXAMPLES } = require('../helpers/examples');
const { Project, ROOT, installed } = require('../helpers/project');

const recipes = EXAMPLES.filter(({ name }) => name.startsWith('docs/migrating.md'));
const [forNpm, forOthers] = recipes.filter(({ language }) => language === 'json').map(({ code }) => JSON.parse(code));
const packed = new Project(t, {}, []);
execFileSync('npm', ['run', 'pack:chalk', '--', packed.folder], { cwd: ROOT });

const [pnpm, yarn] = ['pnpm', 'yarn'].map((name) => installed(`.bin/${name}`));
const registry = execSync('npm config get registry', { encoding: 'utf8' }).trim();
const MANAGERS = {
  npm: { install: 'npm install', swap: recipes.find(({ language }) => language === 'bash').code, frozen: 'npm ci' },
  pnpm: { install: `${pnpm} install --no-frozen-lockfile`, frozen: `${pnpm} install --frozen-lockfile` },
  yarn: {
    install: `${yarn} install --registry ${registry}`,
    frozen: `${yarn} install --frozen-lockfile --registry ${registry}`,
  },
};

for (const [name, { install, swap = install, frozen }] of Object.entries(MANAGERS)) {
  t.test(name, async (t) => {
    const project = new Project(t, {}, []);
    const env = { ...process.env, NODE_OPTIONS: '', YARN_CACHE_FOLDER: project.path('.cache') };
    const run = (command) => execSync(command, { cwd: project.folder, env, encoding: 'utf8', stdio: 'pipe' });
    const declare = (manifest) => project.write('package.json', JSON.stringify({ private: true, ...manifest }));
    // The lock file holds an older `ms` than its range would now give.
    const dependencies = { chalk: '^5', 'log-symbols': '^4', ms: '^2.1.1' };
    declare({ dependencies: { ...dependencies, ms: '2.1.1' } });
    run(install);
    if (name === 'yarn') project.write('yarn.lock', project.read('yarn.lock').replace('ms@2.1.1:', 'ms@^2.1.1:'));
    declare({ dependencies });
    run(install);

    fs.cpSync(packed.folder, project.folder, { recursive: true });
    declare({ ...(name === 'npm' ? forNpm : forOthers), dependencies: { ...dependencies, ...forNpm.dependencies } });
    run(swap);
    run(`rm -rf node_modules && ${frozen}`);
    project.write(
      'check.js',
      `const from = (name) => require('module').createRequire(require.resolve(name));
      console.log(require('chalk/package.json').name, from('log-symbols')('chalk/package.json').name, require('ms/package.json').version);`,
    );
    t.equal(project.piped('node check.js').stdout, 'ttytint-chalk ttytint-chalk 2.1.1\n');
  });
}
