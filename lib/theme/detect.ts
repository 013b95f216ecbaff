import { checkKeys, mismatch } from '../core/base/errors';
import { findBackground, inquiry } from '../core/stream/background';
import { environment, isTerminal, stderr, stdout } from '../core/stream/host';
import { openTerminalInput } from '../core/stream/input';
import { isBackgroundJob } from '../core/stream/job';
import { forgetLevels } from '../core/stream/levels';
import { findLive } from '../core/stream/live';
import type { Background } from '../core/stream/target';
import { isGnuScreen } from '../core/stream/terminals';
import { askForGround } from './ask';

/** How long to wait for the terminal. */
export interface DetectOptions {
  /** In milliseconds; 1,000 unless given, and never more. */
  timeout?: number;
}

const LONGEST_WAIT_MS = 1000;

/** Whether the question can be asked without harm, and its answer would count. */
function mayAsk(): boolean {
  const hasLiveTerminal = [stdout(), stderr()].some((stream) => isTerminal(stream) && findLive(stream).value);
  if (!hasLiveTerminal || isBackgroundJob()) return false;
  // GNU screen answers DA1 itself, before the terminal around it has given the colour.
  if (environment.platform === 'win32' || isGnuScreen(environment.env)) return false;
  const input = openTerminalInput();
  return !input?.isRaw && !input?._handle?.reading && !findBackground().reason.startsWith('CLITHEME');
}

/**
 * Asks the terminal whether it is dark or light, and gives the target's `background`. It asks once, and only
 * if stdout or stderr is a live terminal in the foreground whose input nobody reads. Await it before any prompt.
 */
export async function detectBackground(options: DetectOptions = {}): Promise<Background | undefined> {
  const { timeout = LONGEST_WAIT_MS } = checkKeys('detectBackground', options, ['timeout']);
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new RangeError(mismatch('timeout', 'a number above 0', timeout));
  if (!inquiry.asked && mayAsk()) {
    inquiry.asked = askForGround(Math.min(timeout, LONGEST_WAIT_MS)).then((answer) => {
      inquiry.answer = answer;
      forgetLevels();
    });
  }
  await inquiry.asked;
  return findBackground().value;
}
