/** Usage: node scripts/build/exports.js. Writes the `exports` of package.json from the list of entries. */
const { writeFileSync } = require('node:fs');
const { SUBPATHS, fileOf } = require('./entries');

/** README.md in this folder gives the reasons for this order of conditions. */
function conditionsOf(file) {
  const forBundlers = `./dist/module/${file}.mjs`;
  const forNode = `./dist/${file}.mjs`;
  return {
    import: {
      types: `./dist/${file}.d.mts`,
      module: forBundlers,
      'node-addons': forNode,
      'module-sync': forNode,
      default: forBundlers,
    },
    default: `./dist/${file}.js`,
  };
}

function exportsMap() {
  const entries = Object.keys(SUBPATHS).map((subpath) => [subpath, conditionsOf(fileOf(subpath))]);
  return {
    ...Object.fromEntries(entries),
    './build/types': { import: './dist/build-types.mjs', default: './dist/build-types.js' },
    './build/globals.json': './dist/build-globals.json',
    './build/oxlint.json': './dist/build-oxlint.json',
    './package.json': './package.json',
  };
}

if (require.main === module) {
  const manifest = require.resolve('../../package.json');
  writeFileSync(manifest, `${JSON.stringify({ ...require(manifest), exports: exportsMap() }, null, 2)}\n`);
}

module.exports = { exportsMap };
