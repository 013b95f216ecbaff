import type { Clock } from '../core/host/clock';
import { type Activity, Heartbeat, heartbeatLine, type Waits, type Work } from './heartbeat';

const WAITS: Waits = { first: 1000, later: 0 };

/** A screen reader's user sees no spinner, and so is told once of each piece of work that takes a while. */
export class Announcer {
  /** The work that the user has not been told of, oldest first. */
  private readonly unannounced = new Map<Work, () => Activity | undefined>();
  private readonly heartbeat: Heartbeat;

  constructor(clock: Clock, say: (line: string) => void) {
    const oldest = (): Work | undefined => this.unannounced.keys().next().value;
    this.heartbeat = new Heartbeat(clock, WAITS, oldest, (elapsed) => {
      const activities = this.takeDue(clock.now());
      if (activities.length > 0) say(heartbeatLine(activities, elapsed));
    });
  }

  /** `describe` gives nothing for work that only waits for its steps. */
  noteStart(work: Work, describe: () => Activity | undefined): void {
    this.unannounced.set(work, describe);
    this.heartbeat.update();
  }

  noteEnd(work: Work): void {
    this.unannounced.delete(work);
    this.heartbeat.update();
  }

  /** Announces what is due. Synchronous work calls it, since no timer fires there. */
  poll(): void {
    this.heartbeat.poll();
  }

  /** All work that has run for most of the wait, so that tasks which started together share a line. */
  private takeDue(now: number): Activity[] {
    const due = [...this.unannounced].filter(([work]) => now - work.startTime >= 0.9 * WAITS.first);
    for (const [work] of due) this.unannounced.delete(work);
    return due.flatMap(([, describe]) => describe() ?? []);
  }
}
