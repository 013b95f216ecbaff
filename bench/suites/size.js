const { execFileSync } = require('node:child_process');
const { gzipSync } = require('node:zlib');
const { CORE, ROOT } = require('../common');
const { RELEASE, packageName, withRelease } = require('../released');

/** The most that a gzipped bundle may grow over the last release. */
const LIMIT = 1.05;

function sizeOf(name, entry) {
  const stdin = {
    contents: `import { ${name} as used } from '${entry.replace(/^ttytint(?!-core)/, packageName())}'; globalThis.used = used;`,
    resolveDir: __dirname,
  };
  const options = { stdin, bundle: true, minify: true, platform: 'node', format: 'esm', write: false };
  const { contents } = require('esbuild').buildSync(options).outputFiles[0];
  return [contents, gzipSync(contents)].map(({ length }) => length / 1000);
}

const BUNDLES = [
  ['strip', 'ttytint'],
  ['cursor', 'ttytint/control'],
  ['width', 'ttytint/layout'],
  ['red', 'ttytint/style'],
  ['red', 'ttytint-core/style'],
  ['ansi', 'ttytint'],
  ['json', 'ttytint/highlight'],
  ['default', 'ttytint'],
  ['markdown', 'ttytint/markdown'],
  ['default', 'chalk'],
  ['default', 'ansis'],
].map(([name, entry]) => ({
  name: `size: ${name === 'default' ? 'all of' : `${name} from`} ${entry}`,
  report() {
    const [minified, gzipped] = sizeOf(name, entry);
    const growth = /^ttytint(?!-core)/.test(entry) ? gzipped / withRelease(() => sizeOf(name, entry))[1] : undefined;
    const verdict = growth ? `; ${growth.toFixed(2)}× ${RELEASE.version}${growth > LIMIT ? ' **miss**' : ''}` : '';
    return `${minified.toFixed(1)} kB minified, ${gzipped.toFixed(1)} kB gzipped${verdict}`;
  },
}));

const PACKAGES = Object.entries({ ttytint: ROOT, 'ttytint-core': CORE }).map(([name, cwd]) => ({
  name: `size: the package ${name}`,
  report() {
    const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd, encoding: 'utf8' });
    const [{ size, unpackedSize, entryCount }] = Object.values(JSON.parse(listing));
    return `${Math.round(size / 1000)} kB packed, ${Math.round(unpackedSize / 1000)} kB unpacked, ${entryCount} files`;
  },
}));

module.exports = [...BUNDLES, ...PACKAGES];
