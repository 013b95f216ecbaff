import { PLAIN } from '../../kernel/sgr/style';
import type { Canvas } from '../text/canvas';
import { styleOn } from '../text/render';
import type { Run } from './run-types';

/** The part of `line` from `from` to `to` in the styles of its `runs`. `show` has to take the controls out of a piece. */
export function paintRuns(
  line: string,
  runs: readonly Run[],
  canvas: Canvas,
  show: (piece: string) => string,
  [from, to] = [0, line.length],
): string {
  let drawn = '';
  let start = from;
  for (const { end, style } of runs) {
    // A grammar may end a token between the two halves of a character.
    const stop = Math.min(to, end + Number((line.codePointAt(end - 1) as number) > 0xffff));
    if (stop <= start) continue;
    const piece = show(line.slice(start, stop));
    const shown = style === PLAIN ? style : styleOn(canvas, style);
    drawn += shown.open(canvas.level) + piece + shown.closeAt(canvas.level);
    start = stop;
  }
  return drawn + show(line.slice(start, to));
}
