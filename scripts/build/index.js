const { chmodSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { ROOT, bundleCommonJs } = require('./bundle');
const { COMMAND, ENTRIES } = require('./entries');
const { emitTypes } = require('./types');
const { commonJsDeclarations, moduleDeclarations, moduleWrapper } = require('./wrappers');

const DIST = path.join(ROOT, 'dist');
const write = (name, text) => writeFileSync(path.join(DIST, name), text);

function writeNotices() {
  const notices = Object.entries({ 'color-name': 'LICENSE', 'get-east-asian-width': 'license' }).map(([name, file]) => {
    return `ttytint bundles ${name}, under this licence:\n\n${readFileSync(path.join(ROOT, 'node_modules', name, file), 'utf8')}`;
  });
  write('NOTICES.txt', notices.join('\n\n'));
}

async function build() {
  rmSync(DIST, { recursive: true, force: true });
  const shapes = emitTypes(ENTRIES, path.join(DIST, 'types'));
  await bundleCommonJs({
    entries: { ...ENTRIES, ...COMMAND },
    shapes: { ...shapes, cli: { isCallable: false, values: [] } },
    outdir: DIST,
    platform: 'node',
  });
  for (const [name, id] of Object.entries(ENTRIES)) {
    const declarations = id.replace(/^lib(.*)\.ts$/, './types$1.js');
    write(`${name}.mjs`, moduleWrapper(`./${name}.js`, shapes[name]));
    write(`${name}.d.ts`, commonJsDeclarations(declarations, shapes[name]));
    write(`${name}.d.mts`, moduleDeclarations(declarations, shapes[name]));
  }
  chmodSync(path.join(DIST, 'cli.js'), 0o755);
  writeNotices();
}

build().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
