import type { Level } from '../sgr/level';
import { knownLevel } from '../stream/levels';
import { bareTarget, StreamTarget, type Target } from '../stream/target';
import { INSPECTIONS, type Inspection } from './inspection';

/** What a value is drawn for. A value from another installed copy gets it too, so its fields keep their meaning. */
export interface Canvas {
  readonly level: Level;
  readonly target: Target;
  /** Applied to all text before it is styled. */
  readonly clean: ((text: string) => string) | undefined;
  readonly inspection: Inspection;
}

export function canvasOf(target: Target, clean?: Canvas['clean'], inspection = INSPECTIONS[target.level]): Canvas {
  return { level: target.level, target, clean, inspection };
}

export function canvasFor(stream: object, clean?: Canvas['clean']): Canvas {
  return canvasOf(new StreamTarget(stream, knownLevel(stream)), clean);
}

/** By level, for where no stream is known. */
export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => canvasOf(bareTarget(level)));

export function cleanFor({ clean }: Canvas, text: string): string {
  return clean ? clean(text) : text;
}
