export type { StatusOptions } from './display';
export { createStatus, type Status } from './status';
export { createTasks, type Task, type TaskOptions, type Tasks } from './tasks';
