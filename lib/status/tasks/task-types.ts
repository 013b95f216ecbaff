import type { Writable } from 'node:stream';

/** Whether a task waits or runs, or else how it ended. */
export type TaskState = 'pending' | 'running' | 'done' | 'failed' | 'skipped' | 'warned' | 'info' | 'stopped';

/** The options of one task. */
export interface TaskOptions {
  /**
   * How much there is to do. With it the task has a bar, a percentage and the time left. NaN and null mean that it is
   * unknown.
   */
  total?: number | null | undefined;
  /** What was done before, as in a resumed download. It does not count for the rate. */
  start?: number | undefined;
  /** With `'bytes'`, the task shows sizes and the transfer rate. */
  unit?: 'bytes' | undefined;
  /** Folds the task, and each of its steps, to one line if all its steps went well. */
  collapse?: boolean | undefined;
  /** For `add`: shows the task without starting it. If `task.start` is never called, it ends as skipped. */
  pending?: boolean | undefined;
  /** For `add`: makes a pending task that keeps its place, but shows only once it starts. */
  hidden?: boolean | undefined;
}

/** What `task.set` changes. Fields that are left out stay as they are. */
export interface TaskChanges {
  /** A new label, which is data and never a format. */
  label?: unknown;
  /** How much is done in all, for progress that is reported as a running total. */
  count?: number | undefined;
  /** The milliseconds that it took, where those were measured elsewhere. */
  duration?: number | undefined;
  /** A new total. NaN and null mean that it is unknown. */
  total?: number | null | undefined;
}

/** When a task's output is printed under its final line. */
export type KeepWhen = 'failed' | 'always' | 'never';

/** When a task's output is kept, and how much of it. The lines in between are replaced by a count. */
export interface KeepOptions {
  /** The default is `'failed'`. */
  when?: KeepWhen | undefined;
  /** How many lines of its start are kept. The default is 200. It may be Infinity. */
  first?: number | undefined;
  /** How many lines of its end are kept. The default is 800. It may be Infinity. */
  last?: number | undefined;
}

/** How a task shows output. */
export interface OutputOptions {
  /** How many of the latest rows show under the running task. The default is 5, or 0 with `prefix`. */
  rows?: number | undefined;
  /** When the output is printed under the finished task. The default is `'failed'`, or `'never'` with `prefix`. */
  keep?: 'failed' | 'always' | 'never' | KeepOptions | undefined;
  /** Writes each finished line above the live rows at once, after the task's label. */
  prefix?: boolean | undefined;
  /** The columns of that label, in place of the `prefixWidth` of `createTasks`. */
  prefixWidth?: number | undefined;
  /** Lets a trusted child give commands to GitHub Actions, GitLab, Azure Pipelines or TeamCity. */
  commands?: boolean | undefined;
  /** Is called with each line once it has settled, with its colours and no line break. For `output`, `from` is `'stdout'`. */
  onLine?: ((line: string, from: 'stdout' | 'stderr') => void) | undefined;
}

/** The part of a `ChildProcess`, or of execa's subprocess, that is needed. */
export interface Child {
  /** A readable stream, or null if it is not piped. */
  readonly stdout: unknown;
  /** A readable stream, or null if it is not piped. */
  readonly stderr: unknown;
}

/** The methods that start tasks. A set of tasks has them, and so does a task, where they start its steps. */
export interface TaskStarter {
  /** Starts a task and returns it. The label is shown as it is, and is never read as a format. */
  add(label: unknown, options?: TaskOptions): Task;
  /** Runs `work` as a task, which is done or failed when the promise settles, or warned if only a step has failed. Returns that promise's result. */
  run<Result>(label: unknown, work: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result>>;
  /**
   * Yields each item, and counts it as done when the next is asked for. The default total is the `length` or `size`
   * of `items`.
   */
  track<Item>(
    items: Iterable<Item> | AsyncIterable<Item>,
    label: unknown,
    options?: TaskOptions,
  ): AsyncGenerator<Awaited<Item>, void>;
}

/** One piece of work. Ending it stops its running steps, though a later failure of theirs is still printed. */
export interface Task extends TaskStarter {
  /** Its label, as plain text. */
  readonly label: string;
  /** Whether it waits or runs, or else how it ended. */
  readonly state: TaskState;
  /** The milliseconds that it took, or has taken so far. */
  readonly duration: number;
  /** Its steps, in the order in which they started. */
  readonly children: readonly Task[];
  /** Starts the clock of a pending task, and of the pending tasks above it. */
  start(): void;
  /** Starts it, and runs `work` as `run` does. */
  start<Result>(work: (task: Task) => Result): Promise<Awaited<Result>>;
  /** Counts `amount` more as done. The default is 1. */
  advance(amount?: number): void;
  /** Shows a text after the label and bar, with the arguments of `console.log`. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Changes its label, total, count or duration. */
  set(changes: TaskChanges): void;
  /** Ends the task as done. Any arguments are formatted as for `console.log`, and added to its line. */
  done(format?: unknown, ...args: unknown[]): void;
  /** Ends the task as failed. A string is formatted with the other arguments, as for `console.log`. */
  fail(format: unknown, ...args: unknown[]): void;
  /** Ends the task as failed, and prints every line of the error's message. */
  fail(error?: unknown): void;
  /** Takes the task and its steps away with no trace, unless their lines have been printed. Ending it later with a text prints that text. */
  remove(): void;
  /** Ends the task as skipped. The arguments give the reason. */
  skip(format?: unknown, ...args: unknown[]): void;
  /** Ends the task as done with a warning. The arguments give the warning. */
  warn(format?: unknown, ...args: unknown[]): void;
  /** Ends the task with a remark, as neither a success nor a failure. The arguments give the remark. */
  info(format?: unknown, ...args: unknown[]): void;
  /** Returns a Writable whose text shows under the task. */
  output(options?: OutputOptions): Writable;
  /**
   * Returns the environment for a child process whose output is shown with `options`. It passes on the colour level
   * and the width that is left.
   */
  childEnv(options?: OutputOptions): Record<string, string | undefined>;
  /**
   * Shows both streams of `child`, until it has exited and its output has been read. It rejects for an exit code, a
   * signal, a failed spawn or any rejection of execa's. Call it at once, since Node drops the unread output of a child.
   */
  follow(child: Child, options?: OutputOptions): Promise<void>;
}
