/** Where a row may end in Chinese and Japanese, which have no spaces. */
import { INSIDE } from './graphemes';
import type { Passage } from './passage';

const FIRST_IDEOGRAPHIC = 0x2e80;
/** Han, kana, bopomofo, and their punctuation and full-width forms. Korean has spaces, and breaks at those. */
const IDEOGRAPHIC = /^[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff9f\u{20000}-\u{3ffff}]/u;
/** Closing punctuation, and the small kana and marks that lean on the character before. */
const STARTS_NO_ROW =
  /^[\p{Pe}\p{Pf},.:;!?%"'…‥、。，．：；！？％・･｡､ー〜～々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ]/u;
const ENDS_NO_ROW = /^[\p{Ps}\p{Pi}$￥＄]/u;

/** The index at which the grapheme before `index` starts. */
export function graphemeBefore({ cells }: Passage, index: number): number {
  let start = index - 1;
  while (cells[start] === INSIDE) start--;
  return start;
}

/** Whether a row may end before `index`, where there is no space. */
export function breaksBetweenIdeographs(passage: Passage, index: number): boolean {
  const { plain, cells } = passage;
  const isWestern = plain.charCodeAt(index) < FIRST_IDEOGRAPHIC && plain.charCodeAt(index - 1) < FIRST_IDEOGRAPHIC;
  if (isWestern || cells[index] <= 0) return false;
  const before = plain.slice(graphemeBefore(passage, index), index);
  const after = plain.slice(index, index + 2);
  return (
    (IDEOGRAPHIC.test(before) || IDEOGRAPHIC.test(after)) && !ENDS_NO_ROW.test(before) && !STARTS_NO_ROW.test(after)
  );
}

/** Whether Chinese or Japanese closing punctuation stands at `index`. No row starts with that. */
export function isClosingIdeograph({ plain }: Passage, index: number): boolean {
  return IDEOGRAPHIC.test(plain[index]) && STARTS_NO_ROW.test(plain[index]);
}
