import type { ColorLevel } from '../../kernel/sgr/level';
import { knownLevel } from '../../kernel/target/levels';
import { bareTarget, type DrawingTarget, StreamTarget } from '../target/target';
import { INSPECTIONS, type Inspection } from './inspection';

/**
 * All that one drawing needs: the target, how data is cleaned, and how objects are inspected. Other installed
 * copies get it too, so its fields keep their meaning.
 */
export interface Canvas {
  readonly level: ColorLevel;
  readonly target: DrawingTarget;
  /** Applied to all text before it is styled. `isWrapped` tells that the program put this very text in `ansi()`. */
  readonly clean: ((text: string, isWrapped?: boolean) => string) | undefined;
  readonly inspection: Inspection;
  /** Whether `%j` cuts a value that is very large, as it also does wherever text is cleaned. */
  readonly boundsJson?: boolean;
}

/** The canvas for a target. */
export function canvasOf(
  target: DrawingTarget,
  clean?: Canvas['clean'],
  inspection = INSPECTIONS[target.level],
): Canvas {
  return { level: target.level, target, clean, inspection };
}

/** The canvas for one write to a stream. */
export function canvasFor(stream: object, clean?: Canvas['clean']): Canvas {
  return canvasOf(new StreamTarget(stream, knownLevel(stream)), clean);
}

/** The canvas of each level, for where no stream is known. */
export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => canvasOf(bareTarget(level)));

/** Whether the reader is sure to see styles, so that no plain mark has to stand for them. */
export const showsColor = ({ level, target }: Canvas): boolean => level > 0 && !target.mayLoseColor;

/** `text` as the canvas lets data appear. */
export function cleanFor({ clean }: Canvas, text: string, isWrapped?: boolean): string {
  return clean ? clean(text, isWrapped) : text;
}
