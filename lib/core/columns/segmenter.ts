/** Where a grapheme ends: by `Intl.Segmenter`, or by Unicode's rules (UAX #29) where that is missing or would crash. */
import { lazy } from '../../kernel/base/cache';

/** The segmenter takes quadratic time on a long text, so it sees this much at once. */
const WINDOW = 128;

/** Under small ICU the segmenter exists, but has no data, and ends the process when it is used. */
const segmenter = lazy(() => {
  const variables = globalThis.process?.config?.variables as { icu_small?: boolean } | undefined;
  return !variables?.icu_small && globalThis.Intl?.Segmenter ? new Intl.Segmenter() : false;
});

/** A flag, joined pictures, a Hangul syllable, an Indic conjunct or any other character, and the marks after it. */
const grapheme = lazy(() => {
  const mark = String.raw`[\p{Gr_Ext}\p{Mc}\p{EMod}\u0e33\u0eb3\u200d]`;
  const [lead, vowel] = ['[\u1100-\u115f]', '[\u1160-\u11ff\ud7b0-\ud7fb]'];
  const picture = String.raw`\p{ExtPict}(?:[\p{Gr_Ext}\p{EMod}]*\u200d\p{ExtPict})*`;
  const conjunct = String.raw`\p{Lo}(?:\p{Mn}*[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\u200d?(?=[\u0915-\u0d3a])\p{Lo})+`;
  const base = String.raw`\p{RI}{2}|${picture}|${lead}+[가-힣]?${vowel}*|[가-힣]?${vowel}+|${conjunct}|.`;
  return new RegExp(String.raw`(?!${mark})[\p{Cc}\p{Cf}]|(?:${base})${mark}*`, 'suy');
});

/** The grapheme that starts at `start` of `text`. */
export function graphemeAt(text: string, start: number, size = WINDOW): string {
  const native = segmenter();
  if (!native) {
    grapheme().lastIndex = start;
    return (grapheme().exec(text) as RegExpExecArray)[0];
  }
  const { segment } = native.segment(text.slice(start, start + size)).containing(0) as Intl.SegmentData;
  // The window's last unit may be half of a code point.
  return segment.length < size - 1 ? segment : graphemeAt(text, start, 2 * size);
}
