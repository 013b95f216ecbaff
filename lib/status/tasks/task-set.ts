import type { Writable } from 'node:stream';
import { checkChoice, checkKeys } from '../../core/base/errors';
import { warnOfTypos } from '../../core/base/typos';
import { strip } from '../../core/escapes/strip';
import { LONGEST_TIMEOUT } from '../../core/live/throttle';
import { Display, STATUS_OPTIONS, type StatusOptions } from '../display';
import { checkAmount, readTotal } from '../figures';
import type { GlyphOptions } from '../glyphs';
import type { Activity } from '../heartbeat';
import { heartbeatLine } from '../heartbeat';
import type { ChildEnv } from '../output/child-env';
import { environmentFor } from '../output/child-env';
import { followChild } from '../output/follow';
import type { OutputSettings } from '../output/options';
import { checkPrefixWidth, readOutputOptions } from '../output/options';
import { Prefixes } from '../output/prefixes';
import { createOutput } from '../output/stream';
import { Forest } from './forest';
import { GUTTER_WIDTH, indentOf, treeLines } from './lasting-lines';
import { depthOf, elapsedOf, pathOf, type TaskNode, walk } from './node';
import { liveRows, progressOf, SPINNER_STEP_MS } from './rows';
import { type Start, starterOf } from './starter';
import type { Task, TaskOptions, TaskState } from './task-types';
import { Unwritten } from './unwritten';

/** Where a set of tasks is drawn, and with which characters. */
export interface TasksOptions extends StatusOptions, GlyphOptions {
  /** Leaves only the top line of each tree in which all went well. */
  collapse?: boolean;
  /** The columns of the label before output with `prefix: true`. Unless given, those of the longest label so far. */
  prefixWidth?: number;
}

const OPTIONS = [...STATUS_OPTIONS, 'marks', 'spinner', 'bar', 'collapse', 'prefixWidth'];

const activityOf = (node: TaskNode): Activity => ({ label: pathOf(node), progress: progressOf(node) });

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
  private readonly prefixes: Prefixes;
  private readonly unwritten: Unwritten;
  private spinning: ReturnType<typeof setInterval> | undefined;
  private watchesExit = false;

  constructor(options: TasksOptions) {
    const { forest } = this;
    this.prefixes = new Prefixes(checkPrefixWidth(warnOfTypos('createTasks', options, OPTIONS).prefixWidth));
    this.collapses = checkChoice('collapse', options.collapse ?? false, [true, false]);
    this.display = new Display(options, {
      isStatus: false,
      count: () => forest.count,
      rows: (limit, columns) => {
        const shown = forest.select(limit);
        this.unwritten.noteFrame(shown, forest.isWhole(shown));
        return liveRows(shown, columns, this.display.look());
      },
      oldest: () => forest.roots.values().next().value,
      heartbeatLine: (elapsed) => heartbeatLine([...forest.leaves()].map(activityOf), elapsed),
      afterFrame: this.watchSignals,
    });
    this.unwritten = new Unwritten(this.display, this.writeAtSignal);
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
      isWritten: false,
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
    display.noteStart(node, () =>
      node.children.some(({ state }) => state === 'running') ? undefined : activityOf(node),
    );
    display.show();
    this.watchSignals();
  }

  private handleOf(nodeOf: () => TaskNode): Task {
    const { display } = this;
    const ending =
      (state: TaskState) =>
      (...args: unknown[]) =>
        this.end(nodeOf(), state, () => display.oneLineOf(args));
    const output = (settings: OutputSettings) => this.openOutput(nodeOf(), settings);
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
      childEnv: (options) => this.environmentOf(nodeOf(), readOutputOptions(options)),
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

  private openOutput(node: TaskNode, settings: OutputSettings): Writable {
    const { display, prefixes } = this;
    if (node.state === 'running') this.watchExit();
    if (settings.prefix) prefixes.reserve(node);
    return createOutput(node, settings, {
      display,
      printWithPrefix: (lines) => display.print(prefixes.draw(node, lines, settings.prefixWidth, display.look())),
      noteChange: () => {
        this.unwritten.note(node);
        display.refresh();
        this.watchSignals();
      },
    });
  }

  private environmentOf(node: TaskNode, { prefix, prefixWidth }: OutputSettings): ChildEnv {
    const { display, prefixes } = this;
    if (prefix) prefixes.reserve(node);
    return environmentFor(display.stream, (columns) =>
      prefix
        ? prefixes.gutterWidth(columns, prefixWidth)
        : indentOf(depthOf(node), display.look().glyphs, columns) + GUTTER_WIDTH,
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
      step.log?.flush();
      step.state = step === node ? state : 'stopped';
      step.endTime = performance.now();
      this.forest.noteEnd(step);
      this.unwritten.note(step);
      this.display.noteEnd(step);
    }
    if (this.forest.roots.size === 0) this.rest();
    const isBulky = isExiting || node.log !== undefined || node.children.length > 0;
    if (node.parent) this.display.refresh();
    else this.display.finish(this.linesOf(node, isExiting), isBulky);
    this.watchSignals();
  }

  /** The lasting lines of a tree, which from now on count as written. */
  private linesOf(root: TaskNode, isEnding: boolean): string {
    const lines = treeLines(root, this.display, isEnding);
    for (const { node } of walk(root)) this.unwritten.note(node);
    return lines;
  }

  private readonly watchSignals = (): void => this.unwritten.update(this.forest.roots.size > 0);

  /** Where the program handles the signal, its tasks go on. It may yet end without another event, so what they hold is written now. */
  private readonly writeAtSignal = (isFatal: boolean): void => {
    for (const root of this.forest.roots) {
      if (isFatal) this.end(root, 'stopped', () => '', true);
      else if (this.unwritten.isIn(root)) this.display.print(this.linesOf(root, true));
    }
    this.watchSignals();
  };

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
