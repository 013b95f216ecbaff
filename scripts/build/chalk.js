/** The package that stands in for chalk, as the tarball that `ttytint swap-chalk` puts into a project. */
const fs = require('node:fs');
const path = require('node:path');
const rolldown = require('rolldown');
const { version, license, engines } = require('../../package.json');
const { noticesFor } = require('./notices');
const { tarballOf } = require('./tarball');
const { ROOT } = require('./types');

const MANIFEST = {
  name: 'ttytint-chalk',
  version,
  description: 'chalk 4 under require and chalk 5 and 6 under import, following the colour decision of ttytint',
  license,
  engines,
  type: 'commonjs',
  main: './index.js',
  types: './index.d.ts',
  exports: { '.': { import: './index.mjs', default: './index.js' }, './package.json': './package.json' },
};

async function chalkTarball() {
  const { output } = await rolldown.build({
    cwd: ROOT,
    input: path.join(ROOT, 'lib/chalk/swap.ts'),
    platform: 'node',
    write: false,
    experimental: { attachDebugInfo: 'none' },
    output: { format: 'cjs', strict: true, comments: false },
  });
  const folder = path.join(__dirname, 'chalk-files');
  const files = [
    ['package.json', JSON.stringify(MANIFEST, null, 2)],
    ['chalk.js', output[0].code],
    ...fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]),
    ['LICENSE', fs.readFileSync(path.join(ROOT, 'LICENSE'))],
    ['NOTICES.txt', noticesFor(['color-name'])],
  ];
  return tarballOf(files);
}

module.exports = { chalkTarball };
