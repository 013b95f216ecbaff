/** Where pnpm reads its overrides, which depends on its version, and the editing of its settings file. */
import { execSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, type Pair, parseDocument, type Scalar, type YAMLMap } from 'yaml';
import { attempt } from '../../lib/kernel/base/attempt';
import { checkOverrides } from './overrides';
import { type JsonObject, PNPM_SETTINGS } from './project';

type Entry = Pair<Scalar.Parsed, Scalar.Parsed | YAMLMap.Parsed>;

/** The version that the manifest names, or else that which started this command, or else that on the PATH. */
function versionOf({ packageManager }: JsonObject): { major: number; minor: number } | undefined {
  const [, named] = /(?:^|\n)pnpm[@/](\S+)/.exec(`${packageManager}\n${process.env.npm_config_user_agent}`) ?? [];
  const text = named ?? attempt(() => execSync('pnpm --version', { encoding: 'utf8', stdio: 'pipe' }));
  const [, major, minor = Infinity] = /^(\d+)(?:\.(\d+))?/.exec(text ?? '') ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor) };
}

function parse(text: string, file = PNPM_SETTINGS): ReturnType<typeof parseDocument> {
  const document = parseDocument(text);
  if (document.errors.length > 0) throw new Error(`${file} is not valid YAML: ${document.errors[0].message}`);
  return document;
}

/** The values in a settings file that is YAML. */
export const settingsIn = (file: string, text: string): JsonObject => Object(parse(text, file).toJS());

/**
 * Which files need the override. Before 10.5, pnpm reads only package.json, and fails on a settings file that lists no
 * packages. From 11 on it reads only that file. In between, any override in package.json hides those in the file.
 */
export function placesFor(
  manifest: JsonObject,
  settings: string | undefined,
): { inManifest: boolean; inSettings: boolean } {
  const version = versionOf(manifest);
  const hasOwn = Boolean(Object(manifest.pnpm).overrides || manifest.resolutions);
  if (version) {
    const inSettings = version.major > 10 || (version.major === 10 && version.minor >= 5);
    return { inManifest: !inSettings || (hasOwn && version.major === 10), inSettings };
  }
  if (settings === undefined)
    throw new Error(
      'the version of pnpm decides where its overrides go, and pnpm is not on the PATH; name it as "packageManager" in package.json',
    );
  const { packages, overrides } = settingsIn(PNPM_SETTINGS, settings);
  return { inManifest: hasOwn || (packages !== undefined && !overrides), inSettings: true };
}

const entryOf = (map: unknown, key: string): Entry | undefined =>
  isMap(map) ? (map.items as Entry[]).find((item) => isScalar(item.key) && item.key.value === key) : undefined;

/** Only the new characters are put in, so that comments and layout stay. */
function edited(text: string, spec: string): string {
  const insert = (index: number, added: string): string => text.slice(0, index) + added + text.slice(index);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^ +(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
  const overrides = entryOf(parse(text).contents, 'overrides');
  if (!overrides) return `${text}overrides:${lineEnd}${indent}chalk: ${spec}${lineEnd}`;
  const map = overrides.value;
  if (!isMap(map)) return insert(text.indexOf('\n', overrides.key.range[1]) + 1, `${indent}chalk: ${spec}${lineEnd}`);
  const own = entryOf(map, 'chalk')?.value as Scalar.Parsed | undefined;
  if (own) return text.slice(0, own.range[0]) + text.slice(own.range[0]).replace(String(own.value), spec);
  const [start] = map.range;
  if (map.flow) return insert(start + 1, ` chalk: '${spec}',`);
  return insert(start, `chalk: ${spec}${lineEnd}${text.slice(text.lastIndexOf('\n', start) + 1, start)}`);
}

/** The text of pnpm's settings with chalk leading to `spec`. */
export function overrideInSettings(text: string, spec: string): string {
  const settings = settingsIn(PNPM_SETTINGS, text);
  checkOverrides(PNPM_SETTINGS, 'overrides', settings.overrides);
  const result = edited(/(?:^\ufeff?|\n)$/.test(text) ? text : text + (text.includes('\r\n') ? '\r\n' : '\n'), spec);
  const wanted = { ...settings, overrides: { ...Object(settings.overrides), chalk: spec } };
  if (
    isDeepStrictEqual(
      attempt(() => parse(result).toJS()),
      wanted,
    )
  )
    return result;
  throw new Error(`cannot edit ${PNPM_SETTINGS} safely; add "chalk: ${spec}" to its overrides, and run this again`);
}
