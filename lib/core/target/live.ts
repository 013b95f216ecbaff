/** The decision whether rows may be redrawn on a stream. */

import { isTerminal, isWorker, type Stream, stderr, stdout, type Variables } from '../../kernel/host/process';
import { tty } from '../../kernel/host/runtime';
import { EMULATED_REASON } from '../../kernel/target/emulation';
import { isDumb } from '../../kernel/target/terminals';
import { handleOf } from '../host/internals';
import { isBackgroundJob } from '../host/job';
import type { Finding } from './abilities';
import { isCi, isOn } from './ci';
import { emulationOf } from './emulation';
import { hasWritten, standardPipes } from './pipes';
import { surroundingsOf } from './surroundings';

/** Whether the user has asked for output that suits a screen reader. */
export function isAccessible(env: Variables): boolean {
  return isOn(env.ACCESSIBLE);
}

/** Whether a terminal stream leads to the screen of this process, and not to a remote or emulated one. */
export function isLocalTerminal(stream: Stream): boolean {
  if (emulationOf(stream)) return false;
  const fd = stream.fd ?? handleOf(stream)?.fd;
  return stream === stderr() || stream === stdout() || (typeof fd === 'number' && tty().isatty(fd));
}

/** Whether rows may be redrawn on `stream` now, and why. `option` is the program's own choice. */
export function findLive(stream: Stream, option?: boolean): Finding<boolean> {
  const { env } = surroundingsOf(stream);
  const { TTYTINT_LIVE, TERM, CI } = env;
  const off = (reason: string): Finding<boolean> => ({ value: false, reason });

  if (TTYTINT_LIVE === '0' || TTYTINT_LIVE === '1')
    return { value: TTYTINT_LIVE === '1', reason: `TTYTINT_LIVE=${TTYTINT_LIVE}` };
  if (option !== undefined) return { value: option, reason: 'the live option' };
  if (!isTerminal(stream)) return off('the stream is not a tty');
  if (isDumb(TERM)) return off(`TERM=${TERM}`);
  if (isCi(env)) return off(isOn(CI) ? `CI=${CI}` : 'a CI service runs the process');
  if (isAccessible(env)) return off('ACCESSIBLE is set');
  if (isOn(env.AI_AGENT)) return off('AI_AGENT is set, and an agent would read every frame');
  const stated = emulationOf(stream)?.live;
  if (stated !== undefined) return { value: stated, reason: EMULATED_REASON };
  if (isWorker()) return off('this is a worker thread');
  if (isLocalTerminal(stream)) {
    const pipe = standardPipes().find(hasWritten);
    if (pipe) return off(`the program has written to ${pipe === stdout() ? 'stdout' : 'stderr'}, which is a pipe`);
    if (isBackgroundJob()) return off('this is a background job');
  }
  return { value: true, reason: 'the stream is a tty' };
}
