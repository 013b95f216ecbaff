import { checkFunction, mismatch } from '../../kernel/base/errors';
import type { Task, TaskOptions, TaskStarter } from './task-types';

/** A task, with the endings that the program cannot call. */
export interface Started {
  readonly task: Task;
  stop(): void;
  /** Ends it as failed, unless it has been removed: the caller gets the error, and has asked for no trace. */
  fail(error: unknown): void;
  /** Ends it as done, or as warned if a step has failed. */
  complete(): void;
}

/** Starts a task. */
export type Start = (label: unknown, options?: TaskOptions) => Started;

async function* tracked<Item>(
  start: Start,
  items: Iterable<Item> | AsyncIterable<Item>,
  label: unknown,
  options: TaskOptions,
): AsyncGenerator<Awaited<Item>, void> {
  const { length, size } = items as { length?: number; size?: number };
  const isBytes = options.unit === 'bytes';
  const { task, stop, fail } = start(label, {
    ...options,
    total: options.total ?? (isBytes ? undefined : (length ?? size)),
  });
  task.start();
  try {
    for await (const item of items) {
      yield item;
      task.advance(isBytes ? Buffer.byteLength(item as string) : 1);
    }
    task.done();
  } catch (error) {
    fail(error);
    throw error;
  } finally {
    // A `break` in the caller's loop and an error there look the same from here.
    stop();
  }
}

/** Runs `work`, and ends `task` by its promise. */
export async function runAs<Result>(
  { task, complete, fail }: Started,
  work: (task: Task) => Result,
): Promise<Awaited<Result>> {
  task.start();
  try {
    const result = await work(task);
    complete();
    return result;
  } catch (error) {
    fail(error);
    throw error;
  }
}

/** `add`, `run` and `track` on top of `start`. */
export function starterOf(start: Start): TaskStarter {
  return {
    add: (label, options) => start(label, options).task,
    async run<Result>(label: unknown, work: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result>> {
      checkFunction('work', work);
      return runAs(start(label, options), work);
    },
    track(items, label, options = {}) {
      if (Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items))
        return tracked(start, items, label, options);
      throw new TypeError(mismatch('items', 'iterable', items));
    },
  };
}
