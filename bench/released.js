/** The last release, built from the repository's history, as one more side of each row that it has. */
const { execFileSync } = require('node:child_process');
const { existsSync, mkdirSync, renameSync, rmSync } = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

const RELEASE = { version: '0.6.0', commit: '077ed5d' };
const ROOT = path.join(__dirname, '..');
const NAME = `ttytint-${RELEASE.version}`;
const FOLDER = path.join(__dirname, 'node_modules', NAME);

function buildRelease() {
  if (existsSync(path.join(FOLDER, 'dist'))) return;
  mkdirSync(FOLDER, { recursive: true });
  execFileSync('tar', ['x', '-C', FOLDER], {
    input: execFileSync('git', ['archive', RELEASE.commit], { cwd: ROOT, maxBuffer: 2 ** 28 }),
  });
  // Built outside node_modules, whose name the build treats specially.
  const source = path.join(__dirname, `.${NAME}`);
  renameSync(FOLDER, source);
  // It has its own lock file, and its `prepare` script builds it.
  execFileSync('npm', ['ci'], { cwd: source });
  rmSync(path.join(source, 'node_modules'), { recursive: true });
  renameSync(source, FOLDER);
}

let isInUse = false;

/** The name that loads the package which is being measured. */
const packageName = () => (isInUse ? NAME : 'ttytint');

/** Runs `work` with the release in the place of ttytint. */
function withRelease(work) {
  isInUse = true;
  try {
    return work();
  } finally {
    isInUse = false;
  }
}

/** Has `require('ttytint')` load the release, for the rest of this process. */
function useRelease() {
  const resolve = Module._resolveFilename;
  Module._resolveFilename = (request, ...rest) => resolve(request.replace(/^ttytint(?=$|\/)/, NAME), ...rest);
}

module.exports = { RELEASE, buildRelease, packageName, useRelease, withRelease };
