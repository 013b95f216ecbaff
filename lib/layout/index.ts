import { type Position, padText, sliceText, truncateText } from '../core/columns/cut';
import { textSize } from '../core/columns/lines';
import { ambiguousColumns, textWidth } from '../core/columns/width';
import { type WrapOptions, wrapText } from '../core/columns/wrap';
import { CANVASES, canvasFor } from '../core/text/canvas';
import { deferred, type Styled } from '../core/text/styled';
import { checkChoice, checkColumns, checkCount } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { stdout } from '../kernel/host/process';
import { ALONE, convert } from '../kernel/text/convert';
import { hasSpan, type Show } from '../kernel/text/span';

export type { WrapOptions } from '../core/columns/wrap';
export { color, container, type Fragment, fixed, ifElse, modifier, pad, provide } from './fragments';
export { formatBytes, formatDuration } from './units';

/** What can be laid out. */
export type Text = string | number | Styled;

/**
 * A number of columns. Where it is undefined, as `process.stdout.columns` is in a pipe, the width of the stream is
 * used.
 */
type Columns = number | undefined;

/** The size of a text. */
export interface Size {
  /** The width of its widest line. */
  columns: number;
  /** The number of its lines. */
  rows: number;
}

/** A styled value if any of `Given` is one, and otherwise a string. */
type Laid<Given extends readonly unknown[]> = Given extends readonly (string | number | undefined)[]
  ? string
  : Given[number] extends Styled
    ? Styled
    : Given extends readonly [infer First, ...infer Rest]
      ? First extends Styled
        ? Styled
        : Laid<Rest>
      : string | Styled;

/** The options of `truncate`. */
export interface TruncateOptions<Ellipsis extends Text = string> {
  /** Where text is removed. The default is `'end'`. */
  position?: Position | undefined;
  /** What replaces the removed text. The default is `…`. */
  ellipsis?: Ellipsis | undefined;
  /** Cuts between two words, where what is kept has a space. */
  preferTruncationOnSpace?: boolean | undefined;
}

/** The options of `width`. */
export interface WidthOptions {
  /** `false` counts characters such as `±` and `α` as two columns, as some East Asian terminals do. */
  ambiguousIsNarrow?: boolean | undefined;
}

/** For a styled value this is its plain text. Null and undefined are empty. */
const showPlain: Show = (value) => convert(value ?? '', ALONE);

/** Lays out strings at once, and styled values when they are rendered. Columns that are left out are the target's. */
function layOut<Result>(
  given: readonly unknown[],
  columns: Columns,
  work: (show: Show, columns: number) => string,
): Result {
  const room = columns === undefined || columns === null ? undefined : checkColumns('columns', columns);
  if (!hasSpan(given)) return work(showPlain, room ?? canvasFor(stdout()).target.columns) as Result;
  return deferred((show, level, canvas = CANVASES[level]) =>
    work((value) => show(value ?? ''), room ?? canvas.target.columns),
  ) as Result;
}

/** Returns how many terminal columns `text` takes. */
export function width(text: Text | null | undefined, options?: WidthOptions): number;
/** Returns how many terminal columns `text` takes. This overload lets `texts.map(width)` compile. */
export function width(text: Text | null | undefined): number;
export function width(text: Text | null | undefined, options?: WidthOptions): number {
  const shown = showPlain(text);
  warnOfTypos('width', options, ['ambiguousIsNarrow']);
  return textWidth(shown) + (options?.ambiguousIsNarrow === false ? ambiguousColumns(shown) : 0);
}

/** Returns the columns and rows that `text` takes. Tab stops are 8 apart. */
export function size(text: Text): Size {
  return textSize(showPlain(text));
}

/**
 * Returns the part of `text` from column `start` up to column `end`. A wide character that would be cut in half is
 * left out.
 */
export function slice<Given extends Text>(text: Given, start = 0, end = Infinity): Laid<[Given]> {
  // Elsewhere a negative start counts from the end, so it is not quietly taken as 0.
  const from = checkCount('start', start > 0 ? Math.floor(start) : start);
  return layOut([text], checkColumns('end', end), (show, to) => sliceText(show(text), from, to));
}

/**
 * Cuts each line to `columns`, with an ellipsis in place of what is removed. The default is the width of the stream.
 */
export function truncate<Given extends Text, Ellipsis extends Text = string>(
  text: Given,
  columns?: Columns,
  options: TruncateOptions<Ellipsis> = {},
): Laid<[Given, Ellipsis]> {
  const { position = 'end', ellipsis = '…', preferTruncationOnSpace: cutsAtSpace } = options;
  warnOfTypos('truncate', options, ['position', 'ellipsis', 'preferTruncationOnSpace']);
  checkChoice('position', position, ['start', 'middle', 'end']);
  return layOut([text, ellipsis], columns, (show, room) =>
    truncateText(show(text), room, { position, cutsAtSpace, ellipsis: show(ellipsis) }),
  );
}

/**
 * Wraps each line at `columns`, which by default is the width of the stream. Each row opens and closes its own
 * styles.
 * @example
 * const { wrap } = require('ttytint/layout');
 * console.log(wrap('a line that is too long for twenty columns', 20));
 */
export function wrap<Given extends Text>(text: Given, columns?: Columns, options: WrapOptions = {}): Laid<[Given]> {
  const { hard, trim, wordWrap } = warnOfTypos('wrap', options, ['hard', 'trim', 'wordWrap']);
  return layOut([text], columns, (show, room) => wrapText(show(text), room, { hard, trim, wordWrap }));
}

function padAt<Result>(side: 'start' | 'end', columns: Columns, parts: readonly Text[]): Result {
  return layOut(parts, columns, (show, room) => padText(parts.map(show).join(''), room, side));
}

/** Joins `parts`, with spaces before them up to `columns`. */
export function padLeft<Given extends Text[]>(columns: Columns, ...parts: Given): Laid<Given> {
  return padAt('start', columns, parts);
}

/** Joins `parts`, with spaces after them up to `columns`. */
export function padRight<Given extends Text[]>(columns: Columns, ...parts: Given): Laid<Given> {
  return padAt('end', columns, parts);
}
