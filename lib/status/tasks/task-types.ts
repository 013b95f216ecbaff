import type { Writable } from 'node:stream';

/** Whether a task waits or runs, or else how it ended. */
export type TaskState = 'pending' | 'running' | 'done' | 'failed' | 'skipped' | 'warned' | 'stopped';

/** How a task counts, and how its tree lasts. */
export interface TaskOptions {
  /** With it the task has a bar, the percentage and the time left. NaN and null mean that it is unknown. */
  total?: number | null;
  /** What was done before, as in a resumed download. It does not count for the rate. */
  start?: number;
  /** Adds sizes and the rate. */
  unit?: 'bytes';
  /** Leaves only the task's own line if all its steps went well. */
  collapse?: boolean;
  /** For `add`: shows the task without starting it. If `task.start` is never called, it ends as skipped. */
  pending?: boolean;
}

/** What `task.set` changes. What is left out stays. */
export interface TaskChanges {
  /** A new label, which is data and never a format. */
  label?: unknown;
  /** How much is done in all, for progress that is reported as a running total. */
  count?: number;
  /** The milliseconds that it took, where those were measured elsewhere. */
  duration?: number;
  /** A new total. NaN and null mean that it is unknown. */
  total?: number | null;
}

/** When a task's output is written under its last line. */
export type KeepWhen = 'failed' | 'always' | 'never';

/** When a task's output lasts, and how much of it. A count stands for the lines between the first and the last. */
export interface KeepOptions {
  /** `'failed'` unless given. */
  when?: KeepWhen;
  /** How many lines of its start are kept; 200 unless given. It may be Infinity. */
  first?: number;
  /** How many lines of its end are kept; 800 unless given. It may be Infinity. */
  last?: number;
}

/** How a task shows output. */
export interface OutputOptions {
  /** How many of its last rows show under the task while that runs; 5 unless given, or 0 with `prefix`. */
  rows?: number;
  /** When it lasts under the task; `'failed'` unless given, or `'never'` with `prefix`. */
  keep?: 'failed' | 'always' | 'never' | KeepOptions;
  /** Writes each finished line above the live rows at once, after the task's label. */
  prefix?: boolean;
  /** The columns of that label, in place of the `prefixWidth` of `createTasks`. */
  prefixWidth?: number;
  /** Lets a trusted child give commands to GitHub Actions, GitLab, Azure Pipelines or TeamCity. */
  commands?: boolean;
}

/** The part of a `ChildProcess`, or of execa's subprocess, that is needed. */
export interface Child {
  /** A readable stream, or null if it is not piped. */
  readonly stdout: unknown;
  /** A readable stream, or null if it is not piped. */
  readonly stderr: unknown;
}

/** What starts tasks: a set of them, or a task, whose own are its steps. */
export interface TaskStarter {
  /** Starts a task. Its label is data, never a format. */
  add(label: unknown, options?: TaskOptions): Task;
  /** Runs `work` as a task, which is done or failed by its promise, and passes that on. */
  run<Result>(label: unknown, work: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result>>;
  /** Gives each item, and counts it when the next is asked for. The total is the `length` or `size` of `items` unless given. */
  track<Item>(
    items: Iterable<Item> | AsyncIterable<Item>,
    label: unknown,
    options?: TaskOptions,
  ): AsyncGenerator<Awaited<Item>, void>;
}

/** One piece of work. Ending it stops its running steps, and after that its methods change nothing. */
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
  /** Counts `amount` more as done; 1 unless given. */
  advance(amount?: number): void;
  /** Shows a text after the label and bar, with the arguments of `console.log`. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Changes its label, total, count or duration. */
  set(changes: TaskChanges): void;
  /** Ends it with a line that stays. Any arguments are added to that, as for `update`. */
  done(format?: unknown, ...args: unknown[]): void;
  /** Ends it with a line that stays, and has the message of `error` with all its lines. */
  fail(error?: unknown): void;
  /** Ends it as skipped, with the reason. */
  skip(format?: unknown, ...args: unknown[]): void;
  /** Ends it as done with a warning, which the arguments give. */
  warn(format?: unknown, ...args: unknown[]): void;
  /** A stream for terminal output that belongs to the task. Each has a partial line of its own. */
  output(options?: OutputOptions): Writable;
  /** The environment for a child whose output is shown with `options`: our colour level, and the width that its lines have. */
  childEnv(options?: OutputOptions): Record<string, string | undefined>;
  /**
   * Shows both streams of `child`, until it has exited and its output has been read. It rejects for an exit code, a
   * signal, a failed spawn or any rejection of execa's. Call it at once, since Node drops the unread output of a child.
   */
  follow(child: Child, options?: OutputOptions): Promise<void>;
}
