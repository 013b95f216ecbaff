/** The configurations for Rolldown. */
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { minifySync } = require('rolldown/utils');
const { CORE_ENTRIES, ENTRIES, PLATFORM_MODULES } = require('./entries');
const { importFace, requireFace } = require('./faces');
const { ROOT } = require('./types');

const inRoot = (file) => path.join(ROOT, file);
const { runtime, 'console-arguments': consoleArguments } = PLATFORM_MODULES;

/**
 * A plugin that redirects the imports of a platform-specific module to `target`. Only the module's browser form still
 * gets the original.
 */
function swap({ node, browser }, target) {
  return {
    name: 'swap',
    async resolveId(specifier, importer) {
      if (!importer || importer === inRoot(browser) || importer === target) return null;
      return (await this.resolve(specifier, importer))?.id === inRoot(node) ? target : null;
    },
  };
}

/**
 * Leaves the import of a platform-specific module in the build, so that the user's Node or bundler picks its form by
 * the `imports` of package.json.
 */
const byCondition = (name) =>
  swap(PLATFORM_MODULES[name], { id: `#${name}`, external: true, moduleSideEffects: false });
const forBrowser = (module) => swap(module, inRoot(module.browser));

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
      // Rolldown's own resolver would take an entry with no exports for CommonJS, as package.json says, and then
      // wrap all that it imports in functions, which no bundler can drop.
      resolveId: (id) => (Object.values(input).includes(id) ? id : null),
      load: (id) => faces.get(id),
    },
  };
}

/**
 * Minifies each file that is mostly other packages' code or data. Our own code stays readable, because
 * Node shows the line that an uncaught error comes from.
 */
const minifyForeign = {
  name: 'minify-foreign',
  generateBundle({ format }, bundle) {
    for (const chunk of Object.values(bundle)) {
      const foreign = Object.entries(chunk.modules).filter(([id]) => id.includes('node_modules'));
      if (2 * foreign.reduce((sum, [, { renderedLength }]) => sum + renderedLength, 0) < chunk.code.length) continue;
      const { code } = minifySync(chunk.fileName, chunk.code, { module: format === 'es', mangle: { toplevel: true } });
      chunk.code = `${postBanner}\n${code}`;
    }
  },
};

/** CodeMirror makes every dialect of a file by calling these, and we use only a few. */
const treeshake = { manualPureFunctions: ['sql', 'set', 'clike', 'words', 'mkCSS', 'keySet'] };

const BASE = {
  cwd: ROOT,
  platform: 'node',
  checks: { pluginTimings: false },
  transform: { target: 'es2023' },
  experimental: { attachDebugInfo: 'none' },
  resolve: {
    alias: {
      'linkify-it': inRoot('scripts/build/linkify-it.mjs'),
      // Its build for Node is CommonJS, of which nothing could be left out.
      yaml: inRoot('node_modules/yaml/browser/index.js'),
    },
  },
};
const postBanner = '/*! ttytint (MIT). The licences of bundled code and data are in NOTICES.txt. */';
const COMMON_JS = {
  dir: 'dist',
  format: 'cjs',
  strict: true,
  postBanner,
  comments: false,
  generatedCode: { symbols: false },
};

/**
 * Each chunk takes the modules that match it, and those of their imports that no earlier chunk has taken. So no two chunks import each
 * other. Each file costs time at start-up, which is why there are few.
 */
const inOrder = (chunks) => chunks.map((chunk, index) => ({ ...chunk, priority: chunks.length - index }));

/** All that the styler shares with the console. */
const PAINT = {
  name: 'paint',
  test: /lib.(?:core|kernel).(?:text.(?:theme|mark|template)|escapes.(?:strip|lines)|base.(?:attempt|typos|text)|host.auto|sgr.spec|target.levels)\.ts/,
};

const CORE_CHUNKS = inOrder([PAINT, { name: 'print', test: /lib.kernel.entries.root\.ts/ }]);

const CHUNKS = inOrder([
  PAINT,
  { name: 'first-line', test: /lib.ttytint\.ts/ },
  { name: 'columns', test: /lib.core.columns/ },
  { name: 'block', test: /lib.core.block/ },
  { name: 'player', test: /lib.core.player/ },
  { name: 'output', test: /lib.core.output/ },
  { name: 'live', test: /lib.core.live/ },
  { name: 'diff', test: /node_modules.diff./ },
  { name: 'markdown-it', test: /node_modules.markdown-it.dist/ },
]);

/** Each file of these folders is one of its own in the package, and is required when it is first needed. */
const LATE_FOLDERS = ['lib/core/highlight/grammars', 'lib/markdown/late'];
const lateInputs = Object.fromEntries(
  LATE_FOLDERS.flatMap((folder) =>
    readdirSync(inRoot(folder)).map((file) => [`late/${path.basename(file, '.ts')}`, `${folder}/${file}`]),
  ),
);
const lateFiles = {
  name: 'late-files',
  resolveId: (id) =>
    /^\.+\/(?:grammars|late)\//.test(id) ? { id: `#late/${path.basename(id)}`, external: true } : null,
};

/** The chunks that a first line loads, each with a module that is in it. */
const FIRST_LINE = { 'chunks/paint': 'lib/core/text/theme.ts', 'chunks/first-line': 'lib/ttytint.ts' };
const CORE_FIRST_LINE = { paint: 'lib/kernel/sgr/spec.ts', print: 'lib/kernel/entries/root.ts' };

/**
 * Those chunks are also inputs, because Rolldown gives any other chunk a getter for each export, and getters slow
 * start-up. This plugin lets these inputs export more than their sources do: all that other chunks import.
 */
function extendChunks(chunks) {
  return {
    name: 'extend-chunks',
    buildStart() {
      for (const source of Object.values(chunks))
        this.emitFile({ type: 'chunk', id: inRoot(source), preserveSignature: 'allow-extension' });
    },
  };
}

/** CommonJS has one build for both Node and browsers. These plugins put in modules that pick the platform's form at run time. */
const eitherPlatform = [
  swap(runtime, inRoot('lib/browser/either-runtime.ts')),
  // It falls back to Node's form. In a file of its own it would make a cycle, of which Rollup warns.
  forBrowser(consoleArguments),
];

function commonJs(shapes) {
  const entries = { ...ENTRIES, cli: 'bin/ttytint.ts', ...FIRST_LINE };
  const { input, plugin } = inputs(entries, (name, source) => shapes[name]?.hasDefault && requireFace(source));
  return {
    ...BASE,
    input,
    external: ['#runtime'],
    plugins: [plugin, ...eitherPlatform, lateFiles, extendChunks(FIRST_LINE), minifyForeign],
    preserveEntrySignatures: 'strict',
    output: { ...COMMON_JS, chunkFileNames: 'chunks/[name].js', codeSplitting: { groups: CHUNKS } },
  };
}

/** The modules that the entries take their exports from. */
function exportingModules() {
  return Object.values(ENTRIES).flatMap((entry) =>
    [...readFileSync(inRoot(entry), 'utf8').matchAll(/^(?:import|export) (?!type )[^;]*? from '(\.[^']*)';/gm)].map(
      ([, specifier]) => path.posix.join(entry, '..', `${specifier}.ts`),
    ),
  );
}

/**
 * The lowest modules. A small bundle, such as one of `strip` alone, needs only a few of them. Each gets a file of its
 * own, so that it does not bring its neighbours along.
 */
function smallBundleModules() {
  return ['base', 'escapes', 'sgr', 'target']
    .flatMap((name) => [`kernel/${name}`, `core/${name}`])
    .concat('console')
    .flatMap((folder) =>
      readdirSync(inRoot(`lib/${folder}`)).flatMap((file) =>
        file.endsWith('-types.ts') ? [] : `lib/${folder}/${file}`,
      ),
    );
}

/** The file of a bundled package, or of our stand-in for one. npm packs no folder named node_modules. */
function packageFile(id) {
  const [, name] = /.*(?:node_modules|scripts.build).(?:@[^\\/]+.)?([^\\/]+)/.exec(id) ?? [];
  return name ? `data-${path.basename(name, '.mjs')}` : null;
}

/**
 * A bundler can leave out whole files more surely than parts of one. So each module that gives an entry an export is an
 * input too, and two modules share a file only if the same inputs lead to them.
 */
function esModules(shapes) {
  const { input, plugin } = inputs(
    ENTRIES,
    (name, source) => shapes[name].members.length > 0 && importFace(source, shapes[name]),
  );
  const inner = [...exportingModules(), ...smallBundleModules()].filter(
    (file) => !Object.values(ENTRIES).includes(file),
  );
  for (const file of [...Object.values(PLATFORM_MODULES).flatMap(Object.values), ...inner])
    input[file.slice('lib/'.length, -'.ts'.length)] = inRoot(file);
  return {
    ...BASE,
    input,
    preserveEntrySignatures: 'allow-extension',
    treeshake,
    // Inlining a constant leaves a bare import of its module behind, of which bundlers warn.
    optimization: { inlineConst: false },
    plugins: [plugin, minifyForeign, ...Object.keys(PLATFORM_MODULES).map(byCondition)],
    output: {
      dir: 'dist/module',
      format: 'esm',
      polyfillRequire: false,
      // Editors take the doc comments from the declarations.
      comments: { jsdoc: false },
      minifyInternalExports: false,
      entryFileNames: '[name].mjs',
      chunkFileNames: 'shared/[name].mjs',
      codeSplitting: { groups: [{ name: packageFile, includeDependenciesRecursively: false }] },
    },
  };
}

function bundles(shapes) {
  return [
    commonJs(shapes),
    { ...BASE, input: { 'chunks/runtime': runtime.node, 'browser/runtime': runtime.browser }, output: COMMON_JS },
    {
      ...BASE,
      input: lateInputs,
      treeshake,
      plugins: [minifyForeign],
      output: { ...COMMON_JS, chunkFileNames: 'late/shared-[name].js' },
    },
    esModules(shapes),
    {
      ...BASE,
      platform: 'browser',
      input: 'lib/browser/global.ts',
      plugins: [runtime, consoleArguments].map(forBrowser),
      output: { file: 'dist/browser/ttytint.global.js', format: 'iife', postBanner, comments: false, minify: true },
    },
  ];
}

/** The CommonJS files of ttytint-core. */
function coreBundle(shapes) {
  const entries = { ...CORE_ENTRIES, ...CORE_FIRST_LINE };
  const { input, plugin } = inputs(entries, (name, source) => shapes[name]?.hasDefault && requireFace(source));
  return {
    ...BASE,
    input,
    plugins: [plugin, extendChunks(CORE_FIRST_LINE)],
    preserveEntrySignatures: 'strict',
    write: false,
    output: {
      ...COMMON_JS,
      postBanner: undefined,
      chunkFileNames: '[name].js',
      codeSplitting: { groups: CORE_CHUNKS },
    },
  };
}

module.exports = { bundles, coreBundle };
