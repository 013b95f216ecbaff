import type { Roles } from '../core/sgr/role-types';
import { BUILT_IN_ROLES, type RoleEntry, type RoleTable, themes } from '../core/sgr/roles';
import type { Spec } from '../core/sgr/spec';
import { checkRoleName, expandRole } from '../core/text/theme';
import { checkKeys, mismatch, quote } from '../kernel/base/errors';
import { specAsText } from '../kernel/sgr/spec';
import { forgetLevels } from '../kernel/target/levels';

/** A role's style on each background. */
export interface ThemePair {
  /** On a dark screen, and where the background is not known. */
  dark: Spec;
  /** On a light screen. */
  light: Spec;
}

/** The style of each role: built-in ones, and new ones of your own. A spec may name other roles. */
export type Theme = { readonly [Role in keyof Roles]?: Spec | ThemePair | undefined } & {
  readonly [role: string]: Spec | ThemePair | undefined;
};

function readEntry(entry: Spec | ThemePair): RoleEntry {
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) return specAsText(entry as Spec);
  const { dark, light } = checkKeys('a pair', entry as ThemePair, ['dark', 'light']);
  if (dark === undefined || light === undefined) throw new TypeError('A pair needs both dark and light');
  return { dark: specAsText(dark), light: specAsText(light) };
}

/** Runs `work`, and puts the name of the role before the message of its error. */
function forRole<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    (error as Error).message = `Role ${quote(name)}: ${(error as Error).message}`;
    throw error;
  }
}

function readTable(given: Theme): RoleTable {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new TypeError(mismatch('A theme', 'an object of roles and specs', given));
  const entries = Object.entries(given).filter(([, entry]) => entry !== undefined);
  for (const [name] of entries) checkRoleName(name);
  const table = Object.fromEntries(
    entries.map(([name, entry]) => [name, forRole(name, () => readEntry(entry as Spec))]),
  );
  const all: RoleTable = Object.assign({}, BUILT_IN_ROLES, ...themes.tables, table);
  for (const [name] of entries)
    for (const onLight of [false, true]) forRole(name, () => expandRole(name, all, onLight));
  return table;
}

function setTables(tables: readonly RoleTable[]): void {
  themes.tables = tables;
  forgetLevels();
}

/**
 * Sets the styles of roles for all that is drawn from now on, and returns a function that undoes this. Several themes
 * can be in force, and can be undone in any order. An invalid table throws, and changes nothing.
 * @example
 * const { ansi } = require('ttytint')();
 * const { theme } = require('ttytint/theme');
 * theme({ brand: { dark: '#ffd75f', light: '#875f00' }, heading: 'brand.bold' });
 * console.log(ansi('shop').color('heading'));
 */
export function theme(table: Theme): () => void {
  const added = readTable(table);
  themes.names = [...new Set([...themes.names, ...Object.keys(added)])];
  setTables([...themes.tables, added]);
  return () => setTables(themes.tables.filter((other) => other !== added));
}
