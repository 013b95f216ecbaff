const path = require('node:path');
const esbuild = require('esbuild');
const { BASE_OPTIONS, ROOT, bundleCommonJs, sources } = require('./bundle');
const { PORTABLE } = require('./entries');
const { moduleWrapper } = require('./wrappers');

/** The modules that touch Node, and what takes their place. */
const SWAPS = {
  'lib/core/stream/host.ts': 'lib/browser/host.ts',
  'lib/core/text/inspection.ts': 'lib/browser/inspection.ts',
  'lib/console/arguments.ts': 'lib/browser/arguments.ts',
};

const SCRIPT = `
  import ttytint from './${PORTABLE.index}';
  import style from './${PORTABLE.style}';
  import * as layout from './${PORTABLE.layout}';
  import * as markup from './${PORTABLE.markup}';
  import * as gradient from './${PORTABLE.gradient}';
  globalThis.ttytint = Object.assign(ttytint, { style, layout }, markup, gradient);`;

/** Real ES modules, since a browser cannot load the CommonJS files behind the usual wrappers. */
function bundleModules(shapes, outdir) {
  const faces = {
    name: 'faces',
    setup(build) {
      build.onResolve({ filter: /^face:/ }, ({ path: name }) => ({ path: name.slice(5), namespace: 'face' }));
      build.onLoad({ filter: /./, namespace: 'face' }, ({ path: name }) => {
        const source = `./${PORTABLE[name]}`;
        const contents = shapes[name].isCallable ? moduleWrapper(source, shapes[name]) : `export * from '${source}';`;
        return { contents, resolveDir: ROOT };
      });
    },
  };
  return esbuild.build({
    ...BASE_OPTIONS,
    entryPoints: Object.keys(PORTABLE).map((name) => ({ in: `face:${name}`, out: name })),
    outdir,
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    splitting: true,
    plugins: [faces, sources(SWAPS)],
  });
}

function bundleForBrowsers(shapes, outdir) {
  return Promise.all([
    bundleCommonJs({ entries: PORTABLE, shapes, outdir, platform: 'browser', swaps: SWAPS }),
    bundleModules(shapes, outdir),
    esbuild.build({
      ...BASE_OPTIONS,
      stdin: { contents: SCRIPT, resolveDir: ROOT },
      outfile: path.join(outdir, 'ttytint.global.js'),
      format: 'iife',
      plugins: [sources(SWAPS)],
    }),
  ]);
}

module.exports = { bundleForBrowsers };
