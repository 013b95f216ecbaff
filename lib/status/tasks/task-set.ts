import type { Writable } from 'node:stream';
import { checkChoice, checkKeys } from '../../core/base/errors';
import { warnOfTypos } from '../../core/base/typos';
import { Display } from '../display';
import { checkAmount, readTotal } from '../figures';
import type { GlyphOptions } from '../glyphs';
import type { Activity } from '../heartbeat';
import { heartbeatLine } from '../heartbeat';
import { STATUS_OPTIONS, type StatusOptions } from '../options';
import type { ChildEnv } from '../output/child-env';
import { environmentFor } from '../output/child-env';
import type { OutputSettings } from '../output/options';
import { checkPrefixWidth } from '../output/options';
import { Prefixes } from '../output/prefixes';
import { createOutput } from '../output/stream';
import { Forest } from './forest';
import { handleOf } from './handle';
import { GUTTER_WIDTH, indentOf, treeLines } from './lasting-lines';
import { depthOf, isOpen, pathOf, type TaskNode, walk } from './node';
import { liveRows, progressOf } from './rows';
import type { Start } from './starter';
import type { TaskOptions, TaskState } from './task-types';
import { Unwritten } from './unwritten';

/** The options of `createTasks`. */
export interface TasksOptions extends StatusOptions, GlyphOptions {
  /** Prints only the top line of a task whose steps all went well. */
  collapse?: boolean;
  /** The width of the label before output with `prefix: true`. The default is that of the longest label so far. */
  prefixWidth?: number;
}

const OPTIONS = [...STATUS_OPTIONS, 'marks', 'spinner', 'bar', 'collapse', 'prefixWidth'];

const activityOf = (node: TaskNode): Activity => ({ label: pathOf(node), progress: progressOf(node) });

/** The life of the tasks of one set: their starts, their endings and the end of the process. */
export class TaskSet {
  readonly display: Display;
  private readonly forest = new Forest();
  private readonly collapses: boolean;
  private readonly prefixes: Prefixes;
  private readonly unwritten: Unwritten;

  constructor(options: TasksOptions) {
    const { forest } = this;
    this.prefixes = new Prefixes(checkPrefixWidth(warnOfTypos('createTasks', options, OPTIONS).prefixWidth));
    this.collapses = checkChoice('collapse', options.collapse ?? false, [true, false]);
    this.display = new Display(options, {
      kind: 'tasks',
      count: () => forest.count,
      rows: (limit, columns) => {
        const shown = forest.select(limit);
        this.unwritten.noteFrame(shown, forest.isWhole(shown));
        return liveRows(shown, columns, this.display.look(), this.display.clock.now());
      },
      oldest: () => forest.oldest,
      heartbeatLine: (elapsed) => heartbeatLine([...forest.leaves()].map(activityOf), elapsed),
      afterFrame: this.watchSignals,
    });
    this.unwritten = new Unwritten(this.display, this.writeAtSignal);
  }

  add(parent: TaskNode | undefined, label: unknown, options: TaskOptions = {}): ReturnType<Start> {
    const {
      total,
      unit,
      start = 0,
      pending = false,
      collapse = !parent && this.collapses,
    } = checkKeys('a task', options, ['total', 'unit', 'start', 'collapse', 'pending']);
    checkChoice('pending', pending, [true, false]);
    const node: TaskNode = {
      parent,
      children: [],
      task: handleOf(() => node, this),
      clock: this.display.clock,
      isBytes: checkChoice('unit', unit, ['bytes', undefined]) === 'bytes',
      collapses: checkChoice('collapse', collapse, [true, false]),
      startTime: this.display.clock.now(),
      startAmount: checkAmount('start', start),
      givenDuration: undefined,
      state: 'pending',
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
    const added = { task: node.task, stop: () => this.end(node, 'stopped', () => '') };
    if (parent && !isOpen(parent)) {
      Object.assign(node, { state: pending ? 'skipped' : 'stopped', endTime: node.startTime });
      return added;
    }
    parent?.children.push(node);
    if (parent || pending) this.watchExit();
    this.forest.noteAdded(node);
    if (pending) this.display.show();
    else this.start(node);
    return added;
  }

  /** Starts a pending task, and the pending tasks above it. */
  start(node: TaskNode): void {
    const { display } = this;
    if (node.state !== 'pending') return;
    this.markStarted(node);
    display.setSpinning(true);
    display.show();
    this.watchSignals();
  }

  private markStarted(step: TaskNode): void {
    for (let node: TaskNode | undefined = step; node?.state === 'pending'; node = node.parent) {
      const started = Object.assign(node, { state: 'running', startTime: this.display.clock.now() });
      this.forest.noteStart();
      const waitsForSteps = (): boolean => started.children.some(({ state }) => state === 'running');
      this.display.announcer?.noteStart(started, () => (waitsForSteps() ? undefined : activityOf(started)));
    }
  }

  openOutput(node: TaskNode, settings: OutputSettings): Writable {
    this.start(node);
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

  environmentOf(node: TaskNode, { prefix, prefixWidth }: OutputSettings): ChildEnv {
    const { display, prefixes } = this;
    if (prefix) prefixes.reserve(node);
    return environmentFor(display.stream, (columns) =>
      prefix
        ? prefixes.gutterWidth(columns, prefixWidth)
        : indentOf(depthOf(node), display.look().glyphs, columns) + GUTTER_WIDTH,
    );
  }

  /** Ends a task. Its running steps are stopped, and its pending ones skipped. A top task then lasts, with its whole tree. */
  end(node: TaskNode, state: TaskState, note: () => string, isExiting = false): void {
    if (!isOpen(node)) return;
    node.note = note();
    // A step that fails or is done has run, and so has all above it.
    if (state !== 'skipped' && state !== 'stopped') this.markStarted(node);
    const ended = node.children.length === 0 ? [{ node }] : [...walk(node, isOpen)].reverse();
    for (const { node: step } of ended) {
      if (!isOpen(step)) continue;
      step.log?.flush();
      step.endTime = this.display.clock.now();
      if (step.state === 'pending') {
        this.forest.noteStart();
        [step.state, step.startTime] = ['skipped', step.endTime];
      } else {
        step.state = step === node ? state : 'stopped';
      }
      this.forest.noteEnd(step);
      this.unwritten.note(step);
      this.display.announcer?.noteEnd(step);
    }
    if (this.forest.roots.size === 0) this.rest();
    if (node.parent) this.display.refresh();
    else this.display.finish(this.linesOf(node, isExiting));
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
    this.display.ending.earlyAtExit.add(this.writeUnfinished);
  }

  /** Writes each unfinished tree that has steps or output. A lone running task leaves only its live row. */
  private readonly writeUnfinished = (): void => {
    for (const root of this.forest.roots)
      if (root.log || root.children.length > 0 || root.state === 'pending') this.end(root, 'stopped', () => '', true);
  };

  private rest(): void {
    this.display.setSpinning(false);
    this.display.ending.earlyAtExit.delete(this.writeUnfinished);
  }
}
