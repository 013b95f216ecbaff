/** Waiting in real time, also in a test that fakes its timers. */
import { timers } from '../kernel/host/runtime';

// They are taken at once, because node:test fakes those of the module too.
const { setImmediate, setTimeout, clearTimeout } = timers();

/** Stops a timer or an interval. */
export const stopTimer = clearTimeout;

/** Resolves in the next turn of the event loop, when all promises that could settle have done so. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Calls `work` after some time, and returns the timer. */
export const later = (milliseconds: number, work: () => void): NodeJS.Timeout => setTimeout(work, milliseconds);

/** Resolves after a moment, for looking at something again. */
export const moment = (): Promise<void> => new Promise((resolve) => later(1, resolve));
