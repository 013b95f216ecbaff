import { checkChoice, checkFunction, checkKeys, mismatch } from '../core/base/errors';
import { Display, type StatusOptions } from './display';
import { checkAmount } from './figures';
import { LONGEST_TIMEOUT } from './pace';
import { lastingLine, type Outcome, runningRows, SPINNER_STEP_MS, type TaskState } from './task-rows';

/** How a task counts. */
export interface TaskOptions {
  /** With it the task has a bar, the percentage and the time left. */
  total?: number;
  /** Adds sizes and the rate. */
  unit?: 'bytes';
}

/** One running piece of work. Once it has ended, its methods do nothing. */
export interface Task {
  /** Counts `amount` more as done; 1 unless given. */
  advance(amount?: number): void;
  /** Shows a text after the label and bar, with the arguments of `console.log`. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Ends it with a line that stays. Any arguments are added to that, as for `update`. */
  done(format?: unknown, ...args: unknown[]): void;
  /** Ends it with a line that stays, and has the message of `error`. */
  fail(error?: unknown): void;
}

/** Several tasks at once, each with a row at the end of a terminal. */
export interface Tasks {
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
  /** Takes all live rows away while `work` has the terminal, until it returns or its promise settles. Gives what it gives. */
  pause<Result>(work: () => Result): Result;
}

function messageOf(error: unknown): unknown {
  return (error as Error | undefined)?.message || (error instanceof Error ? error.name : (error ?? ''));
}

/**
 * A set of tasks. Off a terminal only the lines of finished ones are written.
 * @example
 * const tasks = require('ttytint/status').createTasks();
 * const js = tasks.add('js', { total: 2 });
 * js.advance(2);
 * js.done();
 */
export function createTasks(options: StatusOptions = {}): Tasks {
  const running = new Set<TaskState>();
  const display: Display = new Display(options, {
    isStatus: false,
    count: () => running.size,
    rows(limit, columns) {
      const shown: TaskState[] = [];
      for (const task of running) {
        if (shown.length >= limit) break;
        shown.push(task);
      }
      return runningRows(shown, columns, display.glyphs(), display.canvas());
    },
  });
  let spinning: ReturnType<typeof setInterval> | undefined;

  function start(label: unknown, taskOptions: TaskOptions = {}): Task & { stop(): void } {
    const { total, unit } = checkKeys('a task', taskOptions, ['total', 'unit']);
    const state: TaskState = {
      label: display.oneLineOf([label]),
      total: total === undefined ? total : checkAmount('total', total),
      isBytes: checkChoice('unit', unit, ['bytes', undefined]) === 'bytes',
      startTime: performance.now(),
      amount: 0,
      detail: '',
    };
    let isRunning = true;
    running.add(state);
    if (display.isLive) {
      const interval = Math.min(Math.max(SPINNER_STEP_MS, display.frequency), LONGEST_TIMEOUT);
      spinning ??= setInterval(() => display.refresh(), interval).unref();
    }
    display.show();

    function end(outcome: Outcome, note: readonly unknown[]): void {
      if (!isRunning) return;
      const line = lastingLine(state, outcome, display.oneLineOf(note), display.glyphs(), display.canvas());
      isRunning = false;
      running.delete(state);
      if (running.size === 0) {
        clearInterval(spinning);
        spinning = undefined;
      }
      display.finish(line);
    }

    return {
      advance(amount = 1) {
        if (!isRunning) return;
        state.amount += checkAmount('amount', amount);
        display.refresh();
      },
      update(...args) {
        if (!isRunning || !display.isLive) return;
        state.detail = display.oneLineOf(args);
        display.refresh();
      },
      done: (...args) => end('done', args),
      fail: (error) => end('failed', [messageOf(error)]),
      stop: () => end('stopped', []),
    };
  }

  function add(label: unknown, taskOptions?: TaskOptions): Task {
    const { stop: _, ...task } = start(label, taskOptions);
    return task;
  }

  async function* follow<Item>(
    items: Iterable<Item> | AsyncIterable<Item>,
    label: unknown,
    taskOptions: TaskOptions,
  ): AsyncGenerator<Awaited<Item>, void> {
    const { length, size } = items as { length?: number; size?: number };
    const isBytes = taskOptions.unit === 'bytes';
    const task = start(label, { ...taskOptions, total: taskOptions.total ?? (isBytes ? undefined : (length ?? size)) });
    try {
      for await (const item of items) {
        yield item;
        task.advance(isBytes ? Buffer.byteLength(item as string) : 1);
      }
      task.done();
    } catch (error) {
      task.fail(error);
      throw error;
    } finally {
      // A `break` in the caller's loop and an error there look the same from here.
      task.stop();
    }
  }

  return {
    add,
    async run<Result>(
      label: unknown,
      work: (task: Task) => Result,
      taskOptions?: TaskOptions,
    ): Promise<Awaited<Result>> {
      checkFunction('work', work);
      const task = add(label, taskOptions);
      try {
        const result = await work(task);
        task.done();
        return result;
      } catch (error) {
        task.fail(error);
        throw error;
      }
    },
    track(items, label, taskOptions = {}) {
      if (Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items))
        return follow(items, label, taskOptions);
      throw new TypeError(mismatch('items', 'iterable', items));
    },
    pause: (work) => display.pause(work),
  };
}
