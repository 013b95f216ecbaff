import type { Clock } from '../core/host/clock';
import type { Emulation } from '../core/target/emulation';
import { ISOLATED, type Surroundings } from '../core/target/surroundings';
import type { ColorLevel } from '../kernel/sgr/level';
import { decide } from '../kernel/target/decision';
import type { Request } from '../kernel/target/flags';
import type { Undo } from './replace';

/** What a test has said that a stream can show. */
export type Abilities = Omit<Emulation, 'clock' | 'surroundings'>;

/** The target of a test stream: its abilities, and during a run what the program's flags and variables make of them. */
export interface EmulatedTarget extends Emulation {
  surroundings: Surroundings;
  /** The program has exited, so nothing that its code still writes may show. */
  isClosed: boolean;
  /** The stated level stands for what `TERM` says on a real terminal, so a depth that is asked for outranks it. */
  levelFor(request: Request): ColorLevel;
  /** Puts the stream in the surroundings of a run. It keeps its own clock. */
  enter(surroundings: Omit<Surroundings, 'clock'>): Undo;
}

export function emulatedTarget(abilities: Abilities, clock: Clock): EmulatedTarget {
  const { level: stated, links, unicode, live, background } = abilities;
  return {
    unicode,
    live,
    background,
    clock,
    surroundings: { ...ISOLATED, clock, events: {} },
    isClosed: false,
    get level() {
      return this.levelFor(this.surroundings.request());
    },
    get links() {
      return links && (this.level > 0 || stated === 0);
    },
    levelFor(request) {
      const { level } = decide(request, stated > 0, this.surroundings);
      const isAskedFor = request.depth !== undefined || /^[123]$/.test(this.surroundings.env.FORCE_COLOR ?? '');
      return level === 0 || isAskedFor ? level : stated || level;
    },
    enter(surroundings) {
      const before = this.surroundings;
      this.surroundings = { ...surroundings, clock };
      return () => Object.assign(this, { surroundings: before, isClosed: false });
    },
  };
}
