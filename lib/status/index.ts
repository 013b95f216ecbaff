export { childEnv } from './child-env';
export type { PauseOptions, StatusOptions } from './display';
export { createStatus, type Status } from './status';
export type { TasksOptions } from './task-set';
export type { KeepOptions, OutputOptions, Task, TaskChanges, TaskOptions, TaskState } from './task-types';
export { createTasks, type Tasks } from './tasks';
