/** Node binaries from conda-forge, installed once under node_modules/.cache, or those that a variable names. */
const { execFileSync, spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');

const CACHE = path.join(__dirname, '../../node_modules/.cache/ttytint-runtimes');

/** With no version, conda gives the newest. */
const LINUX_PACKAGES = ['nodejs=20', 'nodejs=22', 'nodejs=24', 'nodejs'];
/** The oldest, which has its own name for a broken pipe. */
const WINDOWS_PACKAGE = 'nodejs=20';

function install(spec, platform, binary, variable) {
  const folder = path.join(CACHE, `${spec.replace('=', '-')}${platform ? `-${platform}` : ''}`);
  if (existsSync(path.join(folder, binary))) return path.join(folder, binary);
  const args = ['create', '--yes', '--quiet', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
  const { error, status, stderr } = spawnSync('micromamba', [
    ...args,
    ...(platform ? ['--platform', platform] : []),
    spec,
  ]);
  if (!error && status === 0) return path.join(folder, binary);
  const cause = error?.code === 'ENOENT' ? 'micromamba is not on the PATH' : `micromamba failed: ${error ?? stderr}`;
  throw new Error(
    `Cannot install ${spec} from conda-forge: ${cause}. Install it, or name your own Node in ${variable}.`,
  );
}

/** `TTYTINT_TEST_NODES` is a list of binaries, parted as in `PATH`. */
function linuxNodes() {
  const named = process.env.TTYTINT_TEST_NODES?.split(path.delimiter).map((node) => path.resolve(node));
  return named ?? LINUX_PACKAGES.map((spec) => install(spec, undefined, 'bin/node', 'TTYTINT_TEST_NODES'));
}

function windowsNode() {
  const named = process.env.TTYTINT_TEST_WINDOWS_NODE;
  return named ? path.resolve(named) : install(WINDOWS_PACKAGE, 'win-64', 'node.exe', 'TTYTINT_TEST_WINDOWS_NODE');
}

const versionOf = (node) => execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();

module.exports = { CACHE, linuxNodes, windowsNode, versionOf };

// The scripts run this first, because test files that install at the same time spoil micromamba's cache.
if (require.main === module) linuxNodes();
