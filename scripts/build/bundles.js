/** The configurations for Rolldown. */
const path = require('node:path');
const { CHUNKS, asciiOnly, chunksOnDemand } = require('./chunks');
const { ENTRIES, PORTABLE } = require('./entries');
const { importFace, requireFace } = require('./faces');
const { packedNames } = require('./packed-names');
const { ROOT } = require('./types');

const inRoot = (file) => path.join(ROOT, file);

const STAND_INS = new Map([
  [inRoot('lib/core/base/runtime.ts'), inRoot('lib/browser/runtime.ts')],
  [inRoot('lib/console/arguments.ts'), inRoot('lib/browser/arguments.ts')],
]);

/** Puts each stand-in in the place of its original, for every importer but itself. */
const standIns = {
  name: 'stand-ins',
  async resolveId(specifier, importer) {
    const standIn = STAND_INS.get((await this.resolve(specifier, importer))?.id);
    return standIn === importer ? null : standIn;
  },
};

/** An input for each entry: its source, or the face that `faceOf` gives it. */
function inputs(entries, faceOf) {
  const faces = new Map();
  const input = {};
  for (const [name, source] of Object.entries(entries)) {
    const face = faceOf(name, inRoot(source).replaceAll(path.sep, '/'));
    input[name] = inRoot(face ? `lib/${name}.face.js` : source);
    if (face) faces.set(input[name], face);
  }
  return {
    input,
    plugin: {
      name: 'faces',
      resolveId: (id) => (Object.values(input).includes(id) ? id : null),
      load: (id) => faces.get(id),
    },
  };
}

const BASE = {
  cwd: ROOT,
  checks: { pluginTimings: false },
  transform: { target: 'es2023' },
  experimental: { attachDebugInfo: 'none' },
};
const banner = '/*! ttytint (MIT). The licences of bundled code and data are in NOTICES.txt. */';

function commonJs(entries, shapes, platform, dir, chunks = 'chunks') {
  const { input, plugin } = inputs(entries, (name, source) => shapes[name]?.hasDefault && requireFace(source));
  return {
    ...BASE,
    input,
    platform,
    plugins: [plugin, packedNames, platform === 'browser' && standIns, chunksOnDemand, asciiOnly],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir,
      format: 'cjs',
      strict: true,
      postBanner: banner,
      comments: false,
      generatedCode: { symbols: false },
      chunkFileNames: `${chunks}/[name].js`,
      codeSplitting: { groups: CHUNKS, includeDependenciesRecursively: false },
    },
  };
}

/** One file for each module, so that a bundler can leave out whole files. */
function esModules(entries, shapes, platform, dir) {
  const { input, plugin } = inputs(
    entries,
    (name, source) => shapes[name].members.length > 0 && importFace(source, shapes[name]),
  );
  return {
    ...BASE,
    input,
    platform,
    plugins: [plugin, packedNames, platform === 'browser' && standIns],
    output: {
      dir,
      format: 'esm',
      polyfillRequire: false,
      preserveModules: true,
      preserveModulesRoot: 'lib',
      // npm packs no folder named node_modules.
      entryFileNames: ({ name }) => `${name.replace('node_modules', 'data')}.mjs`,
    },
  };
}

function bundles(shapes) {
  // The stylers are split by themselves, so that they load nothing of the console. State is shared on `globalThis`.
  const { style, named, inject, ...others } = ENTRIES;
  return [
    commonJs({ ...others, cli: 'bin/ttytint.ts' }, shapes, 'node', 'dist'),
    commonJs({ style, named, inject }, shapes, 'node', 'dist', 'style-chunks'),
    esModules(ENTRIES, shapes, 'node', 'dist/module'),
    commonJs(PORTABLE, shapes, 'browser', 'dist/browser'),
    esModules(PORTABLE, shapes, 'browser', 'dist/browser'),
    {
      ...BASE,
      input: 'lib/browser/global.ts',
      plugins: [standIns],
      output: { file: 'dist/browser/ttytint.global.js', format: 'iife', postBanner: banner, comments: false },
    },
  ];
}

module.exports = { bundles };
