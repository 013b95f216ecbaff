/**
 * The widths of a table's columns. When they do not fit, a cap comes down on all of them, so the
 * widest gives way first and a short one is never touched while a longer one can give:
 *
 *     name    ██████        ┆
 *     size    ████          ┆
 *     notes   ██████████████┆░░░░░░░░░░
 *
 * The cap stops for each column at its floor for one stage. If the table is still too wide, it goes on to the next.
 */
import type { Minimum } from '../../core/block/layout';

/** The widths at which a column starts to lose something. */
export interface ColumnWidths extends Required<Minimum> {
  /** The widest number. */
  readonly numbers: number;
  readonly min: number;
  readonly maximum: number;
  readonly staysWhole: boolean;
}

/** Text up to this wide counts as short, and is not touched while longer text can give. */
const SHORT = 20;
/** Prose in a narrower column, or a text that is cut shorter, is hard to read. */
const READABLE = 10;
/** What a broken word keeps together before a column that is to stay whole gives way. */
const SYLLABLE = 4;

/** The floor of a column at each stage, from the least loss to the most. */
const FLOORS = {
  natural: ({ maximum }) => maximum,
  comfortable: ({ words, min }) => Math.max(words, min, SHORT),
  wholeWords: ({ words, min }) => Math.max(words, min || READABLE),
  brokenIds: ({ pieces, min }) => Math.max(pieces, min || READABLE),
  belowMin: ({ pieces, min }) => Math.max(pieces, Math.min(min || READABLE, READABLE)),
  narrowProse: ({ pieces }) => Math.max(pieces, SYLLABLE),
  brokenWords: () => SYLLABLE,
  onlyNumbers: () => 0,
  graphemes: () => 0,
} satisfies Record<string, (column: ColumnWidths) => number>;

/** How far a table gives way. */
export type Stage = keyof typeof FLOORS;
const STAGES = Object.keys(FLOORS) as Stage[];

/** The width of a column at `stage`. */
export function floorOf(column: ColumnWidths, stage: Stage): number {
  const { maximum, graphemes, numbers, staysWhole } = column;
  if (staysWhole && STAGES.indexOf(stage) < STAGES.indexOf('onlyNumbers')) return maximum;
  return Math.min(maximum, Math.max(FLOORS[stage](column), graphemes, stage === 'graphemes' ? 0 : numbers));
}

/** Adds up widths. */
export const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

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

/** The widths at which the columns fit in `room`, or undefined if they do not even at the stage `last`. */
export function shrink(columns: readonly ColumnWidths[], room: number, last: Stage): number[] | undefined {
  const widthsAt = (stage: number): number[] => columns.map((column) => floorOf(column, STAGES[stage]));
  const stage = STAGES.slice(0, STAGES.indexOf(last) + 1).findIndex((_, index) => sum(widthsAt(index)) <= room);
  if (stage < 0) return undefined;
  return stage === 0 ? widthsAt(0) : underCap(widthsAt(stage), widthsAt(stage - 1), room);
}
