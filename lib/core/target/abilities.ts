/** What a stream can show besides colour, each with its reason. */

import type { Variables } from '../../kernel/host/process';
import type { ColorLevel } from '../../kernel/sgr/level';
import { isDumb, isGnuScreen } from '../../kernel/target/terminals';
import { ciService, isCi } from './ci';

/** One field of a target, with the reason that `ttytint explain` gives. */
export interface Finding<Value> {
  readonly value: Value;
  readonly reason: string;
}

/** The width that stands in where one is needed and none is known. */
export const DEFAULT_COLUMNS = 80;

/** The width of a line. `width` is what the stream itself reports. */
export function findColumns(env: Variables, isTerminal: boolean, width: number | undefined): Finding<number> {
  const { COLUMNS = '' } = env;
  if (/^\d+$/.test(COLUMNS) && Number(COLUMNS) > 0) return { value: Number(COLUMNS), reason: `COLUMNS=${COLUMNS}` };
  if (!isTerminal) return { value: Infinity, reason: 'the stream is not a tty' };
  return width
    ? { value: width, reason: 'the width of the tty' }
    : { value: DEFAULT_COLUMNS, reason: 'the tty gives no width' };
}

/** Whether OSC 8 links are written, and whether it is only a guess that the reader can follow them. */
export function findLinks(
  env: Variables,
  level: ColorLevel,
  isTerminal: boolean,
): Finding<boolean> & { isGuess?: boolean } {
  const force = env.FORCE_HYPERLINK;
  if (force) return { value: force !== '0' && force !== 'false', reason: `FORCE_HYPERLINK=${force}` };
  if (level === 0) return { value: false, reason: 'colour is off' };
  const reader = isCi(env) || ciService(env) ? 'a CI log' : terminalWithoutLinks(env);
  if (reader) return { value: false, reason: `${reader} drops or garbles them` };
  if (isTerminal && opensLinks(env)) return { value: true, reason: 'the terminal opens them' };
  return { value: true, isGuess: true, reason: 'a guess, so addresses show too' };
}

/**
 * Whether the terminal is one that opens links as it comes. tmux and others pass links on only to some terminals, and
 * Konsole has them off by default. Both inherit the variables of the terminal that they were started from.
 */
function opensLinks(env: Variables): boolean {
  const { TERM = '', TERM_PROGRAM = '' } = env;
  if (env.TMUX || env.ZELLIJ || env.KONSOLE_VERSION || /^(?:tmux|screen)/.test(TERM)) return false;
  return (
    /^(?:xterm-)?(?:alacritty|foot|ghostty|kitty|wezterm)\b/.test(TERM) ||
    /^(?:iTerm\.app|WezTerm|ghostty|vscode|mintty)$/.test(TERM_PROGRAM) ||
    Boolean(env.WT_SESSION || env.GNOME_TERMINAL_SCREEN || env.ALACRITTY_WINDOW_ID)
  );
}

/** tmux has given its version since 3.2. */
function isTmuxWithoutLinks({ TMUX, TERM_PROGRAM, TERM_PROGRAM_VERSION = '' }: Variables): boolean {
  return TERM_PROGRAM === 'tmux' ? /^(?:next-)?3\.[0-3](?!\d)/.test(TERM_PROGRAM_VERSION) : Boolean(TMUX);
}

function terminalWithoutLinks(env: Variables): string | undefined {
  const { TERM = '', TERM_PROGRAM, VTE_VERSION } = env;
  if (/^(?:linux|eterm|rxvt|nsterm|cons25)/.test(TERM)) return `TERM=${TERM}`;
  if (isGnuScreen(env)) return 'GNU screen';
  if (isTmuxWithoutLinks(env)) return 'tmux before 3.4';
  if (env.XTERM_VERSION) return 'xterm';
  if (TERM_PROGRAM === 'Apple_Terminal') return 'Terminal.app';
  return VTE_VERSION && Number(VTE_VERSION) < 5000 ? 'VTE before 0.50' : undefined;
}

/**
 * Whether characters beyond ASCII are drawn. A locale that names no character set, as `C` in most containers, says
 * nothing against it.
 */
export function findUnicode(env: Variables): Finding<boolean> {
  const { TERM } = env;
  if (isDumb(TERM)) return { value: false, reason: `TERM=${TERM}` };
  const name = ['LC_ALL', 'LC_CTYPE', 'LANG'].find((candidate) => env[candidate]);
  const locale = name && env[name];
  const characterSet = locale && /\.([^@]+)/.exec(locale)?.[1];
  if (!characterSet) return { value: true, reason: 'the locale names no other character set' };
  return { value: /^utf-?8$/i.test(characterSet), reason: `${name}=${locale}` };
}
