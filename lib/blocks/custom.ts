import { checkFunction, checkList } from '../core/base/errors';
import { block as blockOf, layoutOf } from '../core/block/block';
import { type Layout, largest, minimumOf } from '../core/block/layout';
import { DEFAULT_COLUMNS } from '../core/target/abilities';
import { findBackground } from '../core/target/background';
import { surroundingsOfTarget } from '../core/target/surroundings';
import type { Target } from '../core/target/target';
import { spanOf } from '../core/text/span';
import type { Styled } from '../core/text/styled';

/** A longer run without a space is likely a bar or a rule, which the block can draw shorter. */
const LONGEST_WORD = 12;

/**
 * Returns a block that your own function draws. It nests like the built-in blocks, and a line that is too wide wraps.
 * @param draw Returns the lines, as strings or styled values, for a number of columns: the room that the block has,
 * or 80 where that has no limit. It may be called more than once for one drawing.
 */
export function block(draw: (columns: number, target: Target) => Iterable<unknown> | Styled): Styled {
  checkFunction('draw', draw);
  return blockOf((canvas) => {
    const {
      level,
      columns: outer,
      links,
      unicode,
      background = findBackground(surroundingsOfTarget(canvas.target)).value,
    } = canvas.target;
    const linesIn = (room: number): Layout[] => {
      const lines = draw(room === Infinity ? DEFAULT_COLUMNS : room, {
        level,
        columns: outer,
        links,
        unicode,
        background,
      });
      const isOne = typeof lines === 'string' || spanOf(lines);
      return (isOne ? [lines] : checkList('The lines of a block', lines as Iterable<unknown>)).map((line) =>
        layoutOf(line, canvas),
      );
    };
    const widest = linesIn(outer);
    return {
      maximum: largest(widest, ({ maximum }) => maximum),
      isRigid: true,
      minimum() {
        const { words, graphemes } = minimumOf(widest, () => 0);
        return { words: Math.min(words, LONGEST_WORD), graphemes };
      },
      draw: (columns) => (columns === outer ? widest : linesIn(columns)).flatMap((line) => line.draw(columns)),
    };
  });
}
