import { DEFAULT_COLUMNS } from '../core/stream/abilities';
import type { Styled } from '../core/text/styled';
import { block } from './block';
import { roomForTitle, titledStroke, titleOf } from './title';

const LEAD = 2;

/**
 * A line across the target, which is 80 wide where there is no limit.
 * @param title Stands in the line, or above it if it does not fit.
 */
export function rule(title?: unknown): Styled {
  return block((canvas) => {
    const heading = titleOf(title, canvas);
    return {
      most: Math.max(1, roomForTitle(heading, LEAD)),
      isRigid: true,
      fewest: () => ({
        words: Math.max(1, heading.fewest().words),
        graphemes: Math.max(1, heading.fewest().graphemes),
      }),
      draw(room) {
        const columns = room === Infinity ? Math.max(DEFAULT_COLUMNS, this.most) : room;
        const { line, isTitled } = titledStroke(canvas.target.unicode ? '─' : '-', columns, heading, LEAD);
        return isTitled ? [line] : [...heading.draw(columns), line];
      },
    };
  });
}
