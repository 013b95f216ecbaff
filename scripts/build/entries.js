/** The one list of entry points. The build and the `exports` of package.json both follow from it. */

/** By subpath: its source in lib, and whether it needs Node and so has no browser build. */
const SUBPATHS = {
  '.': { source: 'index' },
  './register': { source: 'register' },
  './style': { source: 'style/index' },
  './named': { source: 'named/index' },
  './inject': { source: 'inject/index' },
  './control': { source: 'control/index' },
  './gradient': { source: 'gradient/index' },
  './layout': { source: 'layout/index' },
  './blocks': { source: 'blocks/index' },
  './markup': { source: 'markup/index' },
  './html': { source: 'html/index' },
  './replay': { source: 'replay/index' },
  './theme': { source: 'theme/index' },
  './log': { source: 'log/index', needsNode: true },
  './status': { source: 'status/index', needsNode: true },
  './report': { source: 'report/index', needsNode: true },
  './printer': { source: 'printer/index', needsNode: true },
  './build': { source: 'build/index' },
  './build/fallback': { source: 'build/fallback' },
  './build/fallback/strip': { source: 'build/fallback-strip' },
  './build/eslint': { source: 'build/eslint', needsNode: true },
};

/** The name of an entry's files in dist. */
const fileOf = (subpath) => subpath.slice(2).replaceAll('/', '-') || 'index';

function sourcesWhere(isWanted) {
  const wanted = Object.entries(SUBPATHS).filter(([, entry]) => isWanted(entry));
  return Object.fromEntries(wanted.map(([subpath, { source }]) => [fileOf(subpath), `lib/${source}.ts`]));
}

/** The source of each entry by the name of its files: all of them, and those with a browser build. */
const ENTRIES = sourcesWhere(() => true);
const PORTABLE = sourcesWhere(({ needsNode }) => !needsNode);

module.exports = { SUBPATHS, ENTRIES, PORTABLE, fileOf };
