/** The text of the files that a stack names. */

import { attempt } from '../../kernel/base/attempt';
import { fs, inspector, modules, paths } from '../../kernel/host/runtime';
import { filePath } from '../location';

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|coffee)$/;
const LARGEST_SOURCE = 5_000_000;

function readRegularFile(file: string): string | undefined {
  const stats = paths().isAbsolute(file) ? fs().statSync(file) : undefined;
  return stats?.isFile() && stats.size <= LARGEST_SOURCE ? fs().readFileSync(file, 'utf8') : undefined;
}

/** The loaded scripts that have a source map. Only the inspector lists ES modules too. */
function mappedScripts(): string[] {
  const scripts: string[] = [];
  const session = new (inspector().Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => params.sourceMapURL && scripts.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  return scripts;
}

/** The text that a source map holds for `file`. A mapped stack no longer says which script that map belongs to. */
function readFromSourceMap(file: string): string | undefined {
  // Ending a debugger's session would discard the coverage that V8 is gathering for a test run.
  if (!process.sourceMapsEnabled || process.env.NODE_V8_COVERAGE) return undefined;
  for (const script of mappedScripts()) {
    const { sources = [], sourcesContent } = modules().findSourceMap(script)?.payload ?? {};
    const text = sourcesContent?.[sources.findIndex((source) => filePath(source) === file)];
    if (text) return text;
  }
  return undefined;
}

/** The text of a source file of bounded size, from the disk or else from a source map. It is empty for any other file. */
export function readSource(file: string): string {
  if (!SOURCE_FILE.test(file)) return '';
  return attempt(() => readRegularFile(file)) ?? attempt(() => readFromSourceMap(file)) ?? '';
}
