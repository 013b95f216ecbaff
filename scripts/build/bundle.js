/**
 * Makes one CommonJS file of each entry. A module lands in the first entry that needs it, and later
 * entries borrow it from there: the root loads from a single file, and no code is shipped twice.
 */
const { readFileSync } = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const ROOT = path.join(__dirname, '../..');
const LENDING_KEY = "Symbol.for('ttytint.modules')";

const moduleId = (file) => path.relative(ROOT, file).replaceAll(path.sep, '/');

/** `export =` gives exact types for a callable module, but would make esbuild wrap every import. */
const readSource = (id) => readFileSync(path.join(ROOT, id), 'utf8').replace(/^export = /m, 'export default ');

function resolve(importer, specifier, swaps) {
  const id = `${path.posix.join(path.posix.dirname(importer), specifier)}.ts`;
  return swaps[id] ?? id;
}

function importsOf(id, swaps) {
  const { code } = esbuild.transformSync(readSource(id), { loader: 'ts' });
  return [...code.matchAll(/^(?:import|export) \{([^}]*)\} from "(\.[^"]*)"/gm)].map(([, names, specifier]) => ({
    id: resolve(id, specifier, swaps),
    names: names.split(',').map((name) => name.trim().split(' ')[0]),
  }));
}

/** Which entry holds each module, and which of its names other entries borrow. */
function plan(entries, swaps) {
  const modules = new Map();
  const claim = (id, owner) => {
    modules.set(id, { owner, lent: new Set() });
    for (const imported of importsOf(id, swaps)) {
      if (!modules.has(imported.id)) claim(imported.id, owner);
      const module = modules.get(imported.id);
      if (module.owner !== owner) for (const name of imported.names) module.lent.add(name);
    }
  };
  for (const [name, id] of Object.entries(entries)) claim(id, name);
  return modules;
}

function entrySource(name, id, { isCallable, values }, modules) {
  const lent = [...modules].filter(([, module]) => module.owner === name && module.lent.size > 0);
  const table = lent.map(([lentId, module], index) => {
    return `'${lentId}': { ${[...module.lent].map((member) => `${member}: lent${index}.${member}`)} }`;
  });
  return [
    isCallable ? `import entry from './${id}';` : `import { ${values} } from './${id}';`,
    ...lent.map(([lentId], index) => `import * as lent${index} from './${lentId}';`),
    `module.exports = ${isCallable ? 'entry' : `{ ${values} }`};`,
    lent.length > 0
      ? `let table; Object.defineProperty(module.exports, ${LENDING_KEY}, { value: () => (table ??= { ${table} }) });`
      : '',
  ].join('\n');
}

/** Loads our sources, with `swaps` in place of some. `borrow` may give a module's stand-in. */
function sources(swaps, borrow = () => undefined) {
  return {
    name: 'sources',
    setup(build) {
      build.onResolve({ filter: /^\..*\.js(on)?$/ }, ({ importer }) =>
        importer.endsWith('.ts') ? { external: true } : undefined,
      );
      build.onResolve({ filter: /^\..*\/[\w-]+$|^\.\/[\w-]+$/ }, ({ importer, path: specifier }) => ({
        path: path.join(ROOT, resolve(moduleId(importer), specifier, swaps)),
      }));
      build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        return { loader: 'ts', contents: borrow(moduleId(file)) ?? readSource(moduleId(file)) };
      });
      // As one string the table costs nothing to load until a name is looked up.
      build.onLoad({ filter: /[\\/]color-name[\\/]index\.js$/ }, () => {
        const json = JSON.stringify(require('color-name').default);
        return { contents: `export default JSON.parse(${JSON.stringify(json)});` };
      });
    },
  };
}

const BASE_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  // Less to parse at start-up. Lines stay short because Node prints the one that throws.
  minify: true,
  lineLimit: 100,
  // `sideEffects` in package.json speaks of dist/, not of the sources.
  ignoreAnnotations: true,
  logLevel: 'warning',
  banner: { js: '/*! ttytint (MIT). The licences of bundled data are in NOTICES.txt. */' },
};

async function bundleCommonJs({ entries, shapes, outdir, platform, swaps = {} }) {
  const modules = plan(entries, swaps);
  const builds = Object.entries(entries).map(([name, id]) => {
    const borrow = (borrowedId) => {
      const { owner, lent } = modules.get(borrowedId);
      if (owner === name) return undefined;
      return `export const { ${[...lent]} } = require('./${owner}.js')[${LENDING_KEY}]()['${borrowedId}'];`;
    };
    const shebang = id.startsWith('bin/') ? '#!/usr/bin/env node\n' : '';
    return esbuild.build({
      ...BASE_OPTIONS,
      banner: { js: shebang + BASE_OPTIONS.banner.js },
      stdin: { contents: entrySource(name, id, shapes[name], modules), resolveDir: ROOT },
      outfile: path.join(outdir, `${name}.js`),
      format: 'cjs',
      platform,
      plugins: [sources(swaps, borrow)],
    });
  });
  await Promise.all(builds);
}

module.exports = { ROOT, BASE_OPTIONS, sources, bundleCommonJs };
