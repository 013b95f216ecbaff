import { knownLevel } from '../../kernel/target/levels';
import { canvasOf as basicCanvasOf, type Canvas as CanvasOf } from '../../kernel/text/canvas';
import type { Inspection } from '../../kernel/text/inspection';
import type { Compose as ComposeOn } from '../../kernel/text/span';
import { bareTarget, type DrawingTarget, StreamTarget } from '../target/target';

/** A canvas with all that is known of its target. */
export type Canvas = CanvasOf<DrawingTarget>;

/** Makes finished text on such a canvas. */
export type Compose = ComposeOn<DrawingTarget>;

/** The canvas for a target. */
export const canvasOf: (target: DrawingTarget, clean?: Canvas['clean'], inspection?: Inspection) => Canvas =
  basicCanvasOf;

/** The canvas for one write to a stream. */
export function canvasFor(stream: object, clean?: Canvas['clean']): Canvas {
  return canvasOf(new StreamTarget(stream, knownLevel(stream)), clean);
}

/** The canvas of each level, for where no stream is known. */
export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => canvasOf(bareTarget(level)));

/** Whether the reader is sure to see styles, so that no plain mark has to stand for them. */
export const showsColor = ({ level, target }: Canvas): boolean => level > 0 && !target.mayLoseColor;
