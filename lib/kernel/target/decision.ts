import type { Environment } from '../host/process';
import type { ColorLevel } from '../sgr/level';
import type { Request } from './flags';
import { hasNoColor, terminalDepth } from './terminals';

/** A stream's colour level, and the reason for it. */
export interface Explanation {
  /** 0 is no colour, 1 is 16 colours, 2 is 256 colours and 3 is truecolor. */
  level: ColorLevel;
  /** The flag, environment variable or TTY check that decided it. */
  reason: string;
}

/** The colour decision: the level of a stream, from the flags, the environment and whether it is a terminal. */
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
  if (hasNoColor(env.TERM)) return off(`TERM=${env.TERM}`);
  if (env.CLICOLOR === '0') return off('CLICOLOR=0');
  return on('the stream is a tty');
}

/** The level when colour is on. */
export function depthOf(request: Request, environment: Environment): ColorLevel {
  const force = environment.env.FORCE_COLOR;
  if (request.depth) return request.depth;
  if (force === '1' || force === '2' || force === '3') return Number(force) as ColorLevel;
  return terminalDepth(environment);
}
