/** The hook by which `ttytint/auto` reaches every entry and every copy, none of which loads it. */
import { shared } from './shared';

/** What `ttytint/auto` has turned on. */
export interface Auto {
  /** Whether stdout is left alone, as by `ttytint/auto/stderr`. Version 0.6.0 has only the full form. */
  readonly leavesStdout?: boolean;
  /** Whether it is that of ttytint-core, which a full package takes over. */
  readonly isBasic?: boolean;
  /** The stream whose level strings have: whichever of the two has the higher, or stdout if that is left alone. */
  richerStream(): object;
  /** Has `stream` adapt what it is given. */
  add(stream: object): void;
  /** Turns it on anew, for streams that have taken the place of stdout and stderr. */
  renew(): void;
  /** Turns it off. */
  stop(): void;
}

/** `current` is set while it is on. */
export const auto = shared('auto', (): { current: Auto | undefined } => ({ current: undefined }));

/** The stream that a string is made for. That is `usual`, unless both standard streams adapt what they are given. */
export function streamForStrings(usual: () => object): object {
  return auto.current && !auto.current.leavesStdout ? auto.current.richerStream() : usual();
}
