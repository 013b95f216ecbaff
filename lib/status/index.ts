export type { PauseOptions, StatusOptions } from './display';
export { createStatus, type Status } from './status';
export { createTasks, type Task, type TaskChanges, type TaskOptions, type Tasks, type TasksOptions } from './tasks';
