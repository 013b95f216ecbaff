import type { Clock } from '../core/host/clock';
import type { ColorLevel } from '../core/sgr/level';
import { decide } from '../core/target/decision';
import type { Emulation } from '../core/target/emulation';
import type { Request } from '../core/target/flags';
import { ISOLATED, type Surroundings } from '../core/target/surroundings';
import type { Background } from '../core/target/target';
import type { Undo } from './replace';

/** What a test has said that a stream can show. */
export type Abilities = Omit<Emulation, 'clock' | 'surroundings'>;

/** The target of a test stream: its abilities, and during a run what the program's flags and variables make of them. */
export class EmulatedTarget implements Emulation {
  readonly unicode: boolean;
  readonly live: boolean;
  readonly background: Background | undefined;
  readonly clock: Clock;
  surroundings: Surroundings;
  /** The program has exited, so nothing that its code still writes may show. */
  isClosed = false;
  private readonly abilities: Abilities;

  constructor(abilities: Abilities, clock: Clock) {
    ({ unicode: this.unicode, live: this.live, background: this.background } = this.abilities = abilities);
    this.clock = clock;
    this.surroundings = { ...ISOLATED, clock, events: {} };
  }

  get level(): ColorLevel {
    return this.levelFor(this.surroundings.request());
  }

  get links(): boolean {
    return this.abilities.links && (this.level > 0 || this.abilities.level === 0);
  }

  /** The stated level stands for what `TERM` says on a real terminal, so a depth that is asked for outranks it. */
  levelFor(request: Request): ColorLevel {
    const { level: stated } = this.abilities;
    const { level } = decide(request, stated > 0, this.surroundings);
    const isAskedFor = request.depth !== undefined || /^[123]$/.test(this.surroundings.env.FORCE_COLOR ?? '');
    return level === 0 || isAskedFor ? level : stated || level;
  }

  /** Puts the stream in the surroundings of a run. It keeps its own clock. */
  enter(surroundings: Omit<Surroundings, 'clock'>): Undo {
    const before = this.surroundings;
    this.surroundings = { ...surroundings, clock: this.clock };
    return () => Object.assign(this, { surroundings: before, isClosed: false });
  }
}
