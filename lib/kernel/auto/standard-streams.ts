/** Turns `auto` on and off for the streams that are stdout and stderr. */

import { attempt } from '../base/attempt';
import type { Edition } from '../console/edition';
import { initialize } from '../console/init';
import { isPatched } from '../console/layers';
import { state } from '../console/state';
import { adapt } from '../escapes/adapt';
import { type Auto, auto } from '../host/auto';
import { isBunOrDeno, stderr, stdout } from '../host/process';
import { isBrowser } from '../host/runtime';
import { forgetLevels, knownLevel } from '../target/levels';
import { adaptStream } from './stream';

/** More errors than Node prints. A getter for `cause` may make a new one each time, and so never end. */
const MOST_ERRORS = 1000;

/** Node prints an uncaught error to the descriptor and not to the stream, so its text is lowered beforehand. */
function lowerUncaught(uncaught: unknown): void {
  if (process.listenerCount('uncaughtException') > 0) return;
  const level = knownLevel(stderr());
  const errors = new Set([uncaught]);
  for (const error of errors as Set<AggregateError>) {
    attempt(() => {
      for (const key of ['stack', 'message'] as const) {
        const lowered = adapt(error[key] as string, level, level > 0, false);
        if (lowered !== error[key]) error[key] = lowered;
      }
      for (const inner of [error.cause, ...(error.errors ?? [])]) if (errors.size < MOST_ERRORS) errors.add(inner);
    });
  }
}

class AdaptedStreams implements Auto {
  /** The function that lets go of each stream. */
  private readonly releases = new Map<object, () => void>();
  leavesStdout = true;

  readonly isBasic: boolean;
  private readonly edition: Edition;

  constructor(edition: Edition) {
    this.edition = edition;
    this.isBasic = edition.isBasic;
    process.prependListener('uncaughtExceptionMonitor', lowerUncaught);
  }

  renew(): void {
    adaptStandardStreams(this.edition, this.leavesStdout);
  }

  add(stream: object): void {
    this.leavesStdout &&= stream !== stdout();
    // Somebody who has since put an older `write` back has taken ours away with their own.
    this.releases.get(stream)?.();
    this.releases.set(stream, adaptStream(stream, this.edition.renderer));
  }

  richerStream(): object {
    const out = stdout();
    const err = stderr();
    return !this.leavesStdout && knownLevel(err) > knownLevel(out) ? err : out;
  }

  stop(): void {
    auto.current = undefined;
    process.off('uncaughtExceptionMonitor', lowerUncaught);
    for (const release of this.releases.values()) release();
    forgetLevels();
  }
}

/**
 * If another copy has turned it on, it stays that copy's, unless that is ttytint-core and this is not. A stream is never
 * let go, so the full form wins.
 */
function adaptStandardStreams(edition: Edition, asksToLeaveStdout: boolean): void {
  const leavesStdout = asksToLeaveStdout && (auto.current === undefined || auto.current.leavesStdout === true);
  if (auto.current?.isBasic && !edition.isBasic) auto.current.stop();
  auto.current ??= new AdaptedStreams(edition);
  if (!leavesStdout) auto.current.add(stdout());
  auto.current.add(stderr());
  // Their consoles write around the streams.
  if (isBunOrDeno() && !leavesStdout) state.adaptsEverything = true;
  forgetLevels();
}

/** Calls `init`, and turns on the full form of `auto`, or the one that leaves stdout alone. */
export function startAuto(edition: Edition, leavesStdout: boolean): void {
  // A second `init` would forget the flag names that the first was given.
  if (!isPatched(edition)) initialize(edition);
  // A browser has no streams, and its console reads no codes.
  if (!isBrowser) adaptStandardStreams(edition, leavesStdout);
}
