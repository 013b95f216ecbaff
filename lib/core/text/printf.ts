import { NO_PEN } from '../../kernel/sgr/pen';
import type { Style } from '../../kernel/sgr/style';
import { defuse } from '../target/ci';
import { type Canvas, cleanFor } from './canvas';
import { convert, EXTRA, type Place } from './convert';
import { Message } from './edges';
import { partsOf } from './format-parts';
import { drawSpan, safeCanvas, styleText, styleUnwrapped } from './render';
import { flatten, spanOf } from './span';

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
export function printf(args: readonly unknown[], canvas: Canvas, options: PrintOptions): string {
  const message = new Message(lineFeed, options.startsMidLine === true);
  for (let index = addFormat(message, args, canvas, options); index < args.length; index++) {
    if (index > 0) message.add(' ');
    addArgument(message, args, index, EXTRA, canvas, options);
  }
  return message.text;
}

/** Adds the format with its specifiers filled, if the first argument is one. Gives the number of arguments that it took. */
function addFormat(message: Message, args: readonly unknown[], outerCanvas: Canvas, options: PrintOptions): number {
  let format = args[0];
  let canvas = outerCanvas;
  let style: Style | undefined;

  const wrapped = spanOf(format);
  if (wrapped && args.length > 1) {
    const flat = flatten(wrapped);
    format = flat.content;
    style = flat.style;
    if (flat.isSafe) canvas = safeCanvas(canvas);
  }
  if (typeof format !== 'string') return 0;

  let next = 1;
  // A lone string is not a format: even `%%` stays. One with no `%` is often made anew, and would crowd the cache.
  if (args.length === 1 || !format.includes('%')) {
    message.add(cleanFor(canvas, format));
  } else {
    const { texts, letters } = partsOf(format);
    message.add(cleanFor(canvas, texts[0]));
    for (let index = 0; index < letters.length; index++) {
      if (next < args.length) addArgument(message, args, next++, letters[index], canvas, options);
      else message.add(`%${letters[index]}`);
      message.add(cleanFor(canvas, texts[index + 1]));
    }
  }

  if (canvas !== outerCanvas) message.change((text) => defuse(text, canvas.target));
  if (style) styleAll(message, styleText, style, canvas);
  else if (options.formatStyle) styleAll(message, styleUnwrapped, options.formatStyle, canvas);
  return next;
}

function styleAll(message: Message, paint: typeof styleText, style: Style, canvas: Canvas): void {
  message.change((text) => paint(text, style, canvas));
}

function addArgument(
  message: Message,
  args: readonly unknown[],
  index: number,
  place: Place,
  canvas: Canvas,
  options: PrintOptions,
): void {
  const span = spanOf(args[index]);
  if (span) message.addSpan(span, drawSpan(span, canvas, NO_PEN, place));
  else message.add(options.drawPlain(args[index], place, canvas, index));
}
