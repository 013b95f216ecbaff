import { truncateText } from '../core/columns/cut';
import { textWidth } from '../core/columns/width';
import { barOf, NARROWEST_BAR, progressFigures, WIDEST_BAR } from './figures';
import type { Glyphs } from './glyphs';

/** One run of work. The time left follows from the average pace since its first report. */
export class Progress {
  private readonly startTime = performance.now();
  private readonly startAmount: number;
  private latest: number;

  constructor(done: number) {
    this.startAmount = this.latest = done;
  }

  /** A step back means that another run has begun. */
  continuesWith(done: number): boolean {
    return done >= this.latest;
  }

  /** Gives the function that draws this report in a number of columns. The label gives way first. */
  report(done: number, total: number, label: string): (columns: number, glyphs: Glyphs) => string {
    this.latest = done;
    const figures = ` ${progressFigures(done, total, done - this.startAmount, performance.now() - this.startTime)}`;
    return (columns, glyphs) => {
      const labelRoom = columns - figures.length - NARROWEST_BAR - 1;
      const head = label && labelRoom > 0 ? `${truncateText(label, labelRoom, glyphs)} ` : '';
      const length = Math.max(0, Math.min(WIDEST_BAR, columns - figures.length - textWidth(head)));
      return head + barOf(done, total, length, glyphs) + figures;
    };
  }
}
