/** What output on a stream depends on besides the stream. Code asks these, and never whether it is under test. */

import { environment } from '../../kernel/host/process';
import { host } from '../../kernel/host/runtime';
import { shared } from '../../kernel/host/shared';
import type { Color } from '../../kernel/sgr/color';
import { currentRequest } from '../../kernel/target/levels';
import { REAL_CLOCK } from '../host/clock';
import type { Emitter } from '../host/listeners';
import { emulationOf } from './emulation';
import type { Surroundings } from './surroundings-types';

export type { Surroundings };

/** The question to the terminal, if it was asked, and the colour that it answered. All copies share it. */
export const backgroundQuery = shared('background', (): { asked?: Promise<unknown>; answer?: Color } => ({}));

/** The surroundings of the real process. */
export const PROCESS: Surroundings = {
  ...environment,
  request: currentRequest,
  answeredBackground: () => backgroundQuery.answer,
  clock: REAL_CLOCK,
  events: host as Emitter,
};

/** Surroundings with no variables, no flags and no end, in which output is the same on every machine. */
export const ISOLATED: Surroundings = {
  env: {},
  platform: 'none',
  release: String,
  request: () => ({ mode: 'auto' }),
  clock: REAL_CLOCK,
  events: {},
};

/** The surroundings of a stream. A test terminal of version 0.4.0 states only its clock. */
export function surroundingsOf(stream: object): Surroundings {
  const emulation = emulationOf(stream);
  return emulation ? (emulation.surroundings ?? { ...ISOLATED, clock: emulation.clock }) : PROCESS;
}

/** The fields by which a target carries its surroundings. With neither, they are those of the process. */
export interface Placement {
  readonly surroundings?: Surroundings;
  /** Version 0.4.0 reads and writes this in place of `surroundings`. */
  readonly isEmulated?: boolean;
}

/** The surroundings that a target carries. */
export function surroundingsOfTarget({ surroundings, isEmulated }: Placement): Surroundings {
  return surroundings ?? (isEmulated ? ISOLATED : PROCESS);
}

/** The fields for a target in `surroundings`. */
export function placedIn(surroundings: Surroundings): Required<Placement> {
  return { surroundings, isEmulated: surroundings.events !== host };
}
