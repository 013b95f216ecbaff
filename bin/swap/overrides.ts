/** Where each package manager is told to put another package in chalk's place. */
import { isObject } from '../../lib/core/base/errors';
import { withValue } from './json-text';
import { type JsonObject, type Manager, PNPM_SETTINGS } from './project';

/** chalk in any manager's selectors, as in `chalk@4`, `ora>chalk` and `ora/chalk`, but not `@scope/chalk`. */
const NAMES_CHALK = /(?:^|>|(?<!(?:^|[/>])@[^/]*)\/)chalk(?:@|$)/;
/** The package of this or of an earlier version. */
const IS_OURS = /^file:(?:.*[\\/])?ttytint-chalk-[^\\/]*\.tgz$/;
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

function refuse(file: string, place: string, value: unknown): never {
  throw new Error(`${file} already overrides chalk (${place}: ${JSON.stringify(value)}); remove that first`);
}

/** Throws if `overrides`, or an object in it, has an override of chalk that is not ours. */
function checkOverrides(place: string, overrides: unknown, ownSpec: unknown): void {
  for (const [key, value] of isObject(overrides) ? Object.entries(overrides) : []) {
    if (!NAMES_CHALK.test(key)) checkOverrides(`${place}.${key}`, value, ownSpec);
    else if (!IS_OURS.test(String(value === '$chalk' ? ownSpec : value)))
      refuse('package.json', `${place}.${key}`, value);
  }
}

/** The text of package.json with chalk leading to `spec`. */
export function overrideInManifest(text: string, manifest: JsonObject, manager: Manager, spec: string): string {
  const chalkIn = (field: string): unknown => Object(manifest[field]).chalk;
  const fields = DEPENDENCY_FIELDS.filter(chalkIn);
  const { overrides, resolutions, pnpm } = manifest;
  for (const [place, given] of Object.entries({ overrides, resolutions, 'pnpm.overrides': Object(pnpm).overrides }))
    checkOverrides(place, given, chalkIn(fields[0]));

  // npm finds a relative path from any depth only through a dependency of the project's own.
  if (manager === 'npm' && fields.length === 0) fields.push('devDependencies');
  const paths = fields.map((field) => [field, 'chalk']);
  if (manager === 'bun') paths.push(['overrides', 'chalk']);
  if (manager === 'yarn' || chalkIn('resolutions')) paths.push(['resolutions', 'chalk']);
  // pnpm 10 reads no overrides from its settings file once there are any here, and later versions read only that file.
  if (Object(pnpm).overrides && manager === 'pnpm') paths.push(['pnpm', 'overrides', 'chalk']);
  const edited = paths.reduce((result, path) => withValue(result, path, spec), text);
  return manager === 'npm' ? withValue(edited, ['overrides', 'chalk'], '$chalk') : edited;
}

/** The block of overrides in YAML: its first line, and the indented, blank and comment lines after it. */
const YAML_BLOCK = /^["']?overrides["']?[ \t]*:(.*)\r?\n?((?:(?:[ \t#].*|)\r?\n|[ \t].*$)*)/m;
const YAML_ENTRY = /^([ \t]+)(["']?)([^#\s].*?)\2[ \t]*:[ \t]+(["']?)(.*?)\4(?:[ \t]+#.*)?$/gm;

/** The text of pnpm's settings with chalk leading to `spec`. */
export function overrideInPnpmSettings(text: string, spec: string): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const ended = text === '' || text.endsWith('\n') ? text : text + lineEnd;
  const block = YAML_BLOCK.exec(ended);
  const indent = /^[ \t]+(?=\S)/m.exec(block?.[2] || ended)?.[0] ?? '  ';
  const entry = `${indent}chalk: ${spec}${lineEnd}`;
  if (!block) return `${ended}overrides:${lineEnd}${entry}`;
  if (!/^\s*(?:#|$)/.test(block[1]))
    throw new Error(`write the overrides in ${PNPM_SETTINGS} one on each line, so that chalk's can be added`);
  let hasEntry = false;
  const entries = block[2].replace(YAML_ENTRY, (line, _indent, _quote, key: string, _valueQuote, value: string) => {
    if (!NAMES_CHALK.test(key)) return line;
    if (!IS_OURS.test(value)) refuse(PNPM_SETTINGS, `overrides.${key}`, value);
    hasEntry ||= key === 'chalk';
    return line.replace(value, spec);
  });
  const end = block.index + block[0].length;
  return ended.slice(0, end - block[2].length) + (hasEntry ? '' : entry) + entries + ended.slice(end);
}
