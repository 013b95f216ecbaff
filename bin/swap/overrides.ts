/** Where package.json tells each package manager to put another package in chalk's place. */
import { existsSync } from 'node:fs';
import { isObject } from '../../lib/kernel/base/errors';
import { withValue } from './json-text';
import type { JsonObject, Manager } from './project';

/** chalk in any manager's selectors, as in `chalk@4`, `ora>chalk` and `ora/chalk`, but not `@scope/chalk`. */
const NAMES_CHALK = /(?:^|>|(?<!(?:^|[/>])@[^/]*)\/)chalk(?:@|$)/;
/** The package of this or of an earlier version. */
const IS_OURS = /^file:(?:.*[\\/])?ttytint-chalk-[^\\/]*\.tgz$/;
/** A range or a tag of chalk itself, and not a fork, a folder or a repository. */
const IS_PUBLISHED_CHALK = /^(?:npm:chalk@)?[^:/]*$/;
/** A reference to the range in a catalog, which is the default one unless it is named. */
const CATALOG = /^catalog:(.*)$/;
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** Throws if `overrides`, or an object in it, has an override of chalk that is not ours. `$chalk` stands for `ownSpec`. */
export function checkOverrides(file: string, place: string, overrides: unknown, ownSpec?: unknown): void {
  for (const [key, value] of isObject(overrides) ? Object.entries(overrides) : []) {
    if (!NAMES_CHALK.test(key)) checkOverrides(file, `${place}.${key}`, value, ownSpec);
    else if (!IS_OURS.test(String(value === '$chalk' ? ownSpec : value)))
      throw new Error(`${file} already overrides chalk (${place}.${key}: ${JSON.stringify(value)}); remove that first`);
  }
}

/** The range that `spec` stands for, by the `catalog` and `catalogs` fields of what `holderOf` gives. */
function throughCatalog(spec: string, holderOf: () => JsonObject): string {
  const [, given] = CATALOG.exec(spec) ?? [];
  if (given === undefined) return spec;
  const holder = holderOf();
  const name = given.trim() || 'default';
  const range = Object(Object(holder.catalogs)[name] ?? (name === 'default' && holder.catalog)).chalk;
  if (range === undefined) throw new Error(`package.json takes chalk from "${spec}", but that catalog has no chalk`);
  return String(range);
}

/** Throws if the swap would replace a fork, or change what the users of a published package install. */
function checkDependencies(manifest: JsonObject, fields: readonly string[], resolve: (spec: string) => string): void {
  for (const field of fields) {
    const spec = resolve(String(Object(manifest[field]).chalk));
    if (!IS_OURS.test(spec) && !IS_PUBLISHED_CHALK.test(spec))
      throw new Error(`${field}.chalk in package.json is "${spec}" and not chalk itself; remove that first`);
  }
  const published = fields.find((field) => field !== 'devDependencies') ?? ['npm-shrinkwrap.json'].find(existsSync);
  if (published && !manifest.private)
    throw new Error(
      `this package can be published, and its users could not install the chalk in its ${published}; import ttytint/style in its own code instead, or set "private": true if it is never published`,
    );
}

/** The text of package.json with chalk leading to `spec`. With `hasPnpmField`, pnpm reads its override from there. `catalogsOf` gives the object that holds the workspace's catalogs. */
export function overrideInManifest(
  text: string,
  manifest: JsonObject,
  manager: Manager,
  spec: string,
  hasPnpmField: boolean,
  catalogsOf: () => JsonObject,
): string {
  const chalkIn = (field: string): unknown => Object(manifest[field]).chalk;
  const fields = DEPENDENCY_FIELDS.filter((field) => chalkIn(field) !== undefined);
  const { overrides, resolutions, pnpm } = manifest;
  for (const [place, given] of Object.entries({ overrides, resolutions, 'pnpm.overrides': Object(pnpm).overrides }))
    checkOverrides('package.json', place, given, chalkIn(fields[0]));
  checkDependencies(manifest, fields, (given) => throughCatalog(given, catalogsOf));

  // npm finds a relative path from any depth only through a dependency of the project's own.
  if (manager === 'npm' && fields.length === 0) fields.push('devDependencies');
  // An override also holds for a catalog's entry, so the project can keep its reference to that.
  const paths = fields
    .filter((field) => manager === 'npm' || !CATALOG.test(String(chalkIn(field))))
    .map((field) => [field, 'chalk']);
  // Bun reads `resolutions` only while there are no `overrides`.
  if (manager === 'bun') paths.push([resolutions && !overrides ? 'resolutions' : 'overrides', 'chalk']);
  if (manager === 'yarn' || chalkIn('resolutions')) paths.push(['resolutions', 'chalk']);
  if (hasPnpmField) paths.push(['pnpm', 'overrides', 'chalk']);
  const edited = paths.reduce((result, path) => withValue(result, path, spec), text);
  return manager === 'npm' ? withValue(edited, ['overrides', 'chalk'], '$chalk') : edited;
}
