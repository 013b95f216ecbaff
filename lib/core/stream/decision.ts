import type { Level } from '../sgr/level';
import type { Request } from './flags';

export interface Environment {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: string;
  /** The version of the operating system, as in `10.0.19045`. */
  release(): string;
}

export interface Explanation {
  level: Level;
  /** The flag, variable or tty test that decided. */
  reason: string;
}

export function decide(request: Request, isTerminal: boolean, environment: Environment): Explanation {
  const { env } = environment;
  const note = request.ignored?.length ? `; ignored ${request.ignored.join(', ')}: unknown value` : '';
  const off = (reason: string): Explanation => ({ level: 0, reason: reason + note });
  const on = (reason: string): Explanation => ({ level: depthOf(request, environment), reason: reason + note });

  if (request.mode === 'never') return off(`${request.source}`);
  if (request.mode === 'always') return on(`${request.source}`);
  const force = env.FORCE_COLOR;
  if (force === '0' || force === 'false') return off(`FORCE_COLOR=${force}`);
  if (force) return on(`FORCE_COLOR=${force}`);
  if (env.NO_COLOR) return off('NO_COLOR is set');
  if (env.NODE_DISABLE_COLORS) return off('NODE_DISABLE_COLORS is set');
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return on(`CLICOLOR_FORCE=${env.CLICOLOR_FORCE}`);
  if (!isTerminal) return off('the stream is not a tty');
  if (env.TERM === 'dumb') return off('TERM=dumb');
  if (env.CLICOLOR === '0') return off('CLICOLOR=0');
  return on('the stream is a tty');
}

/** The level when colour is on. */
export function depthOf(request: Request, environment: Environment): Level {
  const force = environment.env.FORCE_COLOR;
  if (request.depth) return request.depth;
  if (force === '1' || force === '2' || force === '3') return Number(force) as Level;
  return Math.max(terminalDepth(environment), windowsDepth(environment)) as Level;
}

function terminalDepth({ env }: Environment): Level {
  const { COLORTERM: colorTerm = '', TERM: term = '', TERM_PROGRAM: program = '' } = env;
  if (/^(?:truecolor|24bit)$/i.test(colorTerm)) return 3;
  if (/truecolor|24bit|-direct|^(?:xterm-kitty|xterm-ghostty|wezterm|alacritty)$/.test(term)) return 3;
  if (program === 'iTerm.app') return Number.parseInt(env.TERM_PROGRAM_VERSION ?? '', 10) >= 3 ? 3 : 2;
  if (/^(?:vscode|WezTerm|ghostty|Hyper|HyperTerm|MacTerm)$/.test(program)) return 3;
  return program === 'Apple_Terminal' || term.includes('256') || colorTerm.includes('256') ? 2 : 1;
}

/** The Windows 10 console gained the palette in build 10586 and truecolor in 14931. */
function windowsDepth({ platform, release }: Environment): Level {
  if (platform !== 'win32') return 1;
  const [major, , build] = release().split('.').map(Number);
  if (major > 10 || (major === 10 && build >= 14931)) return 3;
  return major === 10 && build >= 10586 ? 2 : 1;
}
