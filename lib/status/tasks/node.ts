import type { Clock } from '../../core/host/clock';
import type { OutputLog } from '../output/log';
import type { Task, TaskState } from './task-types';

/** All that is known of a task. Its texts are drawn already. */
export interface TaskNode {
  readonly parent: TaskNode | undefined;
  readonly children: TaskNode[];
  /** What the program holds of it. */
  readonly task: Task;
  readonly clock: Clock;
  readonly isBytes: boolean;
  readonly collapses: boolean;
  startTime: number;
  /** The duration that the program has set, in place of the measured one. */
  givenDuration: number | undefined;
  /** What was done before the task began. */
  readonly startAmount: number;
  state: TaskState;
  endTime: number | undefined;
  /** On one line, as `detail` is. */
  label: string;
  detail: string;
  /** What its ending said. */
  note: string;
  total: number | undefined;
  amount: number;
  /** What it failed with. A parent that fails with the same does not say it again. */
  error: unknown;
  /** Whether it or a step below it has failed. */
  holdsFailure: boolean;
  log: OutputLog | undefined;
  /** Whether its last line has been written. */
  isWritten: boolean;
}

/** A task with its depth in its tree. */
export interface Placed {
  readonly node: TaskNode;
  readonly depth: number;
}

/** A tree in reading order, without the steps of a task that `descends` refuses. A loop walks it, so none is too deep. */
export function* walk(root: TaskNode, descends: (node: TaskNode) => boolean = () => true): Generator<Placed> {
  yield { node: root, depth: 0 };
  const open = descends(root) ? [root.children.values()] : [];
  while (open.length > 0) {
    const { value: node } = open[open.length - 1].next();
    if (!node) {
      open.pop();
      continue;
    }
    yield { node, depth: open.length };
    if (node.children.length > 0 && descends(node)) open.push(node.children.values());
  }
}

/** The labels from the top of its tree down to a task, as in `web/build`. */
export function pathOf(node: TaskNode): string {
  let path = node.label;
  for (let above = node.parent; above; above = above.parent) path = `${above.label}/${path}`;
  return path;
}

/** How many tasks stand above `node` in its tree. */
export function depthOf(node: TaskNode): number {
  let depth = 0;
  for (let above = node.parent; above; above = above.parent) depth++;
  return depth;
}

/** The milliseconds that a task took, or has taken so far. */
export function elapsedOf({ state, givenDuration, clock, startTime, endTime = clock.now() }: TaskNode): number {
  return givenDuration ?? (state === 'pending' ? 0 : endTime - startTime);
}

/** Whether a task is pending or running. */
export const isOpen = ({ state }: TaskNode): boolean => state === 'running' || state === 'pending';
