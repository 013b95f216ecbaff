/** The plain lines which show that work goes on, where no rows are drawn. */

import { durationOf } from '../core/base/units';
import type { Cancel, Clock } from '../core/host/clock';
import { strip } from '../kernel/escapes/strip';
import { shortLabel } from './label';

/** The milliseconds before the first line, and between later ones. */
export interface Waits {
  readonly first: number;
  readonly later: number;
}

/** CI services end a job that has been silent for ten minutes. */
const DEFAULT_WAITS: Waits = { first: 10_000, later: 30_000 };

/** The waits for the `heartbeat` option. By default there are lines only where somebody may wait for them. */
export function waitsFor(heartbeat: number | undefined, isWatched: boolean): Waits | undefined {
  if (heartbeat === undefined) return isWatched ? DEFAULT_WAITS : undefined;
  return heartbeat > 0 ? { first: heartbeat, later: heartbeat } : undefined;
}

/** Something that runs. */
export interface Work {
  readonly startTime: number;
}

const MOST_NAMED = 4;
const WIDEST_NAME = 32;

/** One piece of running work. */
export interface Activity {
  readonly label: string;
  /** How far it is, such as `40%`; or nothing. */
  readonly progress: string;
}

/** As in `still running after 10.0s: js 40%, css, and 3 more`. */
export function heartbeatLine(activities: readonly Activity[], elapsed: number): string {
  const width = activities.length === 1 ? MOST_NAMED * WIDEST_NAME : WIDEST_NAME;
  const names = activities
    .slice(0, MOST_NAMED)
    .map(({ label, progress }) => `${shortLabel(strip(label), width, { ellipsis: '...' })} ${progress}`.trim());
  if (activities.length > MOST_NAMED) names.push(`and ${activities.length - MOST_NAMED} more`);
  return `still running after ${durationOf(elapsed)}: ${names.join(', ')}\n`;
}

/** Calls `beat` once some work has run for the first wait, and again after each later one. */
export class Heartbeat {
  private readonly clock: Clock;
  private readonly waits: Waits;
  private readonly oldest: () => Work | undefined;
  private readonly beat: (elapsed: number) => void;
  /**
   * The work that the timer was set for. If that ends first, the next oldest work gets the whole first wait from its
   * own start.
   */
  private awaited: object | undefined;
  private dueAt = Infinity;
  private cancelTimer: Cancel | undefined;

  constructor(clock: Clock, waits: Waits, oldest: Heartbeat['oldest'], beat: Heartbeat['beat']) {
    this.clock = clock;
    this.waits = waits;
    this.oldest = oldest;
    this.beat = beat;
  }

  /** Follows a start or an end of work. */
  update(): void {
    const work = this.oldest();
    if (!work) {
      this.cancelTimer?.();
      this.dueAt = Infinity;
    } else if (this.dueAt === Infinity) {
      this.wait(work, work.startTime + this.waits.first - this.clock.now());
    }
  }

  /** Beats if that is due. Synchronous work calls it, since no timer fires there. */
  poll(): void {
    if (this.clock.now() >= this.dueAt) this.fire();
  }

  private fire(): void {
    const work = this.oldest();
    if (!work) {
      this.update();
      return;
    }
    const elapsed = this.clock.now() - work.startTime;
    const isDue = work === this.awaited || elapsed >= this.waits.first;
    this.wait(work, isDue ? this.waits.later : this.waits.first - elapsed);
    if (isDue) this.beat(elapsed);
  }

  private wait(work: object, milliseconds: number): void {
    this.cancelTimer?.();
    this.awaited = work;
    this.dueAt = this.clock.now() + milliseconds;
    this.cancelTimer = this.clock.after(milliseconds, () => this.fire());
  }
}
