import { openTerminalInput } from '../core/host/input';
import { handleOf } from '../core/host/internals';
import { fromProc, isBackgroundJob } from '../core/host/job';
import { findBackground } from '../core/target/background';
import { findLive } from '../core/target/live';
import { backgroundQuery } from '../core/target/surroundings';
import type { Background } from '../core/target/target';
import { attempt } from '../kernel/base/attempt';
import { checkKeys, mismatch } from '../kernel/base/errors';
import { environment, isTerminal, stderr, stdout } from '../kernel/host/process';
import { children } from '../kernel/host/runtime';
import { forgetLevels } from '../kernel/target/levels';
import { isGnuScreen } from '../kernel/target/terminals';
import { askForBackground } from './ask';

/** The options of `detectBackground`. */
export interface DetectOptions {
  /** How long to wait for the answer, in milliseconds. The default and the maximum is 1,000. */
  timeout?: number | undefined;
}

const LONGEST_WAIT_MS = 1000;

/** Whether `ps` says that another job has the terminal. It is for systems with no `/proc`, and takes milliseconds. */
function isBackgroundJobByPs(): boolean {
  // Deno would stop to ask the user.
  if ('Deno' in globalThis || fromProc((files) => files.existsSync('/proc/self/stat'))) return false;
  const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
  const answer = attempt(() => children().execFileSync('/bin/ps', args, { encoding: 'utf8', stdio: 'pipe' })) ?? '';
  const [group, foregroundGroup] = answer.trim().split(/\s+/);
  return Number(foregroundGroup) > 0 && group !== foregroundGroup;
}

/** Whether the question can be asked without harm, and its answer would count. */
function mayAsk(): boolean {
  const hasLiveTerminal = [stdout(), stderr()].some((stream) => isTerminal(stream) && findLive(stream).value);
  if (!hasLiveTerminal || isBackgroundJob()) return false;
  // GNU screen answers DA1 itself, before the terminal around it has given the colour.
  if (environment.platform === 'win32' || isGnuScreen(environment.env)) return false;
  const input = openTerminalInput();
  return !input?.isRaw && !(input && handleOf(input)?.reading) && !findBackground().reason.startsWith('CLITHEME');
}

/**
 * Asks the terminal whether it is dark or light, and resolves with the answer if there is one. It asks once, and only
 * if stdout or stderr is a TTY in the foreground and nothing is reading stdin. Await it before any prompt.
 */
export async function detectBackground(options: DetectOptions = {}): Promise<Background | undefined> {
  const { timeout = LONGEST_WAIT_MS } = checkKeys('detectBackground', options, ['timeout']);
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new RangeError(mismatch('timeout', 'a number above 0', timeout));
  if (!backgroundQuery.asked && mayAsk() && !isBackgroundJobByPs()) {
    backgroundQuery.asked = askForBackground(Math.min(timeout, LONGEST_WAIT_MS)).then((answer) => {
      backgroundQuery.answer = answer;
      forgetLevels();
    });
  }
  await backgroundQuery.asked;
  return findBackground().value;
}
