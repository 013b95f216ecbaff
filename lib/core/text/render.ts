import { isShortAndPrintable } from '../../kernel/base/text';
import { adapt } from '../../kernel/escapes/adapt';
import { hasLink } from '../../kernel/escapes/links';
import { relink, repaint } from '../../kernel/escapes/repaint';
import { type ColorLevel, NO_COLOR, TRUECOLOR } from '../../kernel/sgr/level';
import { NO_PEN, openPen, type Pen, reopenPen, withCodes } from '../../kernel/sgr/pen';
import type { Style } from '../../kernel/sgr/style';
import { showControls } from '../escapes/controls';
import { defuse } from '../target/ci';
import { CANVASES, type Canvas, cleanFor } from './canvas';
import { ALONE, convert, type Place, takesText } from './convert';
import { Message } from './edges';
import { boundedJson, toJson } from './json';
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
import { withoutRoles } from './theme';

/** A safe value may be put at the start of a line, or wrapped so that any of its words is. */
const WORD_START = /(^|\s)::/g;

/** A line feed, or anything that could start a sequence. */
const NEEDS_CARE = /[\n\x1b\x90-\x9f]/;

/**
 * How many styled values are being drawn inside each other. It is not a parameter, so that it also counts through
 * deferred functions.
 */
let depth = 0;

/** The string for any value on `canvas`. */
export function draw(value: unknown, canvas: Canvas): string {
  const span = spanOf(value);
  return span ? drawSpan(span, canvas, NO_PEN, ALONE) : drawValue(value, ALONE, canvas, NO_PEN);
}

/** Draws `span` where `outer` is in force, and leaves `outer` in force. */
export function drawSpan(span: Span, outerCanvas: Canvas, outer: Pen, place: Place): string {
  const { content } = span;
  const { link } = span.style;
  const canvas = span.isSafe ? safeCanvas(outerCanvas) : outerCanvas;
  const style = styleOn(canvas, span.style);
  const pen = outer.length === 0 ? style.pen : withCodes(outer, style.pen);
  const isObject = typeof content === 'object';
  const given = isObject ? drawObject(content, canvas, pen, place) : drawValue(content, place, canvas, pen, true);
  const text = span.isSafe ? defuse(given, canvas.target, WORD_START) : given;
  const drawn =
    outer.length === 0 ? enclose(text, style, canvas.level) : encloseWithin(text, style, canvas.level, outer, pen);
  return link ? finishLink(drawn, link, canvas.target, isObject) : drawn;
}

/** `style` as `canvas` shows it: with the theme's codes for its roles, and without a link where there are none. */
export function styleOn({ target }: Canvas, style: Style): Style {
  const themed = style.hasRoles ? withoutRoles(style, target) : style;
  return themed.link ? styleFor(target, themed) : themed;
}

/** `canvas` for the content of `.safe`, where every control character shows as text. */
export function safeCanvas(canvas: Canvas): Canvas {
  return { ...canvas, clean: showControls };
}

/** Draws content that is an object: parts, a deferred value, another span, or data to inspect. */
function drawObject(content: unknown, canvas: Canvas, pen: Pen, place: Place): string {
  if (depth >= DEEPEST_NESTING) throw nestingError();
  depth++;
  try {
    if (isComposite(content)) {
      if (takesText(place)) return drawComposite(content, canvas, pen);
      return drawValue(drawComposite(content, CANVASES[NO_COLOR], NO_PEN), place, canvas, pen);
    }
    const inner = spanOf(content);
    if (inner) return drawNestedSpan(unwrap(inner), canvas, pen, place);
    if (place !== 'j') return drawValue(content, place, canvas, pen);
    return drawValue(canvas.clean || canvas.boundsJson ? boundedJson(content) : toJson(content), ALONE, canvas, pen);
  } finally {
    depth--;
  }
}

/**
 * `drawSpan` for a span inside another. It checks the depth too, since the innermost span never reaches
 * `drawObject`.
 */
function drawNestedSpan(span: Span, canvas: Canvas, pen: Pen, place: Place): string {
  if (depth >= DEEPEST_NESTING) throw nestingError();
  return drawSpan(span, canvas, pen, place);
}

function drawComposite(content: Parts | Deferred, canvas: Canvas, pen: Pen): string {
  if (content instanceof Parts) return drawParts(content, canvas, pen);
  const text = content.compose((value) => draw(value, canvas), canvas.level, canvas);
  return content.isFitted && pen.length === 0 ? text : fit(text, canvas, pen);
}

/** Draws joined parts. Inner parts with no style are opened in a loop, so a value can be appended to without end. */
function drawParts({ items }: Parts, canvas: Canvas, pen: Pen): string {
  /** The items of inner parts, last first, which come before `items[next]`. */
  const waiting: unknown[] = [];
  const message = new Message(() => fit('\n', canvas, pen), false);
  for (let next = 0; waiting.length > 0 || next < items.length; ) {
    const item = waiting.length > 0 ? waiting.pop() : items[next++];
    const given = spanOf(item);
    const span = given && unwrap(given);
    if (!span) {
      message.add(drawValue(item, ALONE, canvas, pen));
    } else if (isBare(span) && isParts(span.content)) {
      for (let index = span.content.items.length - 1; index >= 0; index--) waiting.push(span.content.items[index]);
    } else {
      message.addSpan(span, drawNestedSpan(span, canvas, pen, ALONE));
    }
  }
  return message.text;
}

function drawValue(value: unknown, place: Place, canvas: Canvas, pen: Pen, isWrapped?: boolean): string {
  return fit(cleanFor(canvas, convert(value, place, canvas.inspection.plain), isWrapped), canvas, pen);
}

/** Finished text in `given`, with its own codes adapted. */
export function styleText(text: string, given: Style, canvas: Canvas): string {
  const style = styleOn(canvas, given);
  const drawn = enclose(fit(text, canvas, style.pen), style, canvas.level);
  return given.link ? finishLink(drawn, given.link, canvas.target, false) : drawn;
}

/** Text that was never wrapped in `style`, with its own codes left as they are. */
export function styleUnwrapped(text: string, given: Style, canvas: Canvas): string {
  const [style, level] = [styleOn(canvas, given), canvas.level];
  return enclose(level > 0 && needsCare(text) ? repaint(text, style.pen, level, TRUECOLOR) : text, style, level);
}

function needsCare(text: string): boolean {
  return !isShortAndPrintable(text) && NEEDS_CARE.test(text);
}

/** Fits text that may have codes and line breaks of its own inside `pen`. */
function fit(text: string, { level, target }: Canvas, pen: Pen): string {
  if (!needsCare(text)) return text;
  const isLinked = hasLink(text);
  const keepsLinks = isLinked && target.links;
  if (level > 0) return repaint(isLinked ? adapt(text, TRUECOLOR, keepsLinks) : text, pen, level, level);
  return keepsLinks ? relink(adapt(text, NO_COLOR, true), NO_PEN) : adapt(text, NO_COLOR);
}

/** `text` between the codes of `style`. */
function enclose(text: string, style: Style, level: ColorLevel): string {
  return level === 0 || text === '' ? text : style.open(level) + text + style.close;
}

/** `enclose` inside the pen `outer`, which is put back afterwards. `whole` is that pen with the style added. */
function encloseWithin(text: string, style: Style, level: ColorLevel, outer: Pen, whole: Pen): string {
  if (level === 0 || text === '') return text;
  const open = level === TRUECOLOR ? style.sgr : openPen(style.codes, level, whole);
  return open + text + style.close + reopenPen(outer, style.groups, level);
}
