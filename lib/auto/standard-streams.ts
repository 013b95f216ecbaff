/** Turns `auto` on and off for the streams that are stdout and stderr. */
import { initialize } from '../console/init';
import { state } from '../console/state';
import { attempt } from '../kernel/base/attempt';
import { adapt } from '../kernel/escapes/adapt';
import { type Auto, auto } from '../kernel/host/auto';
import { isBunOrDeno, stderr, stdout } from '../kernel/host/process';
import { isBrowser } from '../kernel/host/runtime';
import { forgetLevels, knownLevel } from '../kernel/target/levels';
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

  constructor() {
    process.prependListener('uncaughtExceptionMonitor', lowerUncaught);
  }

  renew(): void {
    adaptStandardStreams(this.leavesStdout);
  }

  add(stream: object): void {
    this.leavesStdout &&= stream !== stdout();
    // Somebody who has since put an older `write` back has taken ours away with their own.
    this.releases.get(stream)?.();
    this.releases.set(stream, adaptStream(stream));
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

/** If another copy has turned it on, it stays that copy's. A stream is never let go, so the full form wins. */
function adaptStandardStreams(leavesStdout: boolean): void {
  auto.current ??= new AdaptedStreams();
  if (!leavesStdout) auto.current.add(stdout());
  auto.current.add(stderr());
  // Their consoles write around the streams.
  if (isBunOrDeno() && !leavesStdout) state.adaptsEverything = true;
  forgetLevels();
}

/** Calls `init`, and turns on the full form of `auto`, or the one that leaves stdout alone. */
export function startAuto(leavesStdout: boolean): void {
  // A second `init` would forget the flag names that the first was given.
  if (!state.layers.some(({ target }) => target === (console as unknown))) initialize();
  // A browser has no streams, and its console reads no codes.
  if (!isBrowser) adaptStandardStreams(leavesStdout);
}
