/** The hook by which `ttytint/auto` reaches every entry and every copy, none of which loads it. */
import { shared } from './shared';

/** What `ttytint/auto` has turned on. */
export interface Auto {
  /** Whichever of stdout and stderr has the higher colour level. */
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

/** The stream that a string is made for. That is `usual`, unless the standard streams adapt what they are given. */
export const streamForStrings = (usual: () => object): object => auto.current?.richerStream() ?? usual();
