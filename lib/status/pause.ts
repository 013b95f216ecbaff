/** Leaving the terminal to other code, such as a prompt, for a while. */

import { holdOutput } from '../core/live/hold';
import type { Region } from '../core/live/region';
import type { TerminalStream } from '../core/live/terminal-stream';
import type { Ending } from '../core/output/ending';
import { checkChoice, checkFunction, checkKeys } from '../kernel/base/errors';

/** The options of `pause`. */
export interface PauseOptions {
  /** Keeps what the console and loggers write until the work or the process ends, so that none of it lands in a prompt. */
  hold?: boolean | undefined;
}

/** The rows that are paused, with their stream and its ending. */
interface Paused {
  readonly region: Region | undefined;
  readonly stream: TerminalStream;
  readonly ending: Ending;
}

/** Hides the rows until `work` has ended, and gives its result. */
export function pauseDuring<Result>(
  work: () => Result,
  options: PauseOptions,
  { region, stream, ending }: Paused,
): Result {
  checkFunction('work', work);
  const { hold = false } = checkKeys('pause', options, ['hold']);
  checkChoice('hold', hold, [true, false]);
  let resume = region?.pause();
  const endPause = (): void => {
    resume?.();
    resume = undefined;
  };
  const release =
    hold &&
    holdOutput(() => {
      endPause();
      region?.leavePrompt(stream);
    }, ending);
  return withCleanUp(work, () => {
    endPause();
    if (release) release();
  });
}

/** Calls `cleanUp` when `work` has returned or thrown, or when its promise has settled. */
function withCleanUp<Result>(work: () => Result, cleanUp: () => void): Result {
  let result: Result | undefined;
  try {
    result = work();
    return (isThenable(result) ? Promise.resolve(result).finally(cleanUp) : result) as Result;
  } finally {
    if (!isThenable(result)) cleanUp();
  }
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
