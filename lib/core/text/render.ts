import { isShortAndPrintable } from '../base/text';
import { adapt } from '../escapes/adapt';
import { showControls } from '../escapes/controls';
import { repaint } from '../escapes/repaint';
import { checkLevel, type Level } from '../sgr/level';
import { NO_PEN, type Pen, reopenPen, withCodes } from '../sgr/pen';
import type { Style } from '../sgr/style';
import { ALONE, convert, type Place, takesText } from './convert';
import { toJson } from './json';
import { DEEPEST_NESTING, type Deferred, isComposite, nestingError, Parts, type Span, spanOf } from './span';

/** What a value is drawn for. */
export interface Canvas {
  readonly level: Level;
  /** Applied to all text before it is styled. */
  readonly clean: ((text: string) => string) | undefined;
}

export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => ({ level, clean: undefined }));

/** A line feed, or anything that could start a sequence. */
const NEEDS_CARE = /[\n\x1b\x90-\x9f]/;

/** Counted here, not passed down, so that it also sees nesting through deferred functions. */
let depth = 0;

/** The string for `value` at `level`. */
export function render(value: unknown, level: Level): string {
  return draw(value, CANVASES[checkLevel(level)]);
}

function draw(value: unknown, canvas: Canvas): string {
  const span = spanOf(value);
  return span ? drawSpan(span, canvas, NO_PEN, ALONE) : drawText(convert(value, ALONE, 0), canvas, NO_PEN);
}

/** Draws `span` where `outer` is in force, and leaves `outer` in force. */
export function drawSpan(span: Span, outerCanvas: Canvas, outer: Pen, place: Place): string {
  const { content, style } = span;
  const canvas = span.isSafe ? safeCanvas(outerCanvas) : outerCanvas;
  const pen = outer.length === 0 ? style.pen : withCodes(outer, style.pen);
  const text =
    typeof content === 'object'
      ? drawObject(content, canvas, pen, place)
      : drawText(convert(content, place, 0), canvas, pen);
  return enclose(text, style, canvas.level, outer);
}

export function safeCanvas({ level }: Canvas): Canvas {
  return { level, clean: showControls };
}

function drawObject(content: unknown, canvas: Canvas, pen: Pen, place: Place): string {
  if (depth >= DEEPEST_NESTING) throw nestingError();
  depth++;
  try {
    if (isComposite(content)) {
      if (takesText(place)) return drawComposite(content, canvas, pen);
      return drawText(convert(drawComposite(content, CANVASES[0], NO_PEN), place, 0), canvas, pen);
    }
    const inner = spanOf(content);
    if (inner) return drawInner(inner, canvas, pen, place);
    return drawText(place === 'j' ? toJson(content) : convert(content, place, 0), canvas, pen);
  } finally {
    depth--;
  }
}

/** The last level holds plain text and so never passes the check in `drawObject`. */
function drawInner(span: Span, canvas: Canvas, pen: Pen, place: Place): string {
  if (depth >= DEEPEST_NESTING) throw nestingError();
  return drawSpan(span, canvas, pen, place);
}

function drawComposite(content: Parts | Deferred, canvas: Canvas, pen: Pen): string {
  if (!(content instanceof Parts)) {
    const { level } = canvas;
    return fit(
      content.compose((value) => draw(value, canvas), level),
      level,
      pen,
      level,
    );
  }
  let text = '';
  for (const item of content.items) {
    const span = spanOf(item);
    text += span ? drawInner(span, canvas, pen, ALONE) : drawText(convert(item, ALONE, 0), canvas, pen);
  }
  return text;
}

function drawText(text: string, canvas: Canvas, pen: Pen): string {
  return fit(cleanFor(canvas, text), canvas.level, pen, canvas.level);
}

export function cleanFor({ clean }: Canvas, text: string): string {
  return clean ? clean(text) : text;
}

/** Finished text in `style`, with its own colours lowered to `ownLevel`. */
export function styleText(text: string, style: Style, level: Level, ownLevel: Level): string {
  return enclose(fit(text, level, style.pen, ownLevel), style, level, NO_PEN);
}

/** Fits text that may have codes and line breaks of its own inside `pen`. */
function fit(text: string, level: Level, pen: Pen, ownLevel: Level): string {
  if (isShortAndPrintable(text) || !NEEDS_CARE.test(text)) return text;
  return level === 0 ? adapt(text, ownLevel) : repaint(text, pen, level, ownLevel);
}

function enclose(text: string, style: Style, level: Level, outer: Pen): string {
  if (level === 0 || text === '') return text;
  const styled = style.open(level) + text + style.close;
  return outer.length === 0 ? styled : styled + reopenPen(outer, style.groups, level);
}
