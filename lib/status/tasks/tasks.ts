import type { PauseOptions } from '../display';
import { starterOf } from './starter';
import { TaskSet, type TasksOptions } from './task-set';
import type { TaskStarter } from './task-types';

/** Several tasks at once, each with a row at the end of a terminal. */
export interface Tasks extends TaskStarter {
  /** Takes all live rows away while `work` has the terminal, until it returns or its promise settles. Gives what it gives. */
  pause<Result>(work: () => Result, options?: PauseOptions): Result;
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
  const set = new TaskSet(options);
  return {
    ...starterOf((label, taskOptions) => set.add(undefined, label, taskOptions)),
    pause: (work, pauseOptions) => set.display.pause(work, pauseOptions),
  };
}
