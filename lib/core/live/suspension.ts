/**
 * Notices that the process was stopped and continued, as by Ctrl-Z and `fg`. The shell has then
 * written below the rows, so they must be forgotten and not erased.
 *
 * SIGCONT alone comes too late: the timers that fell due run first, and synchronous work never hears it.
 */

import { isBunOrDeno } from '../../kernel/host/process';
import { fromProc } from '../host/job';

/** No job is stopped and continued within this time, so a burst of writes asks the system once. */
const SHORTEST_STOP_MS = 10;
/** A thread wakes to stop and wakes to go on. The second may be counted only after we have looked. */
const WAKES_IN_A_STOP = 2;
const TICK_MS = 250;
/** An event loop that has slept for this long, through a tick that was due, was not running at all. */
const LONGEST_SLEEP_MS = 3 * TICK_MS;

/** The mask of a thread that blocks every signal, as the one does that waits for a debugger. */
const BLOCKS_ALL_SIGNALS = /^SigBlk:\s*fffffff/m;

const statusOf = (thread: string): string =>
  fromProc((files) => files.readFileSync(`/proc/self/task/${thread}/status`, 'latin1')) ?? '';

const wakesOf = (thread: string): number =>
  Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(statusOf(thread))?.[1]) || Infinity;

/**
 * Gives a reader of how often the idlest thread has woken. A stop wakes every thread, and nothing else wakes the one
 * that waits for a debugger. Without that thread, as under `node --test`, a wake proves nothing, so there is no reader.
 */
function wakeCounter(): (() => number) | undefined {
  const threads = fromProc((files) => files.readdirSync('/proc/self/task')) ?? [];
  const counted = threads.filter((thread) => wakesOf(thread) < Infinity);
  const hasIdleThread = counted.some((thread) => BLOCKS_ALL_SIGNALS.test(statusOf(thread)));
  return hasIdleThread ? () => Math.min(...counted.map(wakesOf)) : undefined;
}

const idleTime = (): number => performance.nodeTiming?.idleTime;

/** Watches for stops from its making until `end`. */
export class SuspensionWatch {
  private readonly countWakes = isBunOrDeno() ? undefined : wakeCounter();
  private wakes = this.countWakes?.() ?? 0;
  private idleAtCheck = idleTime();
  private checkedAt = performance.now();
  /** A stop has been reported whose SIGCONT is still to come. */
  private awaitsSignal = false;
  private readonly ticks: ReturnType<typeof setInterval> | undefined;
  private readonly onStop: () => void;
  private readonly onContinue: () => void;

  /** `onStop` is called once for each stop, at the first `check` after it, and `onContinue` at its SIGCONT. */
  constructor(onStop: () => void, onContinue: () => void) {
    this.onStop = onStop;
    this.onContinue = onContinue;
    this.ticks = this.countWakes ? undefined : setInterval(() => this.check(), TICK_MS).unref();
    process.on('SIGCONT', this.hearSignal);
  }

  /** Tells whether there has been a stop since the last check. Call it just before anything is erased. */
  check(): boolean {
    if (performance.now() - this.checkedAt < SHORTEST_STOP_MS || !this.findsStop()) return false;
    this.awaitsSignal = true;
    this.onStop();
    return true;
  }

  end(): void {
    clearInterval(this.ticks);
    process.off('SIGCONT', this.hearSignal);
  }

  private findsStop(): boolean {
    const { wakes, idleAtCheck } = this;
    this.checkedAt = performance.now();
    this.idleAtCheck = idleTime();
    if (!this.countWakes) return this.idleAtCheck - idleAtCheck > LONGEST_SLEEP_MS;
    const counted = this.countWakes();
    if (counted > wakes) this.wakes = Math.max(counted, wakes + WAKES_IN_A_STOP);
    return counted > wakes;
  }

  private readonly hearSignal = (): void => {
    if (this.findsStop() || !this.awaitsSignal) this.onStop();
    this.awaitsSignal = false;
    this.onContinue();
  };
}
