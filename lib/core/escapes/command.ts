/** What a sequence that is no style does to a terminal. The player and the live region both act on this description. */
import { memoize } from '../../kernel/base/cache';

/** One instruction. Rows and columns count from 0. */
export type Command =
  /** Moves by some rows, and by some columns or else to the start of the row. */
  | { readonly kind: 'move'; readonly down: number; readonly right: number | undefined }
  /** Goes to a place on the screen. What is left out stays. */
  | { readonly kind: 'goTo'; readonly row?: number; readonly column?: number }
  | { readonly kind: 'eraseInScreen' | 'eraseInLine'; readonly part: 'after' | 'before' | 'all' }
  | { readonly kind: CountedKind; readonly count: number }
  /** Sets the rows that scroll. */
  | { readonly kind: 'margins'; readonly first: number; readonly last: number }
  | { readonly kind: 'modes'; readonly modes: readonly Mode[]; readonly isOn: boolean }
  | { readonly kind: 'characterSet'; readonly slot: number; readonly drawsLines: boolean }
  /** `index` moves down and `reverseIndex` up, and they scroll at the edge. `nextLine` is a line feed. */
  | { readonly kind: 'save' | 'restore' | 'index' | 'reverseIndex' | 'nextLine' | 'reset' };

const COUNTED = {
  L: 'insertLines',
  M: 'deleteLines',
  '@': 'insertCharacters',
  P: 'deleteCharacters',
  X: 'eraseCharacters',
  S: 'scrollUp',
  T: 'scrollDown',
  b: 'repeat',
} as const;
type CountedKind = (typeof COUNTED)[keyof typeof COUNTED];

const MODES = {
  7: 'wrap',
  25: 'cursor',
  47: 'otherScreen',
  1047: 'otherScreen',
  1049: 'otherScreen',
  2026: 'synchronized',
} as const;
/** The private modes that matter here. */
export type Mode = (typeof MODES)[keyof typeof MODES];

/** The moves by a count, as rows down and columns right for each step. */
const STEPS: Readonly<Record<string, readonly [down: number, right?: number]>> = {
  A: [-1, 0],
  B: [1, 0],
  C: [0, 1],
  D: [0, -1],
  E: [1],
  F: [-1],
  a: [0, 1],
  e: [1, 0],
};
const SHORT = { 7: 'save', 8: 'restore', D: 'index', E: 'nextLine', M: 'reverseIndex', c: 'reset' } as const;
const PARTS = ['after', 'before', 'all'] as const;

/** A control sequence, an escape of one character, or a choice of character set. */
const SYNTAX = /^(?:(?:\x1b\[|\x9b)(\??)([\d;]*)([@-~])|\x1b([78DEMc])|\x1b([()])(.))$/;

function readControl(final: string, [first, second]: readonly number[]): Command | null {
  const count = first || 1;
  if (final in STEPS) {
    const [down, right] = STEPS[final];
    return { kind: 'move', down: down * count, right: right && right * count };
  }
  if (final in COUNTED) return { kind: COUNTED[final as 'L'], count };
  if (final === 'G' || final === '`') return { kind: 'goTo', column: count - 1 };
  if (final === 'H' || final === 'f') return { kind: 'goTo', row: count - 1, column: (second || 1) - 1 };
  if (final === 'd') return { kind: 'goTo', row: count - 1 };
  if (final === 'r') return { kind: 'margins', first: count - 1, last: (second || Infinity) - 1 };
  if (final === 's' || final === 'u') return { kind: final === 's' ? 'save' : 'restore' };
  if ((final !== 'J' && final !== 'K') || first >= PARTS.length) return null;
  return { kind: final === 'J' ? 'eraseInScreen' : 'eraseInLine', part: PARTS[first] };
}

/** The command of one finished sequence, or null if it changes neither the cursor nor the screen. */
export const commandOf = memoize((sequence: string): Command | null => {
  const [match, isPrivate, parameters, final, short, slot, characterSet] = SYNTAX.exec(sequence) ?? [];
  if (!match) return null;
  if (short) return { kind: SHORT[short as 'D'] };
  if (slot) return { kind: 'characterSet', slot: slot === '(' ? 0 : 1, drawsLines: characterSet === '0' };
  const numbers = parameters.split(';').map(Number);
  if (!isPrivate) return readControl(final, numbers);
  if (final !== 'h' && final !== 'l') return null;
  return { kind: 'modes', modes: numbers.flatMap((number) => MODES[number as 7] ?? []), isOn: final === 'h' };
});
