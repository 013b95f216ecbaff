/** The program's handle on a task. */

import { checkFunction, checkKeys } from '../../kernel/base/errors';
import { strip } from '../../kernel/escapes/strip';
import { isStyled } from '../../kernel/text/mark';
import type { Display } from '../display';
import { checkAmount, readTotal } from '../figures';
import { followChild } from '../output/follow';
import { type OutputSettings, readOutputOptions } from '../output/options';
import { elapsedOf, errorsOf, isOpen, type TaskNode } from './node';
import type { TaskSettings } from './options';
import { runAs, type Started, starterOf } from './starter';
import type { Task, TaskOptions, TaskState } from './task-types';

/** What a handle needs of its set of tasks. */
export interface TaskOwner {
  readonly display: Display;
  readonly settings: TaskSettings;
  add(parent: TaskNode, label: unknown, options?: TaskOptions): Started;
  started(node: TaskNode): Started;
  fail(node: TaskNode, error: unknown, note: () => string): void;
  remove(node: TaskNode): void;
  start(node: TaskNode): void;
  end(node: TaskNode, state: TaskState, note: () => string): void;
  openOutput(node: TaskNode, settings: OutputSettings): ReturnType<Task['output']>;
  environmentOf(node: TaskNode, settings: OutputSettings): ReturnType<Task['childEnv']>;
}

/** What can be read of a task. */
class Fields {
  readonly #node: () => TaskNode;

  constructor(node: () => TaskNode) {
    this.#node = node;
  }

  get label(): string {
    return strip(this.#node().label);
  }

  get state(): TaskState {
    return this.#node().state;
  }

  get duration(): number {
    return elapsedOf(this.#node());
  }

  get children(): Task[] {
    return this.#node().children.map(({ task }) => task);
  }
}

function messageOf(error: unknown): unknown {
  const errors = errorsOf(error);
  if (errors[0] !== error) return errors.map(messageOf).join('\n');
  return (error as Error | undefined)?.message || (error instanceof Error ? error.name : (error ?? ''));
}

/** The handle on the task that `nodeOf` gives. Its methods are its own properties, so each also works by itself. */
export function handleOf(nodeOf: () => TaskNode, owner: TaskOwner): Task {
  const { display } = owner;
  const ending =
    (state: TaskState) =>
    (...args: unknown[]) =>
      owner.end(nodeOf(), state, () => display.oneLineOf(args));
  const methods: Omit<Task, keyof Fields | 'add' | 'run' | 'track'> = {
    start: ((work?: (task: Task) => unknown) =>
      work === undefined
        ? owner.start(nodeOf())
        : runAs(owner.started(nodeOf()), checkFunction('work', work))) as Task['start'],
    advance(amount = 1) {
      const node = nodeOf();
      if (!isOpen(node)) return;
      node.amount += checkAmount('amount', amount);
      display.refresh();
    },
    update(...args) {
      if (!isOpen(nodeOf()) || !display.mayDraw) return;
      nodeOf().detail = display.oneLineOf(args);
      display.refresh();
    },
    set(changes) {
      const { label, total, count, duration } = checkKeys('set', changes, ['label', 'total', 'count', 'duration']);
      const node = nodeOf();
      if (!isOpen(node)) return;
      if (total !== undefined) node.total = readTotal(total);
      if (count !== undefined) node.amount = checkAmount('count', count);
      if (duration !== undefined) node.givenDuration = checkAmount('duration', duration);
      if (label !== undefined) node.label = display.oneLineOf([label]);
      display.refresh();
    },
    done: ending('done'),
    skip: ending('skipped'),
    warn: ending('warned'),
    info: ending('info'),
    fail(error?: unknown, ...args: unknown[]) {
      // As a callback of `forEach`, it is also given an index and the array.
      const isItem = Array.isArray(args[1]) && args[1][args[0] as number] === error;
      const isFormat = (typeof error === 'string' || isStyled(error)) && !isItem;
      owner.fail(nodeOf(), error, () => display.textOf(isFormat ? [error, ...args] : [messageOf(error)]).trimEnd());
    },
    remove: () => owner.remove(nodeOf()),
    output: (options) => owner.openOutput(nodeOf(), readOutputOptions(options)),
    childEnv: (options) => owner.environmentOf(nodeOf(), readOutputOptions(options)),
    async follow(child, options) {
      await followChild(child, readOutputOptions(options), (settings) => owner.openOutput(nodeOf(), settings));
    },
  };
  return Object.assign(
    new Fields(nodeOf),
    methods,
    starterOf((label, options) => owner.add(nodeOf(), label, options)),
  );
}
