import { NO_PEN } from '../sgr/pen';
import type { Style } from '../sgr/style';
import { defuse } from '../stream/ci';
import { type Canvas, cleanFor } from './canvas';
import { convert, EXTRA, type Place } from './convert';
import { breakAtEdges, markEdges, touchesBlock } from './edges';
import { partsOf } from './format-parts';
import { blocksDrawn, drawSpan, safeCanvas, styleText, styleUnwrapped } from './render';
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
      : convert(value, place, canvas.inspection.own),
};

/** `util.format` for arguments that may be styled. */
export function printf(args: readonly unknown[], canvas: Canvas, options: PrintOptions): string {
  const blocksBefore = blocksDrawn.count;
  const text = fillFormat(args, canvas, options);
  return blocksDrawn.count > blocksBefore && args.some(isAtBlock)
    ? breakAtEdges(text, '\n', options.startsMidLine === true)
    : text;
}

function isAtBlock(value: unknown): boolean {
  const span = spanOf(value);
  return span !== undefined && touchesBlock(span);
}

function fillFormat(args: readonly unknown[], outerCanvas: Canvas, options: PrintOptions): string {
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
  if (typeof format !== 'string') return drawExtras(args, 0, outerCanvas, options);

  let text: string;
  let next = 1;
  // A lone string is not a format: even `%%` stays. One with no `%` is often made anew, and would crowd the cache.
  if (args.length === 1 || !format.includes('%')) {
    text = cleanFor(canvas, format);
  } else {
    const { texts, letters } = partsOf(format);
    text = cleanFor(canvas, texts[0]);
    for (let index = 0; index < letters.length; index++) {
      text += next < args.length ? drawArgument(args, next++, letters[index], canvas, options) : `%${letters[index]}`;
      text += cleanFor(canvas, texts[index + 1]);
    }
  }

  if (canvas !== outerCanvas) text = defuse(text);
  if (style) text = styleText(text, style, canvas);
  else if (options.formatStyle) text = styleUnwrapped(text, options.formatStyle, canvas);
  return next < args.length ? text + drawExtras(args, next, outerCanvas, options) : text;
}

function drawExtras(args: readonly unknown[], from: number, canvas: Canvas, options: PrintOptions): string {
  let text = '';
  for (let index = from; index < args.length; index++) {
    text += (index > 0 ? ' ' : '') + drawArgument(args, index, EXTRA, canvas, options);
  }
  return text;
}

function drawArgument(
  args: readonly unknown[],
  index: number,
  place: Place,
  canvas: Canvas,
  options: PrintOptions,
): string {
  const span = spanOf(args[index]);
  if (!span) return options.drawPlain(args[index], place, canvas, index);
  const blocksBefore = blocksDrawn.count;
  const drawn = drawSpan(span, canvas, NO_PEN, place);
  return blocksDrawn.count > blocksBefore ? markEdges(span, drawn) : drawn;
}
