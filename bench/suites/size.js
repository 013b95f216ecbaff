const { gzipSync } = require('node:zlib');
const { RELEASE, packageName, withRelease } = require('../released');

/** The most that a gzipped bundle may grow over the last release. */
const LIMIT = 1.05;

function sizeOf(name, entry) {
  const stdin = {
    contents: `import { ${name} as used } from '${entry.replace('ttytint', packageName())}'; globalThis.used = used;`,
    resolveDir: __dirname,
  };
  const options = { stdin, bundle: true, minify: true, platform: 'node', format: 'esm', write: false };
  const { contents } = require('esbuild').buildSync(options).outputFiles[0];
  return [contents, gzipSync(contents)].map(({ length }) => length / 1000);
}

module.exports = [
  ['strip', 'ttytint'],
  ['cursor', 'ttytint/control'],
  ['width', 'ttytint/layout'],
  ['red', 'ttytint/style'],
  ['ansi', 'ttytint'],
  ['default', 'ttytint'],
  ['default', 'chalk'],
  ['default', 'ansis'],
].map(([name, entry]) => ({
  name: `size: ${name === 'default' ? 'all of' : `${name} from`} ${entry}`,
  report() {
    const [minified, gzipped] = sizeOf(name, entry);
    const growth = entry.startsWith('ttytint') ? gzipped / withRelease(() => sizeOf(name, entry))[1] : undefined;
    const verdict = growth ? `; ${growth.toFixed(2)}× ${RELEASE.version}${growth > LIMIT ? ' **miss**' : ''}` : '';
    return `${minified.toFixed(1)} kB minified, ${gzipped.toFixed(1)} kB gzipped${verdict}`;
  },
}));
