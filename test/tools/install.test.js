/** The README's commands for installing, with each package manager. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { version } = require('../../package.json');
const { Project, ROOT } = require('../helpers/project');
const { MANAGERS, shellWith } = require('./managers');

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const commandsOf = (command) =>
  new RegExp(`^\\| \`(${command} .*)\` \\| \`(${command} .*)\` \\|$`, 'm').exec(readme).slice(1);
/** An install from git builds the package, which takes a minute or two, so only these try it. */
const FROM_GIT = ['npm 12', 'pnpm 12', 'Yarn 1', 'Bun'];

// The other tests are reading dist, so a clone is built and packed.
const source = new Project(t, {}, []);
execFileSync('git', ['clone', '--quiet', ROOT, 'ttytint.git'], { cwd: source.folder });
fs.symlinkSync(path.join(ROOT, 'node_modules'), source.path('ttytint.git/node_modules'));
execFileSync('npm', ['pack', '--silent', '--pack-destination', '..'], { cwd: source.path('ttytint.git') });
const tarball = `ttytint-${version}.tgz`;

t.jobs = FROM_GIT.length;
t.setTimeout(1_800_000);

async function install(t, name, command) {
  t.setTimeout(1_800_000);
  const project = new Project(t, { 'package.json': '{ "private": true }' }, []);
  fs.copyFileSync(source.path(tarball), project.path(tarball));
  const shell = shellWith(name, project, { URL: `git+file://${source.path('ttytint.git')}` });
  await shell(command);
  t.equal(
    await shell(`node -e "require('ttytint')(); require('ttytint/markdown')" && node_modules/.bin/ttytint -v`),
    `${version}\n`,
  );
}

for (const [name, { command }] of Object.entries(MANAGERS)) {
  const [fromTarball, fromGit] = commandsOf(command);
  t.test(`${name}: ${fromTarball}`, (t) => install(t, name, fromTarball));
  if (FROM_GIT.includes(name)) t.test(`${name}: ${fromGit}`, (t) => install(t, name, fromGit));
}
