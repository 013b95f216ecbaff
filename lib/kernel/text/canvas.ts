import type { ColorLevel } from '../sgr/level';
import { INSPECTIONS, type Inspection } from './inspection';

/** The stream that a text is drawn for. */
export interface Destination {
  readonly stream: object;
  /** Gives the columns that the writer takes off each line. */
  readonly indent?: (() => number) | undefined;
}

/** What the kernel knows of a stream. The full package knows more. */
export interface BasicTarget {
  readonly level: ColorLevel;
  /** Whether links are written. */
  readonly links: boolean;
  /** For a value of the full package, which finds out the rest from it. */
  readonly destination?: Destination;
}

/**
 * All that one drawing needs: the target, how data is cleaned, and how objects are inspected. Other installed
 * copies get it too, so its fields keep their meaning.
 */
export interface Canvas<Target extends BasicTarget = BasicTarget> {
  readonly level: ColorLevel;
  readonly target: Target;
  /** Applied to all text before it is styled. `isWrapped` tells that the program put this very text in `ansi()`. */
  readonly clean: ((text: string, isWrapped?: boolean) => string) | undefined;
  readonly inspection: Inspection;
  /** Whether `%j` cuts a value that is very large, as it also does wherever text is cleaned. */
  readonly boundsJson?: boolean;
}

/** The canvas for a target. */
export function canvasOf<Target extends BasicTarget>(
  target: Target,
  clean?: Canvas['clean'],
  inspection = INSPECTIONS[target.level],
): Canvas<Target> {
  return { level: target.level, target, clean, inspection };
}

/** `text` as the canvas lets data appear. */
export function cleanFor({ clean }: Canvas, text: string, isWrapped?: boolean): string {
  return clean ? clean(text, isWrapped) : text;
}
