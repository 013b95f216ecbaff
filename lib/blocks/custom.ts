import { block as blockOf, layoutOf } from '../core/block/block';
import { type Layout, largest, minimumOf } from '../core/block/layout';
import { DEFAULT_COLUMNS } from '../core/target/abilities';
import { findBackground } from '../core/target/background';
import { surroundingsOfTarget } from '../core/target/surroundings';
import type { Target } from '../core/target/target';
import type { Styled } from '../core/text/styled';
import { checkFunction, checkKeys, checkList } from '../kernel/base/errors';
import { spanOf } from '../kernel/text/span';
import { readLimits } from './spacing';

/** A longer run without a space is likely a bar or a rule, which the block can draw shorter. */
const LONGEST_WORD = 12;

/** The options of `block`. */
export interface BlockOptions {
  /** The fewest columns in which it looks right. A table or `sideBySide` around it gives way before it gives it fewer. */
  min?: number | undefined;
  /** The most columns that it can use. It is never drawn wider, and is given that many where there is room. */
  max?: number | undefined;
}

/** Returns a block that your own function draws. It nests like the built-in blocks, and a line that is too wide wraps. */
export function block(draw: (columns: number, target: Target) => Iterable<unknown> | Styled): Styled;
// The overload above lets `drawFunctions.map(block)` compile. `Parameters<typeof block>` reads the last one.
/**
 * Returns a block that your own function draws. It nests like the built-in blocks, and a line that is too wide wraps.
 * @param draw Returns the lines, as strings or styled values, for a number of columns: the room that the block has,
 * or 80 where that has no limit. It may be called more than once for one drawing.
 */
export function block(
  draw: (columns: number, target: Target) => Iterable<unknown> | Styled,
  options?: BlockOptions,
): Styled;
export function block(
  draw: (columns: number, target: Target) => Iterable<unknown> | Styled,
  options: BlockOptions | number = {},
): Styled {
  checkFunction('draw', draw);
  // `map` passes an index.
  const { min, max } = readLimits(
    String,
    typeof options === 'number' ? {} : checkKeys('block', options, ['min', 'max']),
  );
  return blockOf((canvas) => {
    const {
      level,
      columns: outer,
      links,
      unicode,
      background = findBackground(surroundingsOfTarget(canvas.target)).value,
    } = canvas.target;
    const linesIn = (room: number): Layout[] => {
      const lines = draw(room === Infinity ? Math.max(min, DEFAULT_COLUMNS) : room, {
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
    const widest = linesIn(Math.min(outer, max));
    return {
      maximum:
        max < Infinity
          ? max
          : Math.max(
              min,
              largest(widest, ({ maximum }) => maximum),
            ),
      isRigid: true,
      minimum() {
        const { words, graphemes } = minimumOf(widest, () => 0);
        return { words: min || Math.min(words, LONGEST_WORD, max), graphemes };
      },
      draw(room) {
        const columns = Math.min(room, max);
        return (room === outer ? widest : linesIn(columns)).flatMap((line) => line.draw(columns));
      },
    };
  });
}
