/** The one list of entry points. The build and the `exports` of package.json both follow from it. */

/** By subpath: its source in lib. */
const SUBPATHS = {
  '.': 'index',
  './register': 'register',
  './auto': 'auto/index',
  './auto/stderr': 'auto/stderr',
  './drain': 'drain/index',
  './style': 'style/index',
  './chalk': 'chalk/index',
  './named': 'named/index',
  './inject': 'inject/index',
  './control': 'control/index',
  './gradient': 'gradient/index',
  './layout': 'layout/index',
  './blocks': 'blocks/index',
  './markup': 'markup/index',
  './html': 'html/index',
  './replay': 'replay/index',
  './theme': 'theme/index',
  './log': 'log/index',
  './status': 'status/index',
  './report': 'report/index',
  './highlight': 'highlight/index',
  './markdown': 'markdown/index',
  './testing': 'testing/index',
  './svg': 'svg/index',
  './printer': 'printer/index',
  './build': 'build/index',
  './build/fallback': 'build/fallback',
  './build/fallback/strip': 'build/fallback-strip',
  './build/eslint': 'build/eslint',
};

/** The name of an entry's files in dist. */
const fileOf = (subpath) => subpath.slice(2).replaceAll('/', '-') || 'index';

/** The source of each entry, by the name of its files. */
const ENTRIES = Object.fromEntries(
  Object.entries(SUBPATHS).map(([subpath, source]) => [fileOf(subpath), `lib/${source}.ts`]),
);

/** The same for ttytint-core, whose entries are in the kernel. */
const CORE_SUBPATHS = ['.', './style', './register', './auto', './auto/stderr'];
const CORE_ENTRIES = Object.fromEntries(
  CORE_SUBPATHS.map(fileOf).map((name) => [name, `lib/kernel/entries/${name}.ts`]),
);

/** The only modules that differ under the `browser` condition. */
const PLATFORM_MODULES = {
  runtime: { node: 'lib/kernel/host/runtime.ts', browser: 'lib/browser/runtime.ts' },
  'console-arguments': { node: 'lib/console/arguments.ts', browser: 'lib/browser/arguments.ts' },
};

module.exports = { SUBPATHS, ENTRIES, CORE_SUBPATHS, CORE_ENTRIES, PLATFORM_MODULES, fileOf };
