import type { Cancel, Clock } from '../host/clock';

/** How many draws may follow each other with no wait. Any of them may be the last before long synchronous work. */
const BURST = 8;

/**
 * Limits the rate of drawing: a short burst is drawn at once, and a sustained stream once in `interval`
 * milliseconds.
 */
export class Throttle {
  private readonly interval: number;
  private readonly draw: () => void;
  /** When the draws so far would have ended, had each taken `interval`. */
  private busyUntil = -Infinity;
  private readonly clock: Clock;
  private cancelTimer: Cancel | undefined;

  constructor(clock: Clock, interval: number, draw: () => void) {
    this.clock = clock;
    this.interval = interval;
    this.draw = draw;
  }

  /**
   * Draws now if the rate allows, and otherwise as soon as it does. An urgent draw, such as the first on an empty
   * screen, is allowed a burst twice as long.
   */
  request(isUrgent: boolean): void {
    const now = this.clock.now();
    const wait = this.busyUntil - now - this.interval * ((isUrgent ? 2 * BURST : BURST) - 1);
    if (wait <= 0) this.run(now);
    else this.cancelTimer ??= this.clock.redrawAfter(wait, () => this.run(this.clock.now()));
  }

  cancel(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private run(now: number): void {
    this.cancel();
    this.busyUntil = Math.max(this.busyUntil, now) + this.interval;
    this.draw();
  }
}
