export { createLive, type Live } from './live';
export type { StatusOptions } from './options';
export { childEnv } from './output/child-env';
export type { PauseOptions } from './pause';
export { createStatus, type Status } from './status';
export type { TasksOptions } from './tasks/task-set';
export type { KeepOptions, OutputOptions, Task, TaskChanges, TaskOptions, TaskState } from './tasks/task-types';
export { createTasks, type Tasks } from './tasks/tasks';
