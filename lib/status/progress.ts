import { textWidth } from '../core/columns/width';
import type { Clock } from '../core/host/clock';
import { barOf, countOf, NARROWEST_BAR, percentOf, timeLeftOf, WIDEST_BAR } from './figures';
import type { Glyphs } from './glyphs';
import { shortLabel } from './label';

/** One run of work. The time left follows from the average pace since its first report. */
export class Progress {
  private readonly clock: Clock;
  private readonly startTime: number;
  private readonly startAmount: number;
  private latest: number;

  constructor(done: number, clock: Clock) {
    this.clock = clock;
    this.startTime = clock.now();
    this.startAmount = this.latest = done;
  }

  /** A step back means that another run has begun. */
  continuesWith(done: number): boolean {
    return done >= this.latest;
  }

  /** Gives the function that draws this report in a number of columns. The time left and the bar give way before the label. */
  report(done: number, total: number | undefined, label: string): (columns: number, glyphs: Glyphs) => string {
    this.latest = done;
    const elapsed = this.clock.now() - this.startTime;
    return (columns, glyphs) => {
      const figure = total === undefined ? countOf(done) : percentOf(done, total).padStart(4);
      const head = label && `${shortLabel(label, columns - figure.length - 1, glyphs)} `;
      const room = columns - textWidth(head) - figure.length - 1;
      if (total === undefined || room < NARROWEST_BAR) return head + figure;
      const timeLeft = ` ${timeLeftOf(done, total, done - this.startAmount, elapsed)}`;
      const tail = room - timeLeft.length < NARROWEST_BAR ? '' : timeLeft;
      return `${head}${barOf(done, total, Math.min(WIDEST_BAR, room - tail.length), glyphs)} ${figure}${tail}`;
    };
  }
}
