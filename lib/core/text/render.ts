/** The kernel's renderer with links, roles, `.safe` and the richer target, and the functions by which the entries draw. */
import type { ColorLevel } from '../../kernel/sgr/level';
import type { Pen } from '../../kernel/sgr/pen';
import type { Style } from '../../kernel/sgr/style';
import type { Place } from '../../kernel/text/convert';
import { enclose, encloseWithin, fit } from '../../kernel/text/fit';
import { printf as basicPrintf, type PrintOptions } from '../../kernel/text/printf';
import { penInside, Renderer } from '../../kernel/text/renderer';
import { flatten, type Span } from '../../kernel/text/span';
import { showControls } from '../escapes/controls';
import { parseSpec } from '../sgr/spec';
import { defuse } from '../target/ci';
import { StreamTarget } from '../target/target';
import { CANVASES, type Canvas, canvasOf } from './canvas';
import { finishLink, styleFor } from './links';
import { withoutRoles } from './theme';

/** A safe value may be put at the start of a line, or wrapped so that any of its words is. */
const WORD_START = /(^|\s)::/g;

class FullRenderer extends Renderer {
  override targetOf(stream: object, level: ColorLevel, indent?: () => number): StreamTarget {
    return new StreamTarget(stream, level, indent);
  }

  override drawSpan(span: Span, outerCanvas: Canvas, outer: Pen, place: Place): string {
    const { content } = span;
    const { link } = span.style;
    const canvas = this.canvasInside(span, outerCanvas);
    const style = styleOn(canvas, span.style);
    const pen = penInside(outer, style);
    const given = this.drawContent(content, canvas, pen, place);
    const text = span.isSafe ? defuse(given, canvas.target, WORD_START) : given;
    const drawn = encloseWithin(text, style, canvas.level, outer, pen);
    return link ? finishLink(drawn, link, canvas.target, typeof content === 'object') : drawn;
  }

  override styleOn(canvas: Canvas, style: Style): Style {
    return styleOn(canvas, style);
  }

  /** Inside `.safe`, every control character shows as text. */
  override canvasInside({ isSafe }: Span, canvas: Canvas): Canvas {
    return isSafe ? { ...canvas, clean: showControls } : canvas;
  }

  override formatOf(wrapped: Span): Span {
    return flatten(wrapped);
  }

  override styleFormat(text: string, { style, isSafe }: Span, canvas: Canvas): string {
    return styleText(isSafe ? defuse(text, canvas.target) : text, style, canvas);
  }
}

/** A string may lose its codes later, so it has all that its plain form needs, such as the address of a link. */
const STRING_CANVASES = CANVASES.map(({ target }) => canvasOf({ ...target, guessesLinks: true, mayLoseColor: true }));

/** The renderer of the full package. */
export const renderer: Renderer = new FullRenderer(parseSpec, CANVASES, STRING_CANVASES);

/** The string for any value on `canvas`. */
export const draw = (value: unknown, canvas: Canvas): string => renderer.draw(value, canvas);

/** `util.format` for arguments that may be styled. */
export function printf(args: readonly unknown[], canvas: Canvas, options: PrintOptions): string {
  return basicPrintf(renderer, args, canvas, options);
}

/** `style` as `canvas` shows it: with the theme's codes for its roles, and without a link where there are none. */
export function styleOn({ target }: Canvas, style: Style): Style {
  const themed = style.hasRoles ? withoutRoles(style, target) : style;
  return themed.link ? styleFor(target, themed) : themed;
}

/** Finished text in `given`, with its own codes adapted. */
export function styleText(text: string, given: Style, canvas: Canvas): string {
  const style = styleOn(canvas, given);
  const drawn = enclose(fit(text, canvas, style.pen), style, canvas.level);
  return given.link ? finishLink(drawn, given.link, canvas.target, false) : drawn;
}
