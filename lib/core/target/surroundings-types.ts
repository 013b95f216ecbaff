import type { Environment } from '../../kernel/host/process';
import type { Color } from '../../kernel/sgr/color';
import type { Request } from '../../kernel/target/flags';
import type { Clock } from '../host/clock';
import type { Emitter } from '../host/listeners';

/** A stream's variables, flags, clock and end. The process has one such object, and each test terminal has its own. */
export interface Surroundings extends Environment {
  /** What the colour flags ask for. */
  request(): Request;
  /** The colour that the terminal has given as its background, if it was asked. */
  answeredBackground?(): Color | undefined;
  readonly clock: Clock;
  /** Emits `exit` and the signals. */
  readonly events: Emitter;
}
