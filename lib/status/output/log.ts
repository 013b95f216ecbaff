import type { KeepWhen } from '../tasks/task-types';
import { KeptLines, type Limits } from './kept-lines';

/** Marks a kept line that is a trusted child's command, to be written as it is. The player leaves no such character. */
export const COMMAND_MARK = '\0';

/** One stream that writes to a log. */
export interface LogWriter {
  /** Adds the finished lines that it could still have redrawn. */
  commit(): void;
  /** Adds all that it holds, also an unfinished line. */
  flush(): void;
  /** The last rows that it has not added yet. `count` is what the task shows of kept output. */
  lastRows(count: number): string[];
}

const RANKS = ['never', 'failed', 'always'] as const;

/** All the output of one task, in the order in which its lines were finished. */
export class OutputLog {
  /** When its output is printed. If its writers differ, the one that keeps most wins. */
  keep: KeepWhen = 'never';
  /** Whether it has output that could last, and that has not been taken. */
  holdsText = false;
  private rows = 0;
  private readonly lines = new KeptLines();
  private readonly writers = new Set<LogWriter>();
  private latest: LogWriter | undefined;

  open(writer: LogWriter, rows: number, keep: Limits & { when: KeepWhen }): void {
    this.rows = Math.max(this.rows, rows);
    this.keep = RANKS[Math.max(RANKS.indexOf(this.keep), RANKS.indexOf(keep.when))];
    this.lines.widen(keep.when === 'never' ? { first: 0, last: 0 } : keep, rows);
    this.writers.add(writer);
  }

  /**
   * Notes that `writer` is about to write. The lines of the writer before it are added now, to keep the order, and can
   * no longer be redrawn.
   */
  giveTurn(writer: LogWriter): void {
    if (this.latest !== writer) this.endTurn();
    this.latest = writer;
    this.holdsText ||= this.keep !== 'never';
  }

  /** Adds the finished lines of the latest writer, so that what another adds comes after them. */
  endTurn(): void {
    this.latest?.commit();
  }

  append(lines: string): void {
    if (this.keep !== 'never' || this.rows > 0) this.lines.append(lines);
  }

  close(writer: LogWriter): void {
    this.writers.delete(writer);
  }

  /** Has each writer add all that it holds. */
  flush(): void {
    this.endTurn();
    for (const writer of this.writers) writer.flush();
  }

  /** Hands over the lines that are kept. */
  take(): (string | number)[] {
    this.flush();
    this.holdsText = false;
    return this.lines.take();
  }

  /** Whether the last `count` rows are all that it has. */
  isAllIn(count: number): boolean {
    const unfinished = [...this.writers].flatMap((writer) => writer.lastRows(count + 1));
    return this.lines.count + unfinished.length <= count;
  }

  /** The rows that show under the running task, `room` at most. */
  lastRows(room: number): string[] {
    const count = Math.min(room, this.rows);
    const unfinished = [...this.writers].flatMap((writer) => writer.lastRows(count));
    const rows = [...this.lines.ending(count).filter((line) => !line.startsWith(COMMAND_MARK)), ...unfinished];
    return rows.slice(Math.max(0, rows.length - (count || Math.min(room, unfinished.length))));
  }
}
