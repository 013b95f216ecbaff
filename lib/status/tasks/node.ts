import type { Clock } from '../../core/host/clock';
import type { OutputLog } from '../output/log';
import type { Task, TaskState } from './task-types';

/**
 * How much a task needs its live row. An essential one runs or holds a failure. An inner one is a step of a finished
 * step, and a folded one is an inner one that `collapse` hides. A hidden one has no row until it starts.
 */
export type Rank = 'essential' | 'pending' | 'finished' | 'inner' | 'folded' | 'hidden';

/**
 * What becomes of a task's final line. These are all of its changes:
 *
 *     hidden → due        it starts
 *     due → written       its tree is printed, or it is printed by itself
 *     due → removed       the program removes it while it is pending or running; the same goes for hidden
 *     removed → written   the program ends it with a text
 *
 * Its `state` changes apart from this: from pending to running, and from either to an ending. An ending is final,
 * except that a task which was cut short may still fail, and a removed one may still end with a text.
 */
export type LineState = 'hidden' | 'due' | 'written' | 'removed';

/** All that is known of a task. Its texts are strings that already have their escape codes. */
export interface TaskNode {
  readonly parent: TaskNode | undefined;
  readonly children: TaskNode[];
  /** What the program holds of it. */
  readonly task: Task;
  readonly clock: Clock;
  readonly isBytes: boolean;
  /** Whether its steps are left out of its lasting lines, if they went well. */
  readonly collapses: boolean;
  /** The same for the live rows. A step inherits it. */
  readonly folds: boolean;
  /** A duration below this is not shown. */
  readonly shortestDuration: number;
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
  /** The result of `hasGoneWell` at its end. It is kept so that a parent need not walk the whole tree again. */
  wentWell: boolean;
  /** Whether its parent's end has ended it. Its work may go on, and may still fail. */
  isCutShort: boolean;
  /** Missing while it is not among the live rows. */
  rank: Rank | undefined;
  log: OutputLog | undefined;
  line: LineState;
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
export function pathOf(node: TaskNode, separator = '/'): string {
  let path = node.label;
  for (let above = node.parent; above; above = above.parent) path = `${above.label}${separator}${path}`;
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

/** Whether a task that has just ended may be folded: it and all its steps were done or skipped, and no step keeps output. */
export function hasGoneWell({ state, children }: TaskNode): boolean {
  const isQuiet = ({ wentWell, log }: TaskNode): boolean => wentWell && !(log?.keep === 'always' && log.holdsText);
  return (state === 'done' || state === 'skipped') && children.every(isQuiet);
}

/** Whether `node` or a task above it has this very error already, as when all steps wait for one promise. */
export function isShownAbove(node: TaskNode, error: unknown): boolean {
  for (let task: TaskNode | undefined = node; task; task = task.parent)
    if (task.error === error && error !== undefined) return true;
  return false;
}

/** The errors that `error` stands for: those of an AggregateError that says nothing itself, as p-map's, or else itself. */
export function errorsOf(error: unknown): unknown[] {
  return error instanceof AggregateError && error.message === '' && error.errors.length > 0 ? error.errors : [error];
}
