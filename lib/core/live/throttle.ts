/** How many draws may follow each other with no wait. Any of them may be the last before long synchronous work. */
const BURST = 8;
/** The longest delay that a timer takes. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

/**
 * Limits the rate of drawing: a short burst is drawn at once, and a sustained stream once in `interval`
 * milliseconds.
 */
export class Throttle {
  private readonly interval: number;
  private readonly draw: () => void;
  /** When the draws so far would have ended, had each taken `interval`. */
  private busyUntil = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(interval: number, draw: () => void) {
    this.interval = interval;
    this.draw = draw;
  }

  /**
   * Draws now if the rate allows, and otherwise as soon as it does. An urgent draw, such as the first on an empty
   * screen, is allowed a burst twice as long.
   */
  request(isUrgent: boolean): void {
    const now = performance.now();
    const wait = this.busyUntil - now - this.interval * ((isUrgent ? 2 * BURST : BURST) - 1);
    if (wait <= 0) this.run(now);
    else
      this.timer ??= setTimeout(() => this.run(performance.now()), Math.min(Math.ceil(wait), LONGEST_TIMEOUT)).unref();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private run(now: number): void {
    this.cancel();
    this.busyUntil = Math.max(this.busyUntil, now) + this.interval;
    this.draw();
  }
}
