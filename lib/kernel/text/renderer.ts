/** Turns styled values into strings. The full package extends this with links, roles, `.safe` and the richer target. */
import { type ColorLevel, NO_COLOR } from '../sgr/level';
import { NO_PEN, type Pen, withCodes } from '../sgr/pen';
import { type ParseSpec, parseBasicSpec } from '../sgr/spec';
import { PLAIN, type Style } from '../sgr/style';
import { type BasicTarget, type Canvas, canvasOf, cleanFor } from './canvas';
import { ALONE, convert, type Place, takesText } from './convert';
import { Message } from './edges';
import { enclose, encloseWithin, fit } from './fit';
import { boundedJson, toJson } from './json';
import { renderStyled } from './mark';
import {
  DEEPEST_NESTING,
  type Deferred,
  flatten,
  isBare,
  isBeyondKernel,
  isComposite,
  isParts,
  nestingError,
  Parts,
  Span,
  spanOf,
  unwrap,
} from './span';

/**
 * How many styled values are being drawn inside each other. It is not a parameter, so that it also counts through
 * deferred functions.
 */
let depth = 0;

function checkDepth(): void {
  if (depth >= DEEPEST_NESTING) throw nestingError();
}

export class Renderer {
  /** Reads the specs of a chain and of default styles. */
  readonly parseSpec: ParseSpec;
  /** By level, the canvas for where no stream is known, and that for a string whose codes a stream may take out again. */
  readonly canvases: readonly Canvas[];
  readonly stringCanvases: readonly Canvas[];

  constructor(parseSpec: ParseSpec, canvases: readonly Canvas[], stringCanvases = canvases) {
    this.parseSpec = parseSpec;
    this.canvases = canvases;
    this.stringCanvases = stringCanvases;
  }

  /** The target of a stream for one write. `indent` gives the columns that the writer takes off each line. */
  targetOf(stream: object, level: ColorLevel, indent?: () => number): BasicTarget {
    return { level, links: level > 0, destination: { stream, indent } };
  }

  /** The string for any value on `canvas`. */
  draw(value: unknown, canvas: Canvas): string {
    const span = spanOf(value);
    return span ? this.drawSpan(span, canvas, NO_PEN, ALONE) : drawValue(value, ALONE, canvas, NO_PEN);
  }

  /** Draws `span` where `outer` is in force, and leaves `outer` in force. What the kernel cannot draw, the copy that made it does. */
  drawSpan({ content, style, source }: Span, canvas: Canvas, outer: Pen, place: Place): string {
    if (source) return fit(renderStyled(source, canvas.level, canvas.target.destination), canvas, outer);
    const pen = penInside(outer, style);
    return encloseWithin(this.drawContent(content, canvas, pen, place), style, canvas.level, outer, pen);
  }

  /** `style` as `canvas` shows it. */
  styleOn(_canvas: Canvas, style: Style): Style {
    return style;
  }

  /** The canvas for the content of `span`. */
  canvasInside(_span: Span, canvas: Canvas): Canvas {
    return canvas;
  }

  /** A first argument as one span, whose content may be a format. */
  formatOf(wrapped: Span, canvas: Canvas): Span {
    const flat = flatten(wrapped);
    const needsMaker = isBeyondKernel(flat) && typeof flat.content === 'string';
    return needsMaker ? new Span(this.draw(wrapped, canvas), PLAIN, false) : flat;
  }

  /** A format that has been filled in, in the style of its span. */
  styleFormat(text: string, { style }: Span, canvas: Canvas): string {
    return enclose(fit(text, canvas, style.pen), style, canvas.level);
  }

  /** Draws the content of a span. An object may be parts, a deferred value, another span, or data to inspect. */
  protected drawContent(content: unknown, canvas: Canvas, pen: Pen, place: Place): string {
    if (typeof content !== 'object') return drawValue(content, place, canvas, pen, true);
    checkDepth();
    depth++;
    try {
      if (isComposite(content)) {
        if (takesText(place)) return this.drawComposite(content, canvas, pen);
        return drawValue(this.drawComposite(content, this.canvases[NO_COLOR], NO_PEN), place, canvas, pen);
      }
      const inner = spanOf(content);
      if (inner) {
        checkDepth();
        return this.drawSpan(unwrap(inner), canvas, pen, place);
      }
      if (place !== 'j') return drawValue(content, place, canvas, pen);
      return drawValue(canvas.clean || canvas.boundsJson ? boundedJson(content) : toJson(content), ALONE, canvas, pen);
    } finally {
      depth--;
    }
  }

  private drawComposite(content: Parts | Deferred, canvas: Canvas, pen: Pen): string {
    if (content instanceof Parts) return this.drawParts(content, canvas, pen);
    const text = content.compose((value) => this.draw(value, canvas), canvas.level, canvas);
    return content.isFitted && pen.length === 0 ? text : fit(text, canvas, pen);
  }

  /** Draws joined parts. Inner parts with no style are opened in a loop, so a value can be appended to without end. */
  private drawParts({ items }: Parts, canvas: Canvas, pen: Pen): string {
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
        checkDepth();
        message.addSpan(span, this.drawSpan(span, canvas, pen, ALONE));
      }
    }
    return message.text;
  }
}

/** The pen inside `style`, where `outer` is in force around it. */
export function penInside(outer: Pen, style: Style): Pen {
  return outer.length === 0 ? style.pen : withCodes(outer, style.pen);
}

function drawValue(value: unknown, place: Place, canvas: Canvas, pen: Pen, isWrapped?: boolean): string {
  return fit(cleanFor(canvas, convert(value, place, canvas.inspection.plain), isWrapped), canvas, pen);
}

/** The renderer of the kernel by itself. */
export const basicRenderer = /* @__PURE__ */ new Renderer(
  parseBasicSpec,
  /* @__PURE__ */ ([0, 1, 2, 3] as const).map((level) => canvasOf({ level, links: level > 0 })),
);
