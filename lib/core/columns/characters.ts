/** What each code point is to a terminal, worked out once when it is first met. */
import { eastAsianWidth } from 'get-east-asian-width';
import { lazy } from '../../kernel/base/cache';

/** The bits that hold the columns of a code point that stands alone. */
export const COLUMNS = 0b11;
/** It may belong to the grapheme before it. */
export const JOINS_BACK = 0b100;
/** The code point after it may belong to its grapheme. */
export const JOINS_ON = 0b1000;
const KNOWN = 0b10000;

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Cs}]/u;
/** By columns, where both glibc and xterm.js differ from what Unicode's properties suggest. */
const ON_TERMINALS = [
  /[\u1161-\u11ff]/,
  /[\xad\u0604\u0605\u0890\u0891\u08e2\u2630-\u2637\u268a-\u268f\uffa0\u{110bd}\u{110cd}\u{1d300}-\u{1d376}]/u,
  /[\u115f\u3164\u3248-\u324f]/,
];
const EMOJI_TAIL = /[\p{Emoji_Modifier}\p{Regional_Indicator}\u{e007f}]|\ufe0f|\u20e3/u;

/** Wider than the truth, since the segmenter has the last word. Rare scripts are taken whole. */
const JOINER =
  /[\p{M}\p{Cf}\p{Grapheme_Extend}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{11000}-\u{11fff}\u{16d40}-\u{16d7f}]/u;

const PLANES_WITH_TEXT = 0x40000;
const known = lazy(() => new Uint8Array(PLANES_WITH_TEXT));

function describe(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const exception = ON_TERMINALS.findIndex((characters) => characters.test(character));
  const columns = exception >= 0 ? exception : INVISIBLE.test(character) ? 0 : eastAsianWidth(codePoint);
  const joins = EMOJI_TAIL.test(character) ? JOINS_BACK : JOINER.test(character) ? JOINS_BACK | JOINS_ON : 0;
  return KNOWN | columns | joins;
}

/** The columns of a code point and how it joins its neighbours, as the bits above. */
export function traitsOf(codePoint: number): number {
  if (codePoint >= PLANES_WITH_TEXT) return describe(codePoint);
  const table = known();
  return table[codePoint] || (table[codePoint] = describe(codePoint));
}

/** Whether a code point, such as `±`, is wide only on some East Asian terminals. */
export function isAmbiguous(codePoint: number): boolean {
  return eastAsianWidth(codePoint, { ambiguousAsWide: true }) > eastAsianWidth(codePoint);
}
