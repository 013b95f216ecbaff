/** How many draws may follow each other with no wait. Synchronous work can come after any of them. */
const BURST = 8;
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Draws a short burst at once, and a sustained stream once in `interval` milliseconds. */
export class Pace {
  private readonly interval: number;
  private readonly draw: () => void;
  /** When the draws so far would have ended, had each taken `interval`. */
  private paidUntil = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(interval: number, draw: () => void) {
    this.interval = interval;
    this.draw = draw;
  }

  /** An urgent draw, as on an empty screen, may go one burst further into debt. */
  request(isUrgent: boolean): void {
    const now = performance.now();
    const wait = this.paidUntil - now - this.interval * ((isUrgent ? 2 * BURST : BURST) - 1);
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
    this.paidUntil = Math.max(this.paidUntil, now) + this.interval;
    this.draw();
  }
}
