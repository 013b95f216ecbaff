import type { TextHolder } from '../../core/output/signals';
import type { Display } from '../display';
import type { Shown } from './forest';
import type { TaskNode } from './node';
import { isOpen } from './node';

/**
 * Tracks the text that unfinished tasks have not printed yet, which a signal would lose. It listens for signals only
 * while some of that text is not on the screen, because a listener makes Ctrl-C wait for synchronous work.
 */
export class Unwritten {
  private readonly display: Display;
  private readonly holder: TextHolder;
  /** The steps that have ended, and the running tasks that keep output. */
  private readonly steps = new Set<TaskNode>();
  private readonly outputs = new Set<TaskNode>();
  /** Whether the last frame showed every one of those steps and all of that output, so that a signal would lose nothing. */
  private wasShown = false;

  constructor(display: Display, flush: TextHolder['flush']) {
    this.display = display;
    this.holder = { flush };
  }

  /** Notes a task that has written, ended or been written. */
  note(node: TaskNode): void {
    const { state, log, line } = node;
    const isDue = line === 'due';
    const mayLast = isOpen(node) || state === 'failed' || log?.keep === 'always';
    this.steps[!isOpen(node) && isDue ? 'add' : 'delete'](node);
    this.outputs[log?.holdsText && mayLast && isDue ? 'add' : 'delete'](node);
    this.wasShown = false;
  }

  /** Notes the tasks of the frame that is being made. A frame has only the first line of a note. */
  noteFrame(shown: readonly Shown[], hasEveryStep: boolean): void {
    const showsAll = ({ node, output }: Shown): boolean =>
      !node.note.includes('\n') && (!this.outputs.has(node) || node.log?.isAllIn(output.length) === true);
    this.wasShown = hasEveryStep && shown.every(showsAll);
  }

  /** Listens for signals or stops, by what is held now. */
  update(isRunning: boolean): void {
    const { display, holder } = this;
    const isOnScreen = this.wasShown && display.outlivesProcess;
    if (isRunning) display.ending.signals.add(holder, this.steps.size + this.outputs.size > 0 && !isOnScreen);
    else display.ending.signals.delete(holder);
  }
}
