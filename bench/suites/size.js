const { gzipSync } = require('node:zlib');
const { ROOT } = require('../common');

function sizeOf(name) {
  const stdin = { contents: `export { default } from '${name}';`, resolveDir: ROOT };
  const options = { stdin, bundle: true, minify: true, platform: 'node', format: 'cjs', write: false };
  const { contents } = require('esbuild').buildSync(options).outputFiles[0];
  const kilobytes = ({ length }) => `${(length / 1000).toFixed(1)} kB`;
  return `${kilobytes(contents)} minified, ${kilobytes(gzipSync(contents))} gzipped`;
}

module.exports = ['ttytint', 'ttytint/style', 'chalk', 'ansis'].map((name) => ({
  name: `size: a bundle of ${name}`,
  report: () => sizeOf(name),
}));
