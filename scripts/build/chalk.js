/** The package that stands in for chalk, as the tarball that `ttytint swap-chalk` puts into a project. */
const fs = require('node:fs');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const rolldown = require('rolldown');
const { version, license, engines } = require('../../package.json');
const { noticesFor } = require('./notices');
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

const BLOCK = 512;
/** Where each field of a ustar header starts. */
const FIELDS = {
  name: 0,
  mode: 100,
  owner: 108,
  group: 116,
  size: 124,
  time: 136,
  checksum: 148,
  type: 156,
  magic: 257,
};
/** The date that npm gives every file, so that equal sources give an equal tarball. */
const PACKED_AT = Date.UTC(1985, 9, 26, 8, 15) / 1000;

const octal = (number, digits) => `${number.toString(8).padStart(digits, '0')}\0`;

/** A file as tar holds it. `npm pack` cannot do this, since the build also runs under pnpm, Yarn and Bun. */
function tarEntry([name, text]) {
  const content = Buffer.from(text);
  const header = Buffer.alloc(BLOCK);
  const values = {
    name: `package/${name}`,
    mode: octal(0o644, 7),
    owner: octal(0, 7),
    group: octal(0, 7),
    size: octal(content.length, 11),
    time: octal(PACKED_AT, 11),
    checksum: ' '.repeat(8),
    type: '0',
    magic: 'ustar\x0000',
  };
  for (const [field, value] of Object.entries(values)) header.write(value, FIELDS[field]);
  const sum = header.reduce((total, byte) => total + byte);
  header.write(octal(sum, 6), FIELDS.checksum);
  return Buffer.concat([header, content], BLOCK + Math.ceil(content.length / BLOCK) * BLOCK);
}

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
  return gzipSync(Buffer.concat([...files.map(tarEntry), Buffer.alloc(2 * BLOCK)]));
}

module.exports = { chalkTarball };
