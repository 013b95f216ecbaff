import { mismatch } from '../core/base/errors';
import { truncateText } from '../core/columns/cut';
import { textWidth } from '../core/columns/width';

const WIDEST_BAR = 30;
const NARROWEST_BAR = 5;

export function checkAmount(name: string, amount: number): number {
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw new RangeError(mismatch(name, 'a number from 0', amount));
}

function clock(milliseconds: number): string {
  if (!Number.isFinite(milliseconds)) return '-:--';
  const seconds = Math.ceil(milliseconds / 1000);
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  const minutes =
    seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}`;
  return `${minutes}:${twoDigits(seconds)}`;
}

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
  report(done: number, total: number, label: string): (columns: number) => string {
    this.latest = done;
    const share = done >= total ? 1 : done / total;
    const timeLeft =
      share === 1 ? 0 : ((performance.now() - this.startTime) * (total - done)) / (done - this.startAmount);
    return (columns) => {
      const figures = ` ${String(Math.floor(share * 100 + 1e-9)).padStart(3)}% ${clock(timeLeft)} left`;
      const labelRoom = columns - figures.length - NARROWEST_BAR - 1;
      const head = label && labelRoom > 0 ? `${truncateText(label, labelRoom, { ellipsis: '…' })} ` : '';
      const length = Math.max(0, Math.min(WIDEST_BAR, columns - figures.length - textWidth(head)));
      return head + '█'.repeat(Math.floor(share * length)).padEnd(length, '░') + figures;
    };
  }
}
