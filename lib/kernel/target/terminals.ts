/** What each terminal can show, by the variables that it sets. Over ssh only `TERM` arrives. */
import type { Environment, Variables } from '../host/process';
import type { ColorLevel } from '../sgr/level';

const TRUECOLOR_TERM =
  /truecolor|24bit|-direct|^(?:xterm-)?(?:alacritty|contour|domterm|foot|ghostty|iTerm2|kitty|mintty|ms-terminal|rio|termite|vscode|wezterm)\b/;
const TRUECOLOR_PROGRAM = /^(?:vscode|WezTerm|ghostty|Hyper|HyperTerm|MacTerm|mintty|rio|Tabby|WarpTerminal)$/;
const PALETTE_TERM = /256|^(?:iTerm\.app|nsterm|terminator|terminology)$/;

/** Whether `term` names a terminal that knows no escape sequences, and so can neither colour nor move its cursor. */
export function isDumb(term = ''): boolean {
  return /^(?:dumb|unknown|vt5[0-5]h?)$/.test(term);
}

/** Whether `term` names a terminal without colour. A `vt100` or `vt220` is in practice an emulator that has it. */
export function hasNoColor(term = ''): boolean {
  return isDumb(term) || /-m(?:ono)?$/.test(term);
}

/**
 * Whether the terminal is GNU screen. tmux also calls itself `screen`, and GNU screen may be told to call itself
 * anything.
 */
export function isGnuScreen({ STY, TERM = '', TMUX, TERM_PROGRAM }: Variables): boolean {
  return Boolean(STY) || (TERM.startsWith('screen') && !TMUX && TERM_PROGRAM !== 'tmux');
}

/** The deepest level that the terminal shows, which is at least 1. */
export function terminalDepth(environment: Environment): ColorLevel {
  const claimed = Math.max(claimedDepth(environment.env), windowsDepth(environment));
  // GNU screen inherits the claims of the terminal around it, but garbles truecolor.
  return (claimed === 3 && isGnuScreen(environment.env) ? 2 : claimed) as ColorLevel;
}

function claimedDepth(env: Variables): ColorLevel {
  const { COLORTERM: colorTerm = '', TERM: term = '', TERM_PROGRAM: program = '' } = env;
  if (/^(?:truecolor|24bit)$/i.test(colorTerm) || TRUECOLOR_TERM.test(term)) return 3;
  if (program === 'iTerm.app') return Number.parseInt(env.TERM_PROGRAM_VERSION ?? '', 10) >= 3 ? 3 : 2;
  // Windows Terminal passes its session on to WSL, where the platform is Linux.
  if (TRUECOLOR_PROGRAM.test(program) || env.WT_SESSION) return 3;
  return program === 'Apple_Terminal' || PALETTE_TERM.test(term) || colorTerm.includes('256') ? 2 : 1;
}

/** The Windows 10 console gained the palette in build 10586 and truecolor in 14931. */
function windowsDepth({ platform, release }: Environment): ColorLevel {
  if (platform !== 'win32') return 1;
  const [major, , build] = release().split('.').map(Number);
  if (major > 10 || (major === 10 && build >= 14931)) return 3;
  return major === 10 && build >= 10586 ? 2 : 1;
}
