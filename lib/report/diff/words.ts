/** Which words of two texts differ. */
import { type Cells, INSIDE, measure } from '../../core/columns/graphemes';
import { type Change, changesBetween } from './changes';

/** A letter or digit of a script that puts spaces between its words. */
const SPACED = String.raw`(?:(?![\u0e00-\u109f\u1780-\u17ff\u2e80-\u9fff\u{20000}-\u{3ffff}])[\p{L}\p{N}_]\p{M}*)`;
/** A run of letters that is longer than any word, such as a hash, is compared letter by letter. */
const WORDS = new RegExp(String.raw`(?<![\p{L}\p{N}_])${SPACED}{1,40}(?!${SPACED})|[^\S\r\n]+|\r\n|.`, 'gsu');
const CHARACTERS = /\r\n|./gsu;
/** The same as `WORDS` for ASCII, where it is several times faster. */
const ASCII_WORDS = /\b\w{1,40}\b|[ \t]+|\r\n|./gs;

const MOST_EDITS = 400;
/** The most characters between the first and the last difference that are compared. */
const LONGEST_COMPARED = 2_000_000;
/** So much of the equal ends is compared too, so that the words at their edges are whole. */
const MARGIN = 200;
/** With less than this share of their text in common, lines are different ones, and nothing is stressed. */
const LEAST_IN_COMMON = 0.4;

/** The stretches in which two texts differ, as offsets, and whether so much else is equal that they are worth stressing. */
export interface WordChanges {
  readonly changes: readonly Change[];
  readonly areFew: boolean;
}

/** How many characters at the start of both texts, and at their end, need no comparing. */
function equalEnds(before: string, after: string): [head: number, tail: number] {
  const shorter = Math.min(before.length, after.length);
  if (shorter <= MARGIN) return [0, 0];
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - tail - 1] === after[after.length - tail - 1]) tail++;
  return [Math.max(0, head - MARGIN), Math.max(0, tail - MARGIN)];
}

/** Where each token between `start` and `end` starts, and then `end`. None starts inside a grapheme. */
function tokenOffsets(text: string, start: number, end: number, token: RegExp): number[] {
  if (end - start > LONGEST_COMPARED) return [start, end];
  const cells: Cells = [];
  if (token !== ASCII_WORDS) measure(text.slice(0, end), cells);
  const offsets = Array.from(text.slice(start, end).matchAll(token), ({ index }) => start + index);
  return [...offsets.filter((offset) => offset === start || cells[offset] !== INSIDE), end];
}

function compare(before: string, after: string, token: RegExp): WordChanges {
  const [head, tail] = equalEnds(before, after);
  const [old, fresh] = [before, after].map((text) => {
    const offsets = tokenOffsets(text, head, text.length - tail, token);
    return { tokens: offsets.slice(1).map((end, index) => text.slice(offsets[index], end)), offsets };
  });
  let changed = 0;
  const changes = changesBetween(old.tokens, fresh.tokens, MOST_EDITS).map((change) => {
    const [beforeStart, beforeEnd] = [old.offsets[change.beforeStart], old.offsets[change.beforeEnd]];
    const [afterStart, afterEnd] = [fresh.offsets[change.afterStart], fresh.offsets[change.afterEnd]];
    changed += beforeEnd - beforeStart + afterEnd - afterStart;
    return { beforeStart, beforeEnd, afterStart, afterEnd };
  });
  return { changes, areFew: changed <= (1 - LEAST_IN_COMMON) * (before.length + after.length) };
}

/** Compares two texts by words, and by letters where that finds little in common and they have no spaces. */
export function wordChanges(before: string, after: string): WordChanges {
  if (before === '' || after === '')
    return {
      changes: [{ beforeStart: 0, beforeEnd: before.length, afterStart: 0, afterEnd: after.length }],
      areFew: false,
    };
  const both = before + after;
  const byWords = compare(before, after, /^[\0-\x7f]*$/.test(both) ? ASCII_WORDS : WORDS);
  if (byWords.areFew || /\S \S/.test(both)) return byWords;
  const byLetters = compare(before, after, CHARACTERS);
  // The line break that both have is not much in common.
  return byLetters.areFew && Math.min(before.length, after.length) > 5 ? byLetters : byWords;
}
