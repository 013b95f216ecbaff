import { block, styleLine } from '../core/block/block';
import { roleStyle } from '../core/sgr/roles';
import { DEFAULT_COLUMNS } from '../core/stream/abilities';
import type { Styled } from '../core/text/styled';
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
      maximum: Math.max(1, roomForTitle(heading, LEAD)),
      isRigid: true,
      minimum: () => ({
        words: Math.max(1, heading.minimum().words),
        graphemes: Math.max(1, heading.minimum().graphemes),
      }),
      draw(room) {
        const columns = room === Infinity ? Math.max(DEFAULT_COLUMNS, this.maximum) : room;
        const { line, isTitled } = titledStroke(canvas.target.unicode ? '─' : '-', columns, heading, LEAD);
        return [...(isTitled ? [] : heading.draw(columns)), line].map((drawn) =>
          styleLine(drawn, roleStyle('border'), canvas),
        );
      },
    };
  });
}
