import { NO_PEN } from '../sgr/pen';
import type { Style } from '../sgr/style';
import type { Canvas } from './canvas';
import { cleanFor } from './canvas';
import { convert, EXTRA, type Place } from './convert';
import { Message } from './edges';
import { encloseUnwrapped } from './fit';
import { partsOf } from './format-parts';
import type { Renderer } from './renderer';
import { type Span, spanOf } from './span';

/** Gives the text of the unwrapped argument at `index`, where 0 is the first argument of the call. */
export type DrawPlain = (value: unknown, place: Place, canvas: Canvas, index: number) => string;

/** What differs between the users of `printf`. */
export interface PrintOptions {
  readonly drawPlain: DrawPlain;
  /** For a format that is not wrapped. */
  readonly formatStyle?: Style;
  /** Whether the text will follow something else on its line. */
  readonly startsMidLine?: boolean;
}

/** Unwrapped values as `util.format` writes them. */
export const AS_FORMAT: PrintOptions = {
  drawPlain: (value, place, canvas) => cleanFor(canvas, convert(value, place, canvas.inspection.plain)),
};

/** Unwrapped values as the console writes them, in Node's own colours. */
export const AS_CONSOLE: PrintOptions = {
  drawPlain: (value, place, canvas) =>
    canvas.clean
      ? canvas.clean(convert(value, place, canvas.inspection.plain))
      : convert(value, place, canvas.inspection.colored),
};

const lineFeed = (): string => '\n';

/** `util.format` for arguments that may be styled. */
export function printf(renderer: Renderer, args: readonly unknown[], canvas: Canvas, options: PrintOptions): string {
  const message = new Message(lineFeed, options.startsMidLine === true);
  for (let index = addFormat(renderer, message, args, canvas, options); index < args.length; index++) {
    if (index > 0) message.add(' ');
    addArgument(renderer, message, args, index, EXTRA, canvas, options);
  }
  return message.text;
}

/** Adds the format with its specifiers filled, if the first argument is one. Gives the number of arguments that it took. */
function addFormat(
  renderer: Renderer,
  message: Message,
  args: readonly unknown[],
  outerCanvas: Canvas,
  options: PrintOptions,
): number {
  const wrapped = args.length > 1 ? spanOf(args[0]) : undefined;
  const span = wrapped && renderer.formatOf(wrapped, outerCanvas);
  const format = span ? span.content : args[0];
  const canvas = span ? renderer.canvasInside(span, outerCanvas) : outerCanvas;
  if (typeof format !== 'string') return 0;

  let next = 1;
  // A lone string is not a format: even `%%` stays. One with no `%` is often made anew, and would crowd the cache.
  if (args.length === 1 || !format.includes('%')) {
    message.add(cleanFor(canvas, format));
  } else {
    const { texts, letters } = partsOf(format);
    message.add(cleanFor(canvas, texts[0]));
    for (let index = 0; index < letters.length; index++) {
      if (next < args.length) addArgument(renderer, message, args, next++, letters[index], canvas, options);
      else message.add(`%${letters[index]}`);
      message.add(cleanFor(canvas, texts[index + 1]));
    }
  }

  if (span) styleAsSpan(renderer, message, span, canvas);
  else if (options.formatStyle) styleUnwrapped(message, renderer.styleOn(canvas, options.formatStyle), canvas);
  return next;
}

// These two are apart from `addFormat`, where their closures would slow every call.
function styleAsSpan(renderer: Renderer, message: Message, span: Span, canvas: Canvas): void {
  message.change((text) => renderer.styleFormat(text, span, canvas));
}

function styleUnwrapped(message: Message, style: Style, { level }: Canvas): void {
  message.change((text) => encloseUnwrapped(text, style, level));
}

function addArgument(
  renderer: Renderer,
  message: Message,
  args: readonly unknown[],
  index: number,
  place: Place,
  canvas: Canvas,
  options: PrintOptions,
): void {
  const span = spanOf(args[index]);
  if (span) message.addSpan(span, renderer.drawSpan(span, canvas, NO_PEN, place));
  else message.add(options.drawPlain(args[index], place, canvas, index));
}
