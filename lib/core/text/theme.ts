/** Turns the roles of a style into codes, by the themes in force and the background of the screen. */

import type { Variables } from '../../kernel/host/process';
import { BACKGROUND_COLOR, type Code, colorCode, TEXT, TEXT_COLOR } from '../../kernel/sgr/codes';
import { type Color, RGB } from '../../kernel/sgr/color';
import { groupsOf } from '../../kernel/sgr/pen';
import { Style } from '../../kernel/sgr/style';
import { decision, readings } from '../../kernel/target/levels';
import { isLight, readableOn } from '../sgr/contrast';
import { BUILT_IN_ROLES, isRole, type RoleEntry, type RoleTable, themes } from '../sgr/roles';
import { parseWithRoles } from '../sgr/spec';
import { BACKGROUND_COLORS, findBackground } from '../target/background';
import { PROCESS, type Surroundings, surroundingsOfTarget } from '../target/surroundings';
import type { DrawingTarget } from '../target/target';

/** The `backgroundColor` of a screen whose background is not known. */
export const UNKNOWN_BACKGROUND = -1;

/** A code from a theme. One that is not from a pair may be moved to stay readable. */
type ThemedCode = Code & { readonly mayMove?: boolean };

/** The codes of `role` by `table`. It throws for a cycle or an unknown word. */
export function expandRole(
  role: string,
  table: RoleTable,
  onLight: boolean,
  path: string[] = [],
  inPair = false,
): ThemedCode[] {
  if (path.includes(role)) throw new TypeError(`The roles form a cycle: ${[...path, role].join(' → ')}`);
  const entry: RoleEntry = Object.hasOwn(table, role) ? table[role] : 'none';
  const isPair = typeof entry !== 'string';
  const spec = isPair ? entry[onLight ? 'light' : 'dark'] : entry;
  const codes = parseWithRoles(spec, (word) => Object.hasOwn(table, word) || isRole(word));
  return codes.flatMap((code) =>
    code.role
      ? expandRole(code.role, table, onLight, [...path, role], inPair || isPair)
      : { ...code, mayMove: !inPair && !isPair },
  );
}

/** Throws unless `name` can be a role: one word, which is not already a word of the spec. */
export function checkRoleName(name: string): void {
  // These became words of the spec after programs could take them, and a role wins.
  if (/^underline[A-Z\d][\w-]*$/.test(name)) return;
  try {
    if (/^[a-z][\w-]*$/i.test(name) && !/^(?:bg|background|visible)$/.test(name)) parseWithRoles(name, () => false);
  } catch {
    return;
  }
  throw new TypeError(`"${name}" cannot be a role: it must be a new word of the spec`);
}

/** All roles in force, with `TTYTINT_THEME` on top, and what is wrong with each entry of it that was skipped. */
export function readThemes({ TTYTINT_THEME: usersTheme } = PROCESS.env): { table: RoleTable; problems: string[] } {
  let table: RoleTable = Object.assign({}, BUILT_IN_ROLES, ...themes.tables);
  const problems: string[] = [];
  for (const entry of usersTheme?.split(';') ?? []) {
    const [name, spec] = entry.split(/=(.*)/).map((part) => part.trim());
    try {
      if (!name && !spec) continue;
      if (!spec) throw new TypeError('It has no style');
      checkRoleName(name);
      const extended = { ...table, [name]: spec };
      for (const onLight of [false, true]) expandRole(name, extended, onLight);
      table = extended;
    } catch (error) {
      problems.push(`${entry}: ${(error as Error).message}`);
    }
  }
  return { table, problems };
}

function resolve({ codes }: Style, backgroundColor: Color, known: Reading): Style {
  const onLight = backgroundColor !== UNKNOWN_BACKGROUND && isLight(backgroundColor);
  const expanded = codes.flatMap((code): ThemedCode[] => {
    try {
      return code.role
        ? (known.expanded[`${onLight} ${code.role}`] ??= expandRole(code.role, known.table, onLight))
        : [code];
    } catch {
      // Reverting a table can leave a cycle among those that it covered.
      return [];
    }
  });
  const isOnScreenColor = backgroundColor !== UNKNOWN_BACKGROUND && !(groupsOf(expanded) & BACKGROUND_COLOR);
  return new Style(
    expanded.map((code) => {
      const { mayMove, group, color = 0 } = code;
      return isOnScreenColor && mayMove && group === TEXT_COLOR && color >= RGB
        ? colorCode(readableOn(backgroundColor, color), TEXT)
        : code;
    }),
  );
}

/** The themes and the screen as they were read at one time. */
interface Reading {
  readAt: number;
  tables: unknown;
  variables: string;
  table: RoleTable;
  backgroundColor: Color;
  expanded: Record<string, ThemedCode[]>;
}

/** The last reading of each environment, which is replaced only when something has changed. */
const latest = new WeakMap<Variables, Reading>();

function readingOf(surroundings: Surroundings): Reading {
  const { env } = surroundings;
  const last = latest.get(env);
  const readAt = decision.epoch + readings.count;
  if (last?.readAt === readAt) return last;
  const { backgroundColor = UNKNOWN_BACKGROUND } = findBackground(surroundings);
  const [{ tables }, variables] = [themes, `${backgroundColor} ${env.TTYTINT_THEME}`];
  if (last?.tables === tables && last.variables === variables) return Object.assign(last, { readAt });
  const reading = { readAt, tables, variables, table: readThemes(env).table, backgroundColor, expanded: {} };
  latest.set(env, reading);
  return reading;
}

/** The style that `style` stands for on `target`, or on the screen of the process. It has no roles. */
export function withoutRoles(style: Style, target?: DrawingTarget): Style {
  const known = readingOf(target ? surroundingsOfTarget(target) : PROCESS);
  const backgroundColor =
    target?.ground ?? (target?.background ? BACKGROUND_COLORS[target.background] : known.backgroundColor);
  const last = style.resolution;
  if (last?.themes === known && last.backgroundColor === backgroundColor) return last.style;
  return (style.resolution = { themes: known, backgroundColor, style: resolve(style, backgroundColor, known) }).style;
}
