import { checkChoice, checkCount } from '../core/base/errors';
import { type Position, padText, sliceText, truncateText } from '../core/columns/cut';
import { textWidth } from '../core/columns/width';
import { type WrapOptions, wrapText } from '../core/columns/wrap';
import { ALONE, convert } from '../core/text/convert';
import { hasSpan, type Show } from '../core/text/span';
import { deferred, type Styled } from '../core/text/styled';

export type { WrapOptions } from '../core/columns/wrap';
export { color, container, type Fragment, fixed, ifElse, modifier, pad, provide } from './fragments';

export type Text = string | number | Styled;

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

export interface TruncateOptions<Ellipsis extends Text = string> {
  /** Where text is left out; `end` unless given. */
  position?: Position;
  /** `…` unless given. */
  ellipsis?: Ellipsis;
}

/** For a styled value this is its plain text. */
const showPlain: Show = (value) => convert(value, ALONE);

/** Lays out strings at once, and styled values when they are rendered. */
function layOut<Result>(given: readonly unknown[], work: (show: Show) => string): Result {
  return (hasSpan(given) ? deferred(work) : work(showPlain)) as Result;
}

/** The terminal columns that `text` takes. */
export function width(text: Text): number {
  return textWidth(showPlain(text));
}

/** The columns from `start` up to `end`. A wide character that either would halve is left out. */
export function slice<Given extends Text>(text: Given, start = 0, end = Infinity): Laid<[Given]> {
  checkCount('start', start);
  if (end !== Infinity) checkCount('end', end);
  return layOut([text], (show) => sliceText(show(text), start, end));
}

export function truncate<Given extends Text, Ellipsis extends Text = string>(
  text: Given,
  columns: number,
  options: TruncateOptions<Ellipsis> = {},
): Laid<[Given, Ellipsis]> {
  const { position = 'end', ellipsis = '…' } = options;
  checkCount('columns', columns);
  checkChoice('position', position, ['start', 'middle', 'end']);
  return layOut([text, ellipsis], (show) => truncateText(show(text), columns, position, show(ellipsis)));
}

export function wrap<Given extends Text>(text: Given, columns: number, options: WrapOptions = {}): Laid<[Given]> {
  const { hard, trim } = options;
  checkCount('columns', columns);
  return layOut([text], (show) => wrapText(show(text), columns, { hard, trim }));
}

function padAt<Result>(side: 'start' | 'end', columns: number, parts: readonly Text[]): Result {
  checkCount('columns', columns);
  return layOut(parts, (show) => padText(parts.map(show).join(''), columns, side));
}

/** Joins `parts`, with spaces before them up to `columns`. */
export function padLeft<Given extends Text[]>(columns: number, ...parts: Given): Laid<Given> {
  return padAt('start', columns, parts);
}

/** Joins `parts`, with spaces after them up to `columns`. */
export function padRight<Given extends Text[]>(columns: number, ...parts: Given): Laid<Given> {
  return padAt('end', columns, parts);
}
