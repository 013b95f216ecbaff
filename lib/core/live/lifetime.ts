/** The time and the exit that output on a stream is subject to. An emulated stream has neither of the process. */
import { type Clock, REAL_CLOCK } from '../host/clock';
import { emulationOf } from '../target/emulation';

/** The clock of all that is drawn on `stream`. */
export const clockOf = (stream: object): Clock => emulationOf(stream)?.clock ?? REAL_CLOCK;

/** Whether the exit of the process matters to `stream`. Tests that leave tasks running would otherwise pile up listeners. */
export const endsWithProcess = (stream: object): boolean => !emulationOf(stream);
