/** Writes dist. */
const { noticesFor } = require('./notices');
const { chmodSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const rolldown = require('rolldown');
const { bundles } = require('./bundles');
const { chalkTarball } = require('./chalk');
const { constantFiles } = require('./constants');
const { ENTRIES } = require('./entries');
const { importTypes, nodeFace, requireTypes } = require('./faces');
const { ROOT, emitTypes } = require('./types');

const DIST = path.join(ROOT, 'dist');
/** The packages whose code or data is in the build. */
const BUNDLED = [
  ...[
    'color-name',
    'get-east-asian-width',
    'diff',
    'js-tokens',
    'linguist-languages',
    '@codemirror/legacy-modes',
    '@codemirror/streamparser',
  ],
  ...['markdown-it', 'entities', 'mdurl', 'punycode.js', 'uc.micro', 'markdown-it-emoji', 'katex'],
  ...['markdown-it-cjk-friendly', 'yaml'],
];
const write = (name, text) => writeFileSync(path.join(DIST, name), text);

function writeDeclarations(shapes) {
  for (const [name, id] of Object.entries(ENTRIES)) {
    const declarations = id.replace(/^lib(.*)\.ts$/, './types$1.js');
    write(`${name}.d.ts`, requireTypes(declarations, shapes[name]));
    write(`${name}.d.mts`, importTypes(declarations, shapes[name], `./${name}.js`));
  }
}

async function writeDist() {
  rmSync(DIST, { recursive: true, force: true });
  const shapes = emitTypes(ENTRIES, path.join(DIST, 'types'));
  await rolldown.build(bundles(shapes));
  for (const name of Object.keys(ENTRIES)) write(`${name}.mjs`, nodeFace(`./${name}.js`, shapes[name]));
  writeDeclarations(shapes);
  const { globals } = require(path.join(DIST, 'build.js'));
  for (const [name, text] of Object.entries(constantFiles(globals()))) write(name, text);
  chmodSync(path.join(DIST, 'cli.js'), 0o755);
  write('chalk.tgz', await chalkTarball());
  write('NOTICES.txt', noticesFor(BUNDLED));
}

module.exports = { writeDist };
