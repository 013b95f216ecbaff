/** A stream of `ttytint/testing` states its own target and its own surroundings. */
import type { Clock } from '../host/clock';
import type { ColorLevel } from '../sgr/level';
import type { Surroundings } from './surroundings-types';

/** The key of a stream's `Emulation`. Every copy of the package from 0.4.0 on reads it. */
export const EMULATION = /* @__PURE__ */ Symbol.for('ttytint.emulation');

/** The reason that `explain` gives for such a stream. */
export const EMULATED_REASON = 'the stream is from ttytint/testing';

/** The target of an emulated stream, apart from its size, and its surroundings. */
export interface Emulation {
  readonly level: ColorLevel;
  readonly links: boolean;
  readonly unicode: boolean;
  readonly live: boolean;
  readonly background: 'dark' | 'light' | undefined;
  /** That of its surroundings, where version 0.4.0 looks for it. */
  readonly clock: Clock;
  readonly surroundings?: Surroundings;
}

/** What `stream` states of itself, if it is emulated. */
export const emulationOf = (stream: object): Emulation | undefined =>
  (stream as { [EMULATION]?: Emulation })[EMULATION];
