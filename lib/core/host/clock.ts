/** The time by which live output moves. A stream of `ttytint/testing` has a clock of its own. */

/** Stops a timer. */
export type Cancel = () => void;

/** A time in milliseconds, and timers that do not keep the process alive. */
export interface Clock {
  now(): number;
  after(milliseconds: number, work: () => void): Cancel;
  /** `after` for a drawing that was put off. A test that reads its screen has it done at once. */
  redrawAfter(milliseconds: number, draw: () => void): Cancel;
  every(milliseconds: number, work: () => void): Cancel;
}

/** The longest delay that a timer takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

const delayOf = (milliseconds: number): number => Math.min(Math.max(0, Math.ceil(milliseconds)), LONGEST_DELAY);

function after(milliseconds: number, work: () => void): Cancel {
  const timer = setTimeout(work, delayOf(milliseconds)).unref();
  return () => clearTimeout(timer);
}

/** The clock of the process. */
export const REAL_CLOCK: Clock = {
  now: () => performance.now(),
  after,
  redrawAfter: after,
  every(milliseconds, work) {
    const timer = setInterval(work, delayOf(milliseconds)).unref();
    return () => clearInterval(timer);
  },
};
