/** A stream of `ttytint/testing` states its own target and its own surroundings. */

import type { ColorLevel } from '../../kernel/sgr/level';
import { EMULATION } from '../../kernel/target/emulation';
import type { Clock } from '../host/clock';
import type { Surroundings } from './surroundings-types';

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
