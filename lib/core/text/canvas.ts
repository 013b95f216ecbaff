import type { Level } from '../sgr/level';
import { knownLevel } from '../stream/levels';
import { bareTarget, StreamTarget, type Target } from '../stream/target';
import { INSPECTIONS, type Inspection } from './inspection';

/**
 * All that one drawing needs: the target, how data is cleaned, and how objects are inspected. Other installed
 * copies get it too, so its fields keep their meaning.
 */
export interface Canvas {
  readonly level: Level;
  readonly target: Target;
  /** Applied to all text before it is styled. */
  readonly clean: ((text: string) => string) | undefined;
  readonly inspection: Inspection;
}

/** The canvas for a target. */
export function canvasOf(target: Target, clean?: Canvas['clean'], inspection = INSPECTIONS[target.level]): Canvas {
  return { level: target.level, target, clean, inspection };
}

/** The canvas for one write to a stream. */
export function canvasFor(stream: object, clean?: Canvas['clean']): Canvas {
  return canvasOf(new StreamTarget(stream, knownLevel(stream)), clean);
}

/** The canvas of each level, for where no stream is known. */
export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => canvasOf(bareTarget(level)));

/** `text` as the canvas lets data appear. */
export function cleanFor({ clean }: Canvas, text: string): string {
  return clean ? clean(text) : text;
}
