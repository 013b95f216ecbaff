import { isShortAndPrintable } from '../base/text';
import { adapt } from '../escapes/adapt';
import { showControls } from '../escapes/controls';
import { repaint } from '../escapes/repaint';
import { checkLevel, type Level } from '../sgr/level';
import { NO_PEN, openPen, type Pen, reopenPen, withCodes } from '../sgr/pen';
import type { Style } from '../sgr/style';
import { ALONE, convert, type Place, takesText } from './convert';
import { INSPECTIONS, type Inspection } from './inspection';
import { toJson } from './json';
import {
  DEEPEST_NESTING,
  type Deferred,
  isBare,
  isComposite,
  isParts,
  nestingError,
  Parts,
  type Span,
  spanOf,
  unwrap,
} from './span';

/** What a value is drawn for. */
export interface Canvas {
  readonly level: Level;
  /** Applied to all text before it is styled. */
  readonly clean: ((text: string) => string) | undefined;
  readonly inspection: Inspection;
}

export const CANVASES: readonly Canvas[] = ([0, 1, 2, 3] as const).map((level) => ({
  level,
  clean: undefined,
  inspection: INSPECTIONS[level],
}));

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
  return span ? drawSpan(span, canvas, NO_PEN, ALONE) : drawValue(value, ALONE, canvas, NO_PEN);
}

/** Draws `span` where `outer` is in force, and leaves `outer` in force. */
export function drawSpan(span: Span, outerCanvas: Canvas, outer: Pen, place: Place): string {
  const { content, style } = span;
  const canvas = span.isSafe ? safeCanvas(outerCanvas) : outerCanvas;
  const pen = outer.length === 0 ? style.pen : withCodes(outer, style.pen);
  const text =
    typeof content === 'object' ? drawObject(content, canvas, pen, place) : drawValue(content, place, canvas, pen);
  return outer.length === 0 ? enclose(text, style, canvas.level) : encloseWithin(text, style, canvas.level, outer, pen);
}

export function safeCanvas(canvas: Canvas): Canvas {
  return { ...canvas, clean: showControls };
}

function drawObject(content: unknown, canvas: Canvas, pen: Pen, place: Place): string {
  if (depth >= DEEPEST_NESTING) throw nestingError();
  depth++;
  try {
    if (isComposite(content)) {
      if (takesText(place)) return drawComposite(content, canvas, pen);
      return drawValue(drawComposite(content, CANVASES[0], NO_PEN), place, canvas, pen);
    }
    const inner = spanOf(content);
    if (inner) return drawInner(unwrap(inner), canvas, pen, place);
    return place === 'j' ? drawText(toJson(content), canvas, pen) : drawValue(content, place, canvas, pen);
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
  return drawParts(content, canvas, pen);
}

/** Parts with no style of their own are opened in a loop, so a value can be appended to without end. */
function drawParts({ items }: Parts, canvas: Canvas, pen: Pen): string {
  const waiting = items.toReversed();
  let text = '';
  while (waiting.length > 0) {
    const item = waiting.pop();
    const given = spanOf(item);
    const span = given && unwrap(given);
    if (!span) text += drawValue(item, ALONE, canvas, pen);
    else if (!isBare(span) || !isParts(span.content)) text += drawInner(span, canvas, pen, ALONE);
    else for (let index = span.content.items.length - 1; index >= 0; index--) waiting.push(span.content.items[index]);
  }
  return text;
}

function drawValue(value: unknown, place: Place, canvas: Canvas, pen: Pen): string {
  return drawText(convert(value, place, canvas.inspection.plain), canvas, pen);
}

function drawText(text: string, canvas: Canvas, pen: Pen): string {
  return fit(cleanFor(canvas, text), canvas.level, pen, canvas.level);
}

export function cleanFor({ clean }: Canvas, text: string): string {
  return clean ? clean(text) : text;
}

/** Finished text in `style`, with its own colours lowered to `ownLevel`. */
export function styleText(text: string, style: Style, level: Level, ownLevel: Level): string {
  return enclose(fit(text, level, style.pen, ownLevel), style, level);
}

/** Fits text that may have codes and line breaks of its own inside `pen`. */
function fit(text: string, level: Level, pen: Pen, ownLevel: Level): string {
  if (isShortAndPrintable(text) || !NEEDS_CARE.test(text)) return text;
  return level === 0 ? adapt(text, ownLevel) : repaint(text, pen, level, ownLevel);
}

function enclose(text: string, style: Style, level: Level): string {
  return level === 0 || text === '' ? text : style.open(level) + text + style.close;
}

function encloseWithin(text: string, style: Style, level: Level, outer: Pen, whole: Pen): string {
  if (level === 0 || text === '') return text;
  const open = level === 3 ? style.sgr : openPen(style.codes, level, whole);
  return open + text + style.close + reopenPen(outer, style.groups, level);
}
