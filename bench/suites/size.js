const { gzipSync } = require('node:zlib');
const { RELEASE, packageName, withRelease } = require('../released');

function sizeOf(name, entry) {
  const stdin = {
    contents: `import { ${name} as used } from '${entry.replace('ttytint', packageName())}'; globalThis.used = used;`,
    resolveDir: __dirname,
  };
  const options = { stdin, bundle: true, minify: true, platform: 'node', format: 'esm', write: false };
  const { contents } = require('esbuild').buildSync(options).outputFiles[0];
  return [contents, gzipSync(contents)].map(({ length }) => Number((length / 1000).toFixed(1)));
}

module.exports = [
  ['strip', 'ttytint', 4],
  ['cursor', 'ttytint/control', 3],
  ['width', 'ttytint/layout', 16],
  ['red', 'ttytint/style', 20],
  ['ansi', 'ttytint'],
  ['default', 'ttytint'],
  ['default', 'chalk'],
  ['default', 'ansis'],
].map(([name, entry, target]) => ({
  name: `size: ${name === 'default' ? 'all of' : `${name} from`} ${entry}${target ? ` (target: ${target} kB)` : ''}`,
  report() {
    const [minified, gzipped] = sizeOf(name, entry);
    const growth = entry.startsWith('ttytint')
      ? `; ${(minified / withRelease(() => sizeOf(name, entry))[0]).toFixed(2)}× ${RELEASE.version}`
      : '';
    return `${minified} kB minified, ${gzipped} kB gzipped${minified > target ? ' **miss**' : ''}${growth}`;
  },
}));
