export { createLive, type Live } from './live';
export type { StatusOptions } from './options';
export { childEnv } from './output/child-env';
export type { PauseOptions } from './pause';
export { createStatus, type Status, type StatusRowOptions } from './status';
export { createTableStream, type TableStreamOptions } from './table/stream';
export type { TasksOptions } from './tasks/options';
export type { KeepOptions, OutputOptions, Task, TaskChanges, TaskOptions, TaskState } from './tasks/task-types';
export { createTasks, type Tasks } from './tasks/tasks';
