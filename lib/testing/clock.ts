import type { Cancel, Clock } from '../core/host/clock';

interface Timer {
  due: number;
  readonly work: () => void;
  readonly kind: 'once' | 'redraw' | 'repeated';
  readonly delay: number;
}

/** Repeating timers only turn spinners, so a long advance runs them for just this last stretch. */
const LONGEST_ANIMATION_MS = 60_000;

/** A clock that stands still until it is advanced. It uses no timer of the process. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now(): number {
    return this.time;
  }

  after(milliseconds: number, work: () => void): Cancel {
    return this.add('once', milliseconds, work);
  }

  redrawAfter(milliseconds: number, draw: () => void): Cancel {
    return this.add('redraw', milliseconds, draw);
  }

  every(milliseconds: number, work: () => void): Cancel {
    return this.add('repeated', milliseconds, work);
  }

  /** Moves on, and runs each timer at the time when it falls due. */
  advance(milliseconds: number): void {
    const end = this.time + milliseconds;
    for (let timer = this.nextUpTo(end); timer; timer = this.nextUpTo(end)) {
      this.time = timer.due;
      const skipped = Math.max(0, Math.floor((end - LONGEST_ANIMATION_MS - timer.due) / timer.delay));
      if (timer.kind === 'repeated') timer.due += Math.max(1, skipped) * timer.delay;
      else this.timers.delete(timer);
      timer.work();
    }
    this.time = end;
  }

  /** Does the drawings that were put off, with no time passing. One of them may put off another. */
  redraw(): void {
    for (const timer of this.timers) if (timer.kind === 'redraw' && this.timers.delete(timer)) timer.work();
  }

  private add(kind: Timer['kind'], milliseconds: number, work: () => void): Cancel {
    const delay = Math.max(0, milliseconds);
    const timer = { kind, delay, due: this.time + delay, work };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  private nextUpTo(end: number): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.timers) if (timer.due <= end && (!next || timer.due < next.due)) next = timer;
    return next;
  }
}
