import type { PauseOptions } from '../pause';
import type { TasksOptions } from './options';
import { starterOf } from './starter';
import { TaskSet } from './task-set';
import type { TaskStarter } from './task-types';

/** Several tasks at once, each with a row at the end of a terminal. */
export interface Tasks extends TaskStarter {
  /**
   * Hides all live rows while `work` uses the terminal, until it returns or its promise settles. Returns what `work`
   * returns.
   */
  pause<Result>(work: () => Result, options?: PauseOptions): Result;
}

/**
 * Creates a set of tasks. In a pipe, a file or CI, only finished tasks and the "still running" lines are printed.
 * @example
 * const tasks = require('ttytint/status').createTasks();
 * const js = tasks.add('js', { total: 2 });
 * js.advance(2);
 * js.done();
 */
export function createTasks(options: TasksOptions = {}): Tasks {
  const set = new TaskSet(options);
  return {
    ...starterOf((label, taskOptions) => set.add(undefined, label, taskOptions)),
    pause: (work, pauseOptions) => set.display.pause(work, pauseOptions),
  };
}
