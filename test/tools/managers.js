/** The package managers that users have, each under its usual name. They need the registry. */
const { exec, execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { linuxNodes } = require('../runtimes/nodes');

const tool = (file) => path.join(__dirname, 'node_modules', file);
const nodes = linuxNodes().map((node) => path.dirname(node));
const registry = execSync('npm config get registry', { encoding: 'utf8' }).trim();

/** The command of each, and its file. npm 10 and 11 come with the oldest Node and the one before the newest. */
const MANAGERS = {
  'npm 10': { command: 'npm', node: nodes[0] },
  'npm 11': { command: 'npm', node: nodes.at(-2) },
  'npm 12': { command: 'npm', file: tool('npm/bin/npm-cli.js') },
  'pnpm 9': { command: 'pnpm', file: tool('pnpm9/bin/pnpm.cjs') },
  'pnpm 10': { command: 'pnpm', file: tool('pnpm10/bin/pnpm.cjs') },
  'pnpm 12': { command: 'pnpm', file: tool('pnpm/pnpm') },
  'Yarn 1': { command: 'yarn', file: tool('yarn/bin/yarn.js') },
  'Yarn 4': { command: 'yarn', file: tool('@yarnpkg/cli-dist/bin/yarn.js'), env: { YARN_NODE_LINKER: 'node-modules' } },
  Bun: { command: 'bun', file: tool('.bin/bun') },
};

/** Returns a function that runs a shell command in `project`, with that manager on the PATH. */
function shellWith(name, project, variables = {}) {
  const { command, file, node = nodes.at(-1), env: own } = MANAGERS[name];
  fs.mkdirSync(project.path('.bin'));
  fs.rmSync(project.path('node_modules'), { recursive: true });
  if (file) fs.symlinkSync(file, project.path('.bin', command));
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_|_?TAP|NODE_OPTIONS|NODE_V8|CI$)/.test(key),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [project.path('.bin'), node, process.env.PATH].join(path.delimiter),
    [own ? 'YARN_NPM_REGISTRY_SERVER' : 'YARN_REGISTRY']: registry,
    // Yarn 1 keeps a tarball by its name, whatever it holds.
    YARN_CACHE_FOLDER: project.path('.cache'),
    ...own,
    ...variables,
  };
  return async (line) => (await promisify(exec)(line, { cwd: project.folder, env })).stdout;
}

module.exports = { MANAGERS, shellWith };
