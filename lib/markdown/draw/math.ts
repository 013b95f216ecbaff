import { textSize } from '../../core/columns/lines';
import { textWidth } from '../../core/columns/width';
import { attempt } from '../../kernel/base/attempt';
import { lazy, memoize } from '../../kernel/base/cache';
import type { Setting } from './page';
import { asText } from './text';

const converter = lazy((): typeof import('../late/math') => require('../late/math'));
/** A streamed paragraph is drawn many times. */
const convert = memoize((tex: string) => attempt(() => converter().texToText(tex, textWidth)) ?? '');

/** A formula as Unicode text, or undefined where it shows as its source. Rows that had to wrap would lose their places. */
export function drawFormula(tex: string, { math, canvas, columns }: Setting): string | undefined {
  const drawn = math === 'source' || !canvas.target.unicode ? '' : asText(convert(tex));
  return drawn === '' || (drawn.includes('\n') && textSize(drawn).columns > columns) ? undefined : drawn;
}
