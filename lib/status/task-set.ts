import { checkChoice, checkKeys } from '../core/base/errors';
import { strip } from '../core/escapes/strip';
import { Display, type StatusOptions } from './display';
import { checkAmount, readTotal } from './figures';
import { followChild } from './follow';
import { Forest } from './forest';
import type { GlyphOptions } from './glyphs';
import { heartbeatLine } from './heartbeat';
import { treeLines } from './lasting-lines';
import { elapsedOf, pathOf, type TaskNode, walk } from './task-node';
import { createOutput, readOutputOptions } from './task-output';
import { liveRows, progressOf, SPINNER_STEP_MS } from './task-rows';
import { type Start, starterOf } from './task-starter';
import type { OutputOptions, Task, TaskOptions, TaskState } from './task-types';
import { LONGEST_TIMEOUT } from './throttle';

/** Where a set of tasks is drawn, and with which characters. */
export interface TasksOptions extends StatusOptions, GlyphOptions {
  /** Leaves only the top line of each tree in which all went well. */
  collapse?: boolean;
}

function messageOf(error: unknown): unknown {
  return (error as Error | undefined)?.message || (error instanceof Error ? error.name : (error ?? ''));
}

/** The program's handle on a task. The methods are its own properties, so each also works by itself. */
class Handle {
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

/** The life of the tasks of one set: their starts, their endings and the end of the process. */
export class TaskSet {
  readonly display: Display;
  private readonly forest = new Forest();
  private readonly collapses: boolean;
  private spinning: ReturnType<typeof setInterval> | undefined;
  private watchesExit = false;

  constructor(options: TasksOptions) {
    const { forest } = this;
    this.collapses = checkChoice('collapse', options.collapse ?? false, [true, false]);
    this.display = new Display(options, {
      isStatus: false,
      count: () => forest.count,
      rows: (limit, columns) => liveRows(forest.select(limit), columns, this.display.look()),
      oldest: () => forest.roots.values().next().value,
      heartbeatLine(elapsed) {
        const activities = [...forest.leaves()].map((node) => ({ label: pathOf(node), progress: progressOf(node) }));
        return heartbeatLine(activities, elapsed);
      },
    });
  }

  start(parent: TaskNode | undefined, label: unknown, options: TaskOptions = {}): ReturnType<Start> {
    const {
      total,
      unit,
      start = 0,
      collapse = !parent && this.collapses,
    } = checkKeys('a task', options, ['total', 'unit', 'start', 'collapse']);
    const node: TaskNode = {
      parent,
      children: [],
      task: this.handleOf(() => node),
      isBytes: checkChoice('unit', unit, ['bytes', undefined]) === 'bytes',
      collapses: checkChoice('collapse', collapse, [true, false]),
      startTime: performance.now(),
      startAmount: checkAmount('start', start),
      state: 'running',
      endTime: undefined,
      label: this.display.oneLineOf([label]),
      detail: '',
      note: '',
      total: readTotal(total),
      amount: start,
      error: undefined,
      holdsFailure: false,
      log: undefined,
      prefixColor: undefined,
    };
    if (parent && parent.state !== 'running') Object.assign(node, { state: 'stopped', endTime: node.startTime });
    else this.show(node);
    return { task: node.task, stop: () => this.end(node, 'stopped', () => '') };
  }

  private show(node: TaskNode): void {
    const { display } = this;
    node.parent?.children.push(node);
    if (node.parent) this.watchExit();
    this.forest.noteStart(node);
    if (display.mayDraw) {
      const interval = Math.min(Math.max(SPINNER_STEP_MS, display.frequency), LONGEST_TIMEOUT);
      this.spinning ??= setInterval(() => display.refresh(), interval).unref();
    }
    display.show();
  }

  private handleOf(nodeOf: () => TaskNode): Task {
    const { display } = this;
    const ending =
      (state: TaskState) =>
      (...args: unknown[]) =>
        this.end(nodeOf(), state, () => display.oneLineOf(args));
    const output = (options: Required<OutputOptions>) => {
      if (nodeOf().state === 'running') this.watchExit();
      return createOutput(nodeOf(), options, display);
    };
    const methods: Omit<Task, keyof Handle | 'add' | 'run' | 'track'> = {
      advance(amount = 1) {
        const node = nodeOf();
        if (node.state !== 'running') return;
        node.amount += checkAmount('amount', amount);
        display.refresh();
      },
      update(...args) {
        if (nodeOf().state !== 'running' || !display.mayDraw) return;
        nodeOf().detail = display.oneLineOf(args);
        display.refresh();
      },
      set(changes) {
        const { label, total } = checkKeys('set', changes, ['label', 'total']);
        const node = nodeOf();
        if (node.state !== 'running') return;
        if (total !== undefined) node.total = readTotal(total);
        if (label !== undefined) node.label = display.oneLineOf([label]);
        display.refresh();
      },
      done: ending('done'),
      skip: ending('skipped'),
      warn: ending('warned'),
      fail: (error) => this.fail(nodeOf(), error),
      output: (options) => output(readOutputOptions(options)),
      async follow(child, options) {
        const checked = readOutputOptions(options);
        await followChild(child, () => output(checked));
      },
    };
    return Object.assign(
      new Handle(nodeOf),
      methods,
      starterOf((label, options) => this.start(nodeOf(), label, options)),
    );
  }

  private fail(node: TaskNode, error: unknown): void {
    this.end(node, 'failed', () => {
      node.error = error;
      const isRepeated = node.children.some((step) => step.state === 'failed' && step.error === error);
      return isRepeated ? '' : this.display.textOf([messageOf(error)]).trimEnd();
    });
  }

  /** Ends a task and stops its running steps. A top task then lasts, with its whole tree. */
  private end(node: TaskNode, state: TaskState, note: () => string, isExiting = false): void {
    if (node.state !== 'running') return;
    node.note = note();
    const ended =
      node.children.length === 0 ? [{ node }] : [...walk(node, (step) => step.state === 'running')].reverse();
    for (const { node: step } of ended) {
      if (step.state !== 'running') continue;
      step.log?.end();
      step.state = step === node ? state : 'stopped';
      step.endTime = performance.now();
      this.forest.noteEnd(step);
    }
    if (node.parent) {
      this.display.refresh();
      return;
    }
    if (this.forest.roots.size === 0) this.rest();
    this.display.finish(treeLines(node, this.display, isExiting), node.log !== undefined || node.children.length > 0);
  }

  private watchExit(): void {
    // Before the region's listener, which leaves the remaining rows on the screen.
    if (!this.watchesExit) process.prependListener('exit', this.writeUnfinished);
    this.watchesExit = true;
  }

  /** Writes each unfinished tree that has steps or output. A lone task leaves only its live row. */
  private readonly writeUnfinished = (): void => {
    for (const root of this.forest.roots)
      if (root.log || root.children.length > 0) this.end(root, 'stopped', () => '', true);
  };

  private rest(): void {
    clearInterval(this.spinning);
    this.spinning = undefined;
    process.off('exit', this.writeUnfinished);
    this.watchesExit = false;
  }
}
