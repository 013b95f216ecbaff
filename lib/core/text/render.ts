import { isShortAndPrintable } from '../base/text';
import { adapt } from '../escapes/adapt';
import { showControls } from '../escapes/controls';
import { hasLink } from '../escapes/links';
import { repaint } from '../escapes/repaint';
import type { Level } from '../sgr/level';
import { NO_PEN, openPen, type Pen, reopenPen, withCodes } from '../sgr/pen';
import type { Style } from '../sgr/style';
import { CANVASES, type Canvas, cleanFor } from './canvas';
import { ALONE, convert, type Place, takesText } from './convert';
import { breakAtEdges, markEdges, touchesBlock } from './edges';
import { toJson } from './json';
import { finishLink, styleFor } from './links';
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

/** A line feed, or anything that could start a sequence. */
const NEEDS_CARE = /[\n\x1b\x90-\x9f]/;

/** Counted here, not passed down, so that it also sees nesting through deferred functions. */
let depth = 0;

/** A drawing that leaves this as it was held no block, which saves looking for one. */
export const tally = { blocks: 0 };

export function draw(value: unknown, canvas: Canvas): string {
  const span = spanOf(value);
  return span ? drawSpan(span, canvas, NO_PEN, ALONE) : drawValue(value, ALONE, canvas, NO_PEN);
}

/** Draws `span` where `outer` is in force, and leaves `outer` in force. */
export function drawSpan(span: Span, outerCanvas: Canvas, outer: Pen, place: Place): string {
  const { content } = span;
  const { link } = span.style;
  const canvas = span.isSafe ? safeCanvas(outerCanvas) : outerCanvas;
  const style = link ? styleFor(canvas.target, span.style) : span.style;
  const pen = outer.length === 0 ? style.pen : withCodes(outer, style.pen);
  const isObject = typeof content === 'object';
  const text = isObject ? drawObject(content, canvas, pen, place) : drawValue(content, place, canvas, pen);
  const drawn =
    outer.length === 0 ? enclose(text, style, canvas.level) : encloseWithin(text, style, canvas.level, outer, pen);
  return link ? finishLink(drawn, link, canvas.target, isObject) : drawn;
}

/** The short way for the usual argument, a text or number with nothing to clean or repaint. Undefined for any other. */
export function drawSimply({ content, style, isSafe }: Span, canvas: Canvas, place: Place): string | undefined {
  if (isSafe || canvas.clean !== undefined || style.link !== undefined) return undefined;
  if (typeof content === 'number')
    return enclose(convert(content, place, canvas.inspection.plain), style, canvas.level);
  const isSimple = typeof content === 'string' && takesText(place) && !needsCare(content);
  return isSimple ? enclose(content, style, canvas.level) : undefined;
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
  if (content instanceof Parts) return drawParts(content, canvas, pen);
  if (content.isBlock) tally.blocks++;
  const text = content.compose((value) => draw(value, canvas), canvas.level, canvas);
  return content.isBlock && pen.length === 0 ? text : fit(text, canvas, pen);
}

/** Parts with no style of their own are opened in a loop, so a value can be appended to without end. */
function drawParts({ items }: Parts, canvas: Canvas, pen: Pen): string {
  /** The items of inner parts, last first, which come before `items[next]`. */
  const waiting: unknown[] = [];
  let text = '';
  let hasBlock = false;
  for (let next = 0; waiting.length > 0 || next < items.length; ) {
    const item = waiting.length > 0 ? waiting.pop() : items[next++];
    const given = spanOf(item);
    const span = given && unwrap(given);
    if (!span) {
      text += drawValue(item, ALONE, canvas, pen);
    } else if (isBare(span) && isParts(span.content)) {
      for (let index = span.content.items.length - 1; index >= 0; index--) waiting.push(span.content.items[index]);
    } else {
      const { blocks } = tally;
      const drawn = drawInner(span, canvas, pen, ALONE);
      const isAtBlock = tally.blocks > blocks && touchesBlock(span);
      text += isAtBlock ? markEdges(span, drawn) : drawn;
      hasBlock ||= isAtBlock;
    }
  }
  return hasBlock ? breakAtEdges(text, fit('\n', canvas, pen), false) : text;
}

function drawValue(value: unknown, place: Place, canvas: Canvas, pen: Pen): string {
  return drawText(convert(value, place, canvas.inspection.plain), canvas, pen);
}

function drawText(text: string, canvas: Canvas, pen: Pen): string {
  return fit(cleanFor(canvas, text), canvas, pen);
}

/** Finished text in `given`, with its own codes adapted. */
export function styleText(text: string, given: Style, canvas: Canvas): string {
  const style = given.link ? styleFor(canvas.target, given) : given;
  const drawn = enclose(fit(text, canvas, style.pen), style, canvas.level);
  return given.link ? finishLink(drawn, given.link, canvas.target, false) : drawn;
}

/** Text that was never wrapped in `style`, with its own codes left as they are. */
export function styleUnwrapped(text: string, style: Style, level: Level): string {
  return enclose(level > 0 && needsCare(text) ? repaint(text, style.pen, level, 3) : text, style, level);
}

function needsCare(text: string): boolean {
  return !isShortAndPrintable(text) && NEEDS_CARE.test(text);
}

/** Fits text that may have codes and line breaks of its own inside `pen`. */
function fit(text: string, { level, target }: Canvas, pen: Pen): string {
  if (!needsCare(text)) return text;
  const isLinked = hasLink(text);
  const keepsLinks = isLinked && target.links;
  if (level > 0) return repaint(isLinked ? adapt(text, 3, keepsLinks) : text, pen, level, level);
  return keepsLinks ? repaint(adapt(text, 0, true), NO_PEN, 1, 1) : adapt(text, 0);
}

function enclose(text: string, style: Style, level: Level): string {
  return level === 0 || text === '' ? text : style.open(level) + text + style.close;
}

function encloseWithin(text: string, style: Style, level: Level, outer: Pen, whole: Pen): string {
  if (level === 0 || text === '') return text;
  const open = level === 3 ? style.sgr : openPen(style.codes, level, whole);
  return open + text + style.close + reopenPen(outer, style.groups, level);
}
