import { truncateText } from '../core/columns/cut';

/** What is kept of long output: its start, which says what ran, and its end, which says what went wrong. */
const FIRST_LINES = 200;
const LAST_LINES = 800;
const LONGEST_LINE = 10_000;
/** Text is split into lines only once this much has come, and then only its ends are. */
const BATCH = 250_000;

/** A long line is copied, since a slice would keep all the text around it in memory. */
function bounded(line: string): string {
  if (line.length <= LONGEST_LINE) return line;
  return Buffer.from(truncateText(line.slice(0, 2 * LONGEST_LINE), LONGEST_LINE, { ellipsis: '...' })).toString();
}

/** The first and the last lines of a text of any length, in bounded memory. */
export class KeptLines {
  private readonly first: string[] = [];
  private last: string[] = [];
  private omitted = 0;
  private unsplit = '';

  append(text: string): void {
    this.unsplit += text;
    if (this.unsplit.length > BATCH) this.split();
  }

  /** The last `count` whole lines. */
  ending(count: number): string[] {
    this.split();
    return count === 0 ? [] : [...this.first.slice(-count), ...this.last.slice(-count)].slice(-count);
  }

  /** All whole lines that are kept, with the number of those between them that are not. */
  all(): (string | number)[] {
    this.split();
    return [...this.first, ...(this.omitted > 0 ? [this.omitted] : []), ...this.last];
  }

  private split(): void {
    const text = this.unsplit;
    const starts = [0];
    for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) starts.push(feed + 1);
    const count = starts.length - 1;
    const lineAt = (index: number): string => bounded(text.slice(starts[index], starts[index + 1] - 1));
    let next = 0;
    while (next < count && this.first.length < FIRST_LINES) this.first.push(lineAt(next++));
    const total = this.last.length + count - next;
    for (next = Math.max(next, count - LAST_LINES); next < count; next++) this.last.push(lineAt(next));
    this.last = this.last.slice(-LAST_LINES);
    this.omitted += total - this.last.length;
    this.unsplit = bounded(text.slice(starts[count]));
  }
}
