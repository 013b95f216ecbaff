import { block, layoutOf } from '../core/block/block';
import {
  BLANK,
  isPiped,
  type Layout,
  type Line,
  largest,
  minimumOf,
  plainLine,
  prefixed,
  spaces,
} from '../core/block/layout';
import type { Styled } from '../core/text/styled';
import { checkCount, checkKeys, checkList, mismatch } from '../kernel/base/errors';
import { sum } from './table/sizing';

/** The options of `sideBySide`. */
export interface SideBySideOptions {
  /** The spaces between two blocks. The default is 2. */
  gap?: number | undefined;
  /** The share of the width for each block, as in `[2, 1]`. By default the shares are equal, unless a block needs more. */
  ratio?: readonly number[] | undefined;
}

function readRatio(ratio: readonly number[], count: number): number[] {
  const shares = checkList('ratio', ratio);
  if (shares.length === count && shares.every((share) => Number.isFinite(share) && share > 0)) return shares;
  throw new RangeError(mismatch('ratio', `a number above 0 for each of the ${count} blocks`, String(shares)));
}

/** Widths that fill `room` by their `shares`, and of which none is below its floor. */
function shareOut(room: number, shares: readonly number[], floors: readonly number[]): number[] {
  const widths = [...floors];
  for (let spare = room - sum(floors); spare > 0; spare--) {
    const loads = widths.map((width, index) => (width + 0.5) / shares[index]);
    widths[loads.indexOf(Math.min(...loads))]++;
  }
  return widths;
}

function drawAcross(layouts: readonly Layout[], widths: readonly number[], gap: number): Line[] {
  const loose = layouts.map((layout, index) => layout.stretch?.(widths[index], 0) ?? layout.draw(widths[index]));
  const height = largest(loose, ({ length }) => length);
  const drawn = loose.map(
    (lines, index) => (lines.length < height && layouts[index].stretch?.(widths[index], height)) || lines,
  );
  return Array.from({ length: height }, (_, row) =>
    drawn.reduceRight((rest: Line, lines, index) => {
      const line = lines[row] ?? BLANK;
      if (rest.text === '') return line;
      return prefixed(line, prefixed(plainLine(spaces(widths[index] + gap - line.width)), rest));
    }, BLANK),
  );
}

/**
 * Returns a block with `blocks` beside each other, across the width of the terminal. Boxes among them end at one
 * height. If one would have to break words, they stand one below the other. In a pipe or file each has its own width.
 * @example
 * require('ttytint')();
 * const { box, sideBySide } = require('ttytint/blocks');
 * console.log(sideBySide([box('api\nweb', { title: 'Up' }), box('db', { title: 'Down' })]));
 */
export function sideBySide(blocks: Iterable<unknown>, options: SideBySideOptions = {}): Styled {
  const values = checkList('blocks', blocks);
  const { gap = 2, ratio } = checkKeys('sideBySide', options, ['gap', 'ratio']);
  const gaps = checkCount('gap', gap) * Math.max(0, values.length - 1);
  const shares = ratio === undefined ? values.map(() => 1) : readRatio(ratio, values.length);
  return block((canvas) => {
    const layouts = values.map((value) => layoutOf(value, canvas));
    const natural = layouts.map(({ maximum }) => Math.max(1, maximum));
    const maximum = sum(natural) + gaps;
    return {
      maximum,
      isRigid: true,
      minimum: () => minimumOf(layouts, () => 0),
      draw(room) {
        const hasRoom = maximum <= room;
        if (hasRoom && (room === Infinity || isPiped(canvas.target))) return drawAcross(layouts, natural, gap);
        const floors = hasRoom && !ratio ? natural : layouts.map((layout) => Math.max(1, layout.minimum().words));
        if (sum(floors) + gaps <= room) return drawAcross(layouts, shareOut(room - gaps, shares, floors), gap);
        return layouts.flatMap((layout) => layout.stretch?.(room, 0) ?? layout.draw(room));
      },
    };
  });
}
