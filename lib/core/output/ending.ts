/** The ways in which a program ends, at which text that was held back has to be written. */
import { type Emitter, ListenerGroup } from '../host/listeners';
import { PROCESS, type Surroundings } from '../target/surroundings';
import { type SignalListeners, signalWatch } from './signals';

/** Where to listen for the end. */
export interface Ending {
  /** For writing held text at an exit. It comes before the program's own listeners, and before `lateAtExit`. */
  readonly earlyAtExit: ListenerGroup;
  /** For leaving the screen and the pipes in order, once the held text has been written to them. */
  readonly lateAtExit: ListenerGroup;
  readonly signals: SignalListeners;
}

/** Only the real process gets signals. */
export const NO_SIGNALS: SignalListeners = { add() {}, delete() {} };

const endings = new WeakMap<Emitter, Ending>();

/** The ending of the program in `surroundings`. */
export function endingOf({ events }: Surroundings): Ending {
  const ending = endings.get(events) ?? {
    earlyAtExit: new ListenerGroup(events, 'exit', 'prependListener'),
    lateAtExit: new ListenerGroup(events, 'exit'),
    signals: events === PROCESS.events ? signalWatch() : NO_SIGNALS,
  };
  endings.set(events, ending);
  return ending;
}
