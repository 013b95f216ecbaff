/** Turns the roles of a style into codes, by the themes in force and the background of the screen. */

import { environment } from '../host/process';
import { BACKGROUND_COLOR, type Code, colorCode, TEXT, TEXT_COLOR } from '../sgr/codes';
import { type Color, RGB } from '../sgr/color';
import { isLight, readableOn } from '../sgr/contrast';
import { groupsOf } from '../sgr/pen';
import { BUILT_IN_ROLES, isRole, type RoleEntry, type RoleTable, themes } from '../sgr/roles';
import { parseWords } from '../sgr/spec';
import { Style } from '../sgr/style';
import { BACKGROUND_COLORS, findBackground } from '../target/background';
import { decision, readings } from '../target/levels';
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
  const codes = parseWords(spec, (word) => Object.hasOwn(table, word) || isRole(word));
  return codes.flatMap((code) =>
    code.role
      ? expandRole(code.role, table, onLight, [...path, role], inPair || isPair)
      : { ...code, mayMove: !inPair && !isPair },
  );
}

/** Throws unless `name` can be a role: one word, which is not already a word of the spec. */
export function checkRoleName(name: string): void {
  try {
    if (/^[a-z][\w-]*$/i.test(name) && !/^(?:bg|background|visible)$/.test(name)) parseWords(name, () => false);
  } catch {
    return;
  }
  throw new TypeError(`"${name}" cannot be a role: it must be a new word of the spec`);
}

/** All roles in force, with `TTYTINT_THEME` on top, and what is wrong with each entry of it that was skipped. */
export function readThemes(usersTheme = environment.env.TTYTINT_THEME): { table: RoleTable; problems: string[] } {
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
  tables: unknown;
  variables: string;
  table: RoleTable;
  backgroundColor: Color;
  expanded: Record<string, ThemedCode[]>;
}

/** The last reading, which is replaced only when something has changed; and the same without the user's settings. */
let latest: Reading;
let emulated: Reading | undefined;
let readAt = -1;

function readAgain(): void {
  readAt = decision.epoch + readings.count;
  const { backgroundColor = UNKNOWN_BACKGROUND } = findBackground();
  const [{ tables }, variables] = [themes, `${backgroundColor} ${environment.env.TTYTINT_THEME}`];
  if (latest?.tables === tables && latest.variables === variables) return;
  latest = { tables, variables, table: readThemes().table, backgroundColor, expanded: {} };
  emulated = undefined;
}

function emulatedReading(): Reading {
  return (emulated ??= { ...latest, table: readThemes('').table, backgroundColor: UNKNOWN_BACKGROUND, expanded: {} });
}

/** The style that `style` stands for on `target`, or on the screen of the process. It has no roles. */
export function withoutRoles(style: Style, target?: DrawingTarget): Style {
  if (readAt !== decision.epoch + readings.count) readAgain();
  const known = target?.isEmulated ? emulatedReading() : latest;
  const backgroundColor =
    target?.ground ?? (target?.background ? BACKGROUND_COLORS[target.background] : known.backgroundColor);
  const last = style.resolution;
  if (last?.themes === known && last.backgroundColor === backgroundColor) return last.style;
  return (style.resolution = { themes: known, backgroundColor, style: resolve(style, backgroundColor, known) }).style;
}
