import { checkChoice, checkFunction, checkKeys, mismatch } from '../core/base/errors';
import { Display, type PauseOptions, type StatusOptions } from './display';
import { checkAmount, readTotal } from './figures';
import type { GlyphOptions } from './glyphs';
import { heartbeatLine } from './heartbeat';
import { activitiesOf, lastingLines, type Outcome, runningRows, SPINNER_STEP_MS, type TaskState } from './task-rows';
import { LONGEST_TIMEOUT } from './throttle';

/** Where a set of tasks is drawn, and with which characters. */
export interface TasksOptions extends StatusOptions, GlyphOptions {}

/** How a task counts. */
export interface TaskOptions {
  /** With it the task has a bar, the percentage and the time left. NaN and null mean that it is unknown. */
  total?: number | null;
  /** What was done before, as in a resumed download. It does not count for the rate. */
  start?: number;
  /** Adds sizes and the rate. */
  unit?: 'bytes';
}

/** What `task.set` changes. What is left out stays. */
export interface TaskChanges {
  /** A new label, which is data and never a format. */
  label?: unknown;
  /** A new total. NaN and null mean that it is unknown. */
  total?: number | null;
}

/** One running piece of work. Once it has ended, its methods do nothing. */
export interface Task {
  /** Counts `amount` more as done; 1 unless given. */
  advance(amount?: number): void;
  /** Shows a text after the label and bar, with the arguments of `console.log`. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Changes its label or its total. */
  set(changes: TaskChanges): void;
  /** Ends it with a line that stays. Any arguments are added to that, as for `update`. */
  done(format?: unknown, ...args: unknown[]): void;
  /** Ends it with a line that stays, and has the message of `error` with all its lines. */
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
  pause<Result>(work: () => Result, options?: PauseOptions): Result;
}

function messageOf(error: unknown): unknown {
  return (error as Error | undefined)?.message || (error instanceof Error ? error.name : (error ?? ''));
}

/**
 * A set of tasks. Where nothing is live, only heartbeats and the lines of finished ones are written.
 * @example
 * const tasks = require('ttytint/status').createTasks();
 * const js = tasks.add('js', { total: 2 });
 * js.advance(2);
 * js.done();
 */
export function createTasks(options: TasksOptions = {}): Tasks {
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
    oldest: () => running.values().next().value,
    heartbeatLine: (elapsed) => heartbeatLine(activitiesOf(running), running.size, elapsed),
  });
  let spinning: ReturnType<typeof setInterval> | undefined;

  function start(label: unknown, taskOptions: TaskOptions = {}): Task & { stop(): void } {
    const { total, unit, start: before = 0 } = checkKeys('a task', taskOptions, ['total', 'unit', 'start']);
    const state: TaskState = {
      label: display.oneLineOf([label]),
      total: readTotal(total),
      isBytes: checkChoice('unit', unit, ['bytes', undefined]) === 'bytes',
      startTime: performance.now(),
      startAmount: checkAmount('start', before),
      amount: before,
      detail: '',
    };
    let isRunning = true;
    running.add(state);
    if (display.mayDraw) {
      const interval = Math.min(Math.max(SPINNER_STEP_MS, display.frequency), LONGEST_TIMEOUT);
      spinning ??= setInterval(() => display.refresh(), interval).unref();
    }
    display.show();

    function end(outcome: Outcome, note: () => string): void {
      if (!isRunning) return;
      const line = lastingLines(state, outcome, note(), display.glyphs(), display.canvas());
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
        if (!isRunning || !display.mayDraw) return;
        state.detail = display.oneLineOf(args);
        display.refresh();
      },
      set(changes) {
        const { label: newLabel, total: newTotal } = checkKeys('set', changes, ['label', 'total']);
        if (!isRunning) return;
        if (newTotal !== undefined) state.total = readTotal(newTotal);
        if (newLabel !== undefined) state.label = display.oneLineOf([newLabel]);
        display.refresh();
      },
      done: (...args) => end('done', () => display.oneLineOf(args)),
      fail: (error) => end('failed', () => display.textOf([messageOf(error)])),
      stop: () => end('stopped', () => ''),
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
    pause: (work, pauseOptions) => display.pause(work, pauseOptions),
  };
}
