/** Roles: words of the spec that say what a text means. A theme gives each a style when the text is drawn. */
import { memoize } from '../../kernel/base/cache';
import { shared } from '../../kernel/host/shared';
import { type Code, ROLE } from '../../kernel/sgr/codes';
import { Style } from '../../kernel/sgr/style';
import type { Roles } from './role-types';

/** What a theme holds for a role: a spec as text, or one for each background. */
export type RoleEntry = string | { readonly dark: string; readonly light: string };
/** The entries of one theme, by role. */
export type RoleTable = Readonly<Record<string, RoleEntry>>;

/** Cyan is faint on white, and blue on black. */
const CYAN_OR_BLUE = { dark: 'cyan', light: 'blue' };

/** The built-in roles. None is yellow, which vanishes on a white screen, and most screens do not say that they are one. */
export const BUILT_IN_ROLES: RoleTable = {
  error: 'red',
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
  taskStopped: 'warning',
  taskPending: 'muted',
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
  logDebug: 'muted',
  logVerbose: 'magenta',
  logGroup: 'bold',
  logTime: 'cyan',
  keyword: 'blueBright',
  string: 'green',
  number: { dark: 'redBright', light: 'red' },
  function: 'magenta',
  type: { dark: 'cyan', light: 'blue.italic' },
  property: 'blueBright.bold',
  comment: 'muted',
  // Not bold, which xterm draws in a bright green that vanishes on white.
  addedWord: 'added.inverse',
  removedWord: 'removed.inverse',
  addedLine: { dark: 'bg.#12361c', light: 'bg.#dafbe1' },
  removedLine: { dark: 'bg.#42161a', light: 'bg.#ffe5e3' },
  addedPart: { dark: 'bg.#1c6332', light: 'bg.#a6edb8' },
  removedPart: { dark: 'bg.#7d242b', light: 'bg.#ffbdba' },
  heading1: 'heading.info.underline',
  heading2: 'heading.info',
  linkText: 'path.underline',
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

/** The style of one built-in role, for the parts that we draw. */
export const roleStyle: (role: keyof Roles) => Style = /* @__PURE__ */ memoize(
  (role: keyof Roles) => new Style([roleCode(role)]),
);
