/** The package ttytint-core, which is built from lib/kernel alone. */
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const rolldown = require('rolldown');
const { rollup } = require('rollup');
const { dts } = require('rollup-plugin-dts');
const { version, license, engines } = require('../../package.json');
const { coreBundle } = require('./bundles');
const { CORE_ENTRIES, CORE_SUBPATHS, fileOf } = require('./entries');
const { importTypes, nodeFace, requireTypes } = require('./faces');
const { ROOT, emitTypes } = require('./types');

/**
 * The package.json. An entry with a default export gets a wrapper for `import`, which exports its members by name. Node
 * imports the others as they are.
 */
function manifestOf(shapes) {
  const targetOf = (name) =>
    shapes[name].hasDefault ? { import: `./${name}.mjs`, default: `./${name}.js` } : `./${name}.js`;
  return {
    name: 'ttytint-core',
    version,
    description: 'Terminal colours that are decided for each stream',
    license,
    engines,
    type: 'commonjs',
    main: './index.js',
    exports: {
      ...Object.fromEntries(CORE_SUBPATHS.map((subpath) => [subpath, targetOf(fileOf(subpath))])),
      './package.json': './package.json',
    },
    typesVersions: { '*': { 'auto/stderr': ['auto-stderr.d.ts'] } },
  };
}

/** What each entry exports, and its declarations in a few files. */
async function declarations() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ttytint-core-'));
  try {
    const shapes = emitTypes(CORE_ENTRIES, folder);
    const input = Object.entries(CORE_ENTRIES).map(([name, source]) => [
      shapes[name].hasDefault ? `types/${name}` : name,
      path.join(folder, source.replace(/^lib(.*)\.ts$/, '$1.d.ts')),
    ]);
    // In a file of its own, each member keeps its comment when it is read as a property of `init`.
    input.push(['types/members', path.join(folder, 'kernel/entries/members.d.ts')]);
    const bundle = await rollup({
      input: Object.fromEntries(input),
      external: ['./members'],
      makeAbsoluteExternalsRelative: false,
      plugins: [dts()],
      logLevel: 'silent',
    });
    const { output } = await bundle.generate({
      entryFileNames: '[name].d.ts',
      chunkFileNames: 'types/[name].ts',
      minifyInternalExports: false,
    });
    return { shapes, output };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function facesOf(name, shape) {
  const types = `./types/${name}.js`;
  return [
    [`${name}.mjs`, nodeFace(`./${name}.js`, shape)],
    [`${name}.d.ts`, requireTypes(types, shape)],
    [`${name}.d.mts`, importTypes(types, shape, `./${name}.js`)],
  ];
}

/** The files of the package, as pairs of a name and a content. */
async function coreFiles() {
  const { shapes, output: types } = await declarations();
  const { output: code } = await rolldown.build(coreBundle(shapes));
  return [
    ['package.json', `${JSON.stringify(manifestOf(shapes), null, 2)}\n`],
    ['README.md', fs.readFileSync(path.join(__dirname, 'core-files/README.md'))],
    ['LICENSE', fs.readFileSync(path.join(ROOT, 'LICENSE'))],
    ...[...code, ...types].map((chunk) => [chunk.fileName, chunk.code]),
    ...Object.entries(shapes).flatMap(([name, shape]) => (shape.hasDefault ? facesOf(name, shape) : [])),
  ];
}

module.exports = { coreFiles };
