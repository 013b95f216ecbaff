import { block } from '../../core/block/block';
import {
  BLANK,
  isPiped,
  type Layout,
  type Line,
  minimumOf,
  offsetOf,
  plainLine,
  prefixed,
  spaces,
  widest,
} from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import type { Canvas } from '../../core/text/canvas';
import type { Styled } from '../../core/text/styled';
import type { WithSingle } from '../borders';
import { frameLayout } from './frame';
import { type BoxLook, type BoxOptions, readBoxOptions } from './options';

/** `frame` with its margin, at its position and perhaps across the terminal. The margin gives way before any word does. */
function placedLayout(frame: ReturnType<typeof frameLayout>, look: BoxLook, canvas: Canvas): Layout {
  const [vertical, horizontal] = look.margin;
  checkArea('box', vertical + horizontal);
  const usesWidth = !isPiped(canvas.target);

  function draw(room: number, isStretched: boolean, height: number): Line[] {
    const spare = room >= frame.maximum + 2 * horizontal ? Infinity : room - Math.max(1, frame.minimum().words);
    const margin = Math.max(0, Math.min(horizontal, Math.floor(spare / 2)));
    const inside = room - 2 * margin;
    const lines = isStretched && room < Infinity ? frame.stretch(inside, height - 2 * vertical) : frame.draw(inside);
    const offset = usesWidth && room < Infinity ? offsetOf(widest(lines), inside, look.position) : 0;
    const indent = plainLine(spaces(margin + offset));
    const blanks = Array<Line>(vertical).fill(BLANK);
    return blanks.concat(
      lines.map((line) => prefixed(indent, line)),
      blanks,
    );
  }

  return {
    maximum: frame.maximum + 2 * horizontal,
    isRigid: true,
    minimum: () => minimumOf([frame], () => 0),
    draw: (room) => draw(room, look.isFull && usesWidth, 0),
    stretch: (room, height) => draw(room, true, height),
  };
}

/**
 * Returns a block with a border around `content`, which wraps to fit. On a very narrow terminal, the margin, the
 * padding and then the border are left out.
 */
export function box(content: unknown, options?: WithSingle<BoxOptions>): Styled;
// `Parameters<typeof box>` reads the last overload, and programs assign that to `BoxOptions`.
/** Returns a block with a border around `content`, which wraps to fit. */
export function box(content: unknown, options?: BoxOptions): Styled;
export function box(content: unknown, options: WithSingle<BoxOptions> = {}): Styled {
  const look = readBoxOptions(options);
  const isPlaced = look.isFull || look.position !== 'left' || look.margin[0] + look.margin[1] > 0;
  return block((canvas) => {
    const frame = frameLayout(content, look, canvas);
    return isPlaced ? placedLayout(frame, look, canvas) : frame;
  });
}
