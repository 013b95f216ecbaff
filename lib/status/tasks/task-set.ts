import type { Writable } from 'node:stream';
import { afterHandlers } from '../../core/output/raised-again';
import { Display } from '../display';
import { type Activity, heartbeatLine } from '../heartbeat';
import { type ChildEnv, environmentFor } from '../output/child-env';
import type { OutputSettings } from '../output/options';
import { Prefixes } from '../output/prefixes';
import { createOutput } from '../output/stream';
import { createNode } from './create-node';
import { Forest } from './forest';
import { GUTTER_WIDTH, indentOf, labelWithParents, loneLines, noteLines, startLine, treeLines } from './lasting-lines';
import { depthOf, errorsOf, hasGoneWell, isOpen, isShownAbove, type TaskNode, walk } from './node';
import { readTaskSettings, type TaskSettings, type TasksOptions } from './options';
import { liveRows, progressOf } from './rows';
import type { Started } from './starter';
import type { TaskOptions, TaskState } from './task-types';
import { Unwritten } from './unwritten';

/** The life of the tasks of one set: their starts, their endings and the end of the process. */
export class TaskSet {
  readonly display: Display;
  private readonly forest = new Forest();
  readonly settings: TaskSettings;
  private readonly prefixes: Prefixes;
  private readonly unwritten: Unwritten;

  constructor(options: TasksOptions) {
    const { forest } = this;
    this.settings = readTaskSettings(options);
    this.prefixes = new Prefixes(this.settings.prefixWidth);
    this.display = new Display(options, {
      kind: 'tasks',
      count: () => forest.count,
      size: () => forest.size,
      rows: (limit, columns) => {
        const { shown, others } = forest.select(limit);
        this.unwritten.noteFrame(shown, shown.length === forest.size);
        const rows = liveRows(shown, columns, this.display.look(), this.display.clock.now());
        return others > 0 ? [...rows, this.display.countRow(others)] : rows;
      },
      oldest: () => forest.oldest,
      heartbeatLine: (elapsed) => heartbeatLine([...forest.leaves()].map(this.activityOf), elapsed),
      afterFrame: this.watchSignals,
    });
    this.unwritten = new Unwritten(this.display, this.writeAtSignal);
  }

  add(parent: TaskNode | undefined, label: unknown, options: TaskOptions = {}): Started {
    const node = createNode(this, parent, label, options);
    const pending = options.pending ?? options.hidden;
    if (parent && !isOpen(parent)) {
      // It is in no tree, so only its failure can be printed.
      Object.assign(node, { state: pending ? 'skipped' : 'stopped', endTime: node.startTime });
      Object.assign(node, { isCutShort: true, line: 'written' });
      return this.started(node);
    }
    parent?.children.push(node);
    if (parent || pending) this.watchExit();
    this.forest.note(node);
    if (!pending) this.start(node);
    else if (node.rank !== 'hidden') this.display.show();
    return this.started(node);
  }

  started(node: TaskNode): Started {
    return {
      task: node.task,
      fail: (error) => node.line === 'removed' || node.task.fail(error),
      stop: () => this.end(node, 'stopped', () => ''),
      complete: () => this.end(node, node.holdsFailure ? 'warned' : 'done', () => ''),
    };
  }

  private readonly activityOf = (node: TaskNode): Activity => ({
    label: labelWithParents(node, this.display.look()),
    progress: progressOf(node),
  });

  /** Whether each start and end is a line of its own. */
  private get isVerbose(): boolean {
    return this.settings.isVerbose && !this.display.isLive;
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
    const { display } = this;
    let lines = '';
    for (let node: TaskNode | undefined = step; node?.state === 'pending'; node = node.parent) {
      const started = Object.assign(node, { state: 'running', startTime: display.clock.now() });
      if (started.line === 'hidden') this.forest.reveal(started);
      else this.forest.note(started);
      const waitsForSteps = (): boolean => started.children.some(({ state }) => state === 'running');
      display.announcer?.noteStart(started, () => (waitsForSteps() ? undefined : this.activityOf(started)));
      if (this.isVerbose) lines = startLine(started, display.look()) + lines;
    }
    if (lines !== '') display.print(lines);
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
    if (node.line === 'removed') this.endRemoved(node, state, note());
    if (!isOpen(node)) return;
    node.note = note();
    // A step that fails or is done has run, and so has all above it.
    if (state !== 'skipped' && state !== 'stopped') this.markStarted(node);
    const { display, forest, isVerbose } = this;
    const ended = node.children.length === 0 ? [{ node }] : [...walk(node, isOpen)].reverse();
    let lines = '';
    for (const { node: step } of ended) {
      if (!isOpen(step)) continue;
      step.log?.flush();
      step.endTime = display.clock.now();
      step.isCutShort = step !== node;
      if (step.state === 'pending') step.startTime = step.endTime;
      step.state = step.state === 'pending' ? 'skipped' : step === node ? state : 'stopped';
      step.wentWell = hasGoneWell(step);
      if (isVerbose && step.parent && step.rank !== 'hidden') lines += loneLines(step, display.look(), isExiting);
      forest.noteEnd(step);
      this.unwritten.note(step);
      display.announcer?.noteEnd(step);
    }
    this.showChange(node, node.parent ? lines : lines + this.linesOf(node, isExiting));
  }

  /** A removed task has no line, but a text that ends it is a result that must not be lost. */
  private endRemoved(node: TaskNode, state: TaskState, note: string): void {
    if (note === '') return;
    Object.assign(node, { state, note });
    this.display.print(noteLines(node, this.display.look()));
  }

  /** Draws the rows after `node` has ended or left, with `lines` above them. */
  private showChange(node: TaskNode, lines: string): void {
    if (this.forest.roots.size === 0) this.rest();
    if (!node.parent) this.display.finish(lines);
    else if (lines === '') this.display.refresh();
    else this.display.print(lines);
    this.watchSignals();
  }

  /** Ends a task as failed. An error that one of its steps has shown is not repeated. */
  fail(node: TaskNode, error: unknown, note: () => string): void {
    if (node.isCutShort) this.failLate(node, error, note);
    this.end(node, 'failed', () => {
      node.error = error;
      const shown = new Set(node.children.filter(({ state }) => state === 'failed').map((step) => step.error));
      return shown.has(error) || errorsOf(error).every((each) => shown.has(each)) ? '' : note();
    });
  }

  /** Shows the failure of work that went on after its parent had ended, as under `Promise.all`. */
  private failLate(node: TaskNode, error: unknown, note: () => string): void {
    node.isCutShort = false;
    if (isShownAbove(node, error)) return;
    Object.assign(node, { state: 'failed', note: note(), endTime: this.display.clock.now(), error });
    // The error now passes through the work of the steps above, which need not show it again.
    for (let above = node.parent; above?.isCutShort; above = above.parent) above.error = error;
    node.log?.flush();
    for (let task: TaskNode | undefined = node; task; task = task.parent) if (task.line === 'hidden') task.line = 'due';
    if (node.rank) this.forest.noteFailures(node);
    if (node.line === 'written') this.display.print(loneLines(node, this.display.look(), false));
    else this.display.refresh();
    this.unwritten.note(node);
    this.watchSignals();
  }

  /** Takes a task and its steps out of their tree, and ends them with no line. */
  remove(node: TaskNode): void {
    const { parent } = node;
    if (!node.rank) return;
    this.forest.remove(node);
    parent?.children.splice(parent.children.indexOf(node), 1);
    this.forest.noteFailures(parent);
    for (const { node: step } of walk(node)) {
      step.endTime ??= this.display.clock.now();
      step.line = isOpen(step) ? 'removed' : 'written';
      if (isOpen(step)) step.state = step.state === 'pending' ? 'skipped' : 'stopped';
      step.isCutShort = false;
      this.unwritten.note(step);
      this.display.announcer?.noteEnd(step);
    }
    this.showChange(node, '');
  }

  /** The lasting lines of a tree, which from now on count as written. */
  private linesOf(root: TaskNode, isEnding: boolean): string {
    const lines = treeLines(root, this.display, isEnding);
    for (const { node } of walk(root)) this.unwritten.note(node);
    return lines;
  }

  private readonly watchSignals = (): void => this.unwritten.update(this.forest.roots.size > 0);

  /** If the program handles the signal, its tasks go on, and are printed when they or the process end. */
  private readonly writeAtSignal = (isFatal: boolean): void => {
    if (!isFatal) afterHandlers(this.watchSignals);
    else for (const root of this.forest.roots) this.end(root, 'stopped', () => '', true);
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
