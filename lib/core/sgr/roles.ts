/** Roles: words of the spec that say what a text means. A theme gives each a style when the text is drawn. */
import { memoize } from '../base/cache';
import { shared } from '../host/shared';
import { type Code, namedCode, ROLE } from './codes';
import type { Roles } from './role-types';
import { Style } from './style';

/** What a theme holds for a role: a spec as text, or one for each background. */
export type RoleEntry = string | { readonly dark: string; readonly light: string };
/** The entries of one theme, by role. */
export type RoleTable = Readonly<Record<string, RoleEntry>>;

/** Cyan is faint on white, and blue on black. */
const CYAN_OR_BLUE = { dark: 'cyan', light: 'blue' };

/** The built-in roles. The parts that 0.2.0 drew keep their colours on every background. */
export const BUILT_IN_ROLES: RoleTable = {
  error: 'red',
  // Yellow vanishes on a white screen, and most screens do not say that they are one.
  warning: 'magenta',
  success: 'green',
  info: CYAN_OR_BLUE,
  muted: 'dim',
  accent: 'cyan',
  heading: 'bold',
  path: CYAN_OR_BLUE,
  code: 'magenta',
  added: 'green',
  removed: 'red',
  border: 'none',
  tableHead: 'heading',
  title: 'heading',
  marker: 'none',
  spinner: 'accent',
  bar: 'accent',
  taskDone: 'success',
  taskFailed: 'error',
  taskStopped: 'yellow',
  taskSkipped: 'muted',
  taskWarned: 'warning',
  prefix1: 'cyan',
  prefix2: 'magenta',
  prefix3: 'green',
  prefix4: 'blue',
  logError: 'bgRed.white',
  logWarn: 'red.bold',
  logSuccess: 'success',
  logLog: 'none',
  logInfo: 'blue',
  logDebug: 'yellow',
  logVerbose: 'magenta',
  logGroup: 'yellow',
  logTime: 'cyan',
  keyword: 'magenta',
  string: 'green',
  number: CYAN_OR_BLUE,
  comment: 'muted',
  // Not bold, which xterm draws in a bright green that vanishes on white.
  addedWord: 'added.inverse',
  removedWord: 'removed.inverse',
} satisfies Record<keyof Roles, RoleEntry>;

interface Themes {
  /** The tables in force, oldest first. The list is replaced at each change. */
  tables: readonly RoleTable[];
  /** Every role that any table has had. One whose table was reverted is still a word, and draws plain. */
  names: string[];
}

/** The themes of the program, which all copies share. */
export const themes = shared('themes', (): Themes => ({ tables: [], names: [] }));

/** Whether `word` is a built-in role, or one of the program's. */
export function isRole(word: string): boolean {
  return Object.hasOwn(BUILT_IN_ROLES, word) || themes.names.includes(word);
}

/** The code that stands for a role in a style, until that is drawn. */
export function roleCode(role: string): Code {
  return { open: '', close: '', group: ROLE, color: undefined, role };
}

/** The codes of a built-in entry. It has only plain names and roles, so a program with no theme loads no parser. */
export function builtInCodes(spec: string): Code[] {
  return spec === 'none' ? [] : spec.split('.').map((word) => (isRole(word) ? roleCode(word) : namedCode(word)));
}

/** The style of one built-in role, for the parts that we draw. */
export const roleStyle: (role: keyof Roles) => Style = /* @__PURE__ */ memoize(
  (role: keyof Roles) => new Style([roleCode(role)]),
);
