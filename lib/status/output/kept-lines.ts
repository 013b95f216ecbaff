import { truncateText } from '../../core/columns/cut';

/** How many lines are kept of long output: of its start, which says what ran, and its end, which says what went wrong. */
export interface Limits {
  readonly first: number;
  readonly last: number;
}

const LONGEST_LINE = 10_000;
/** Text is split into lines only once this much has come, and then only its ends are. */
const BATCH = 250_000;

/** The first and the last lines of a text of any length, in bounded memory unless a limit is Infinity. */
export class KeptLines {
  private limits = { first: 0, last: 0, shown: 0 };
  private readonly first: string[] = [];
  private readonly last: string[] = [];
  private omitted = 0;
  private unsplit = '';
  private splitAt = BATCH;

  /** Keeps at least this much from now on, and the last `shown` lines for `ending`. */
  widen({ first, last }: Limits, shown: number): void {
    const { limits } = this;
    this.limits = {
      first: Math.max(limits.first, first),
      last: Math.max(limits.last, last),
      shown: Math.max(limits.shown, shown),
    };
  }

  append(text: string): void {
    this.unsplit += text;
    if (this.unsplit.length > this.splitAt) this.split();
  }

  /** How many whole lines it has been given. */
  get count(): number {
    this.split();
    return this.first.length + this.omitted + this.last.length;
  }

  /** The last `count` whole lines. */
  ending(count: number): string[] {
    this.split();
    return count === 0 ? [] : [...this.first.slice(-count), ...this.last.slice(-count)].slice(-count);
  }

  /** Hands over all whole lines that are kept, with the number of those between them that are not. */
  take(): (string | number)[] {
    this.split();
    this.dropDownTo(this.limits.last);
    const lines = [...this.first.splice(0), ...(this.omitted > 0 ? [this.omitted] : []), ...this.last.splice(0)];
    this.omitted = 0;
    return lines;
  }

  private dropDownTo(count: number): void {
    this.omitted += this.last.splice(0, Math.max(0, this.last.length - count)).length;
  }

  /** A long line is copied, since a slice would keep all the text around it in memory. */
  private bounded(line: string): string {
    if (line.length <= LONGEST_LINE || this.limits.first + this.limits.last === Infinity) return line;
    return Buffer.from(truncateText(line.slice(0, 2 * LONGEST_LINE), LONGEST_LINE, { ellipsis: '...' })).toString();
  }

  private split(): void {
    const { unsplit: text, first, last, limits } = this;
    const starts = [0];
    for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) starts.push(feed + 1);
    const count = starts.length - 1;
    const lineAt = (index: number): string => this.bounded(text.slice(starts[index], starts[index + 1] - 1));
    const tail = Math.max(limits.last, limits.shown);
    let next = 0;
    while (next < count && first.length < limits.first && last.length + this.omitted === 0) first.push(lineAt(next++));
    const skipped = Math.max(0, count - tail - next);
    this.omitted += skipped;
    for (next += skipped; next < count; next++) last.push(lineAt(next));
    this.dropDownTo(tail);
    this.unsplit = this.bounded(text.slice(starts[count]));
    this.splitAt = BATCH + 2 * this.unsplit.length;
  }
}
