import type { Readline } from './readline';
import type { Size, TerminalStream } from './terminal-stream';

/** What shows rows in a region: a status, a set of tasks, or a view of any value. Another installed copy may have made it. */
export interface RowSource {
  readonly screen: TerminalStream;
  readonly isStatus: boolean;
  /** Whether it is a view, whose rows are many and change little. */
  readonly isView: boolean;
  /** Whether its rows go on from its lasting lines, so that no others may come between. */
  readonly isFirst: boolean;
  /** Whether signals may be listened for while its lasting lines wait. */
  readonly hearsSignals: boolean;
  /** The interface whose prompt is to stay below the rows. A source of version 0.4.0 has none. */
  readonly readline?: Readline | undefined;
  /** Hears that the rows have been drawn or taken away. */
  afterFrame(): void;
  /** Whether its rows may be drawn at this moment. */
  isLive(): boolean;
  /** How many rows it needs at the least. */
  count(): number;
  /** How many rows it has in all, where `count` leaves some out. A source of version 0.5.0 does not say. */
  readonly size?: (() => number) | undefined;
  /** Its rows, `limit` at most and none wider than `columns`. */
  rows(limit: number, columns: number): string[];
  /** The row that stands for `count` more. */
  more(count: number, columns: number): string;
}

/** The sources of one region, and how they share its height. */
export class RowSources {
  private readonly tasksAndViews = new Set<RowSource>();
  /** There is room for one status, that which was updated last. */
  private status: RowSource | undefined;

  get isEmpty(): boolean {
    return this.tasksAndViews.size === 0 && !this.status;
  }

  get hasView(): boolean {
    return [...this.tasksAndViews].some(({ isView }) => isView);
  }

  add(source: RowSource): void {
    if (source.isStatus) this.status = source;
    else this.tasksAndViews.add(source);
  }

  has(source: RowSource): boolean {
    return this.status === source || this.tasksAndViews.has(source);
  }

  /** Drops a status, or a set of tasks that has no more rows. */
  dropFinished(source: RowSource): void {
    if (this.status === source) this.status = undefined;
    else if (source.count() === 0) this.tasksAndViews.delete(source);
  }

  afterFrame(): void {
    for (const source of this.tasksAndViews) source.afterFrame();
    this.status?.afterFrame();
  }

  clear(): void {
    this.tasksAndViews.clear();
    this.status = undefined;
  }

  /** The rows of the live sources: tasks, then the status, then a count of what does not fit. */
  rowsFor({ columns, rows }: Size): string[] {
    const tasksAndViews = [...this.tasksAndViews]
      .filter((source) => source.isLive())
      .sort((first, second) => Number(second.isFirst) - Number(first.isFirst));
    const statuses = this.status?.isLive() ? [this.status] : [];
    const live = [...tasksAndViews, ...statuses];
    const total = live.reduce((sum, source) => sum + source.count(), 0);
    const height = Math.max(1, rows - 1);
    const room = total > height ? height - 1 : height;
    const statusRows = room > 0 ? statuses.flatMap((status) => status.rows(1, columns)) : [];
    const shown: string[] = [];
    // The rows that no source needs go to the first that can use them.
    let spare = Math.max(0, height - total);
    let missing = statuses.length - statusRows.length;
    for (const source of tasksAndViews) {
      const drawn = source.rows(Math.min(source.count() + spare, room - statusRows.length - shown.length), columns);
      spare -= Math.max(0, drawn.length - source.count());
      if (drawn.length < source.count()) missing += (source.size ?? source.count)() - drawn.length;
      shown.push(...drawn);
    }
    shown.push(...statusRows);
    return total > height ? [...shown, live[0].more(missing, columns)] : shown;
  }
}
