/**
 * The widths of a table's columns. When they do not fit, a cap comes down on all of them, so the
 * widest gives way first and a short one is never touched while a longer one can give:
 *
 *     name    ██████        ┆
 *     size    ████          ┆
 *     notes   ██████████████┆░░░░░░░░░░
 *
 * The cap stops for each column at what it needs for comfort. If the table is still too wide, it goes on
 * to what keeps words whole, then the given minimums, then numbers, and last each grapheme.
 */
import type { Minimum } from '../../core/block/layout';

/** The widths at which a column starts to lose something. */
export interface ColumnWidths extends Minimum {
  /** The widest number. */
  readonly numbers: number;
  readonly min: number;
  readonly maximum: number;
}

/** Text up to this wide counts as short, and a longer word as one that may be broken. */
const SHORT = 20;

/** Adds up widths. */
export const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** The widths of a column from the most that it can use down to the least. */
function stagesOf({ maximum, words, min, numbers, graphemes }: ColumnWidths): number[] {
  const rising = [graphemes, numbers, min, Math.min(words, SHORT), Math.max(words, SHORT), maximum];
  return rising.map((_, stage) => Math.min(maximum, Math.max(...rising.slice(0, stage + 1)))).reverse();
}

/** Widths between `lows` and `highs`, all limited by the highest cap at which they fit in `room`. */
function underCap(lows: readonly number[], highs: readonly number[], room: number): number[] {
  const capped = (cap: number): number[] => lows.map((low, index) => Math.max(low, Math.min(highs[index], cap)));
  let cap = 0;
  for (let step = 2 ** Math.ceil(Math.log2(room + 1)); step >= 1; step /= 2) {
    if (sum(capped(cap + step)) <= room) cap += step;
  }
  let spare = room - sum(capped(cap));
  const wider = capped(cap + 1);
  return capped(cap).map((width, index) => (wider[index] > width && spare-- > 0 ? width + 1 : width));
}

/**
 * The widths at which columns that are too wide together fit in `room`, or undefined if even their graphemes do
 * not.
 */
export function shrink(columns: readonly ColumnWidths[], room: number): number[] | undefined {
  const stages = columns.map(stagesOf);
  const widthsAt = (stage: number): number[] => stages.map((widths) => widths[stage]);
  const stage = stages[0].findIndex((_, candidate) => sum(widthsAt(candidate)) <= room);
  return stage < 0 ? undefined : underCap(widthsAt(stage), widthsAt(stage - 1), room);
}
