export type { PauseOptions, StatusOptions } from './display';
export { createLive, type Live } from './live';
export { childEnv } from './output/child-env';
export { createStatus, type Status } from './status';
export type { TasksOptions } from './tasks/task-set';
export type { KeepOptions, OutputOptions, Task, TaskChanges, TaskOptions, TaskState } from './tasks/task-types';
export { createTasks, type Tasks } from './tasks/tasks';
