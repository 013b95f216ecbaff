import { lazy, memoize } from '../../kernel/base/cache';
import { COLUMNS, JOINS_BACK, JOINS_ON, traitsOf } from './characters';
import { graphemeAt } from './segmenter';

/** For each code unit of a text: the columns of the grapheme that starts there, or `INSIDE`. */
export type Cells = number[];
/** The cell of a code unit that is not the first of its grapheme. */
export const INSIDE = -1;

interface Grapheme {
  readonly length: number;
  readonly columns: number;
}

/** No emoji is longer. */
const LONGEST_EMOJI = 50;

const emoji = lazy(() => /^(?:\p{RGI_Emoji}|[\d#*]\u20e3)$/v);
const JOINED_PICTURES = /^(?=.*\u200d)(?:\P{Extended_Pictographic}*\p{Extended_Pictographic}){2}/u;
/** The archaic vowels and endings of Hangul, which share the columns of their syllable. */
const LATE_JAMO = /(?!^)[\ud7b0-\ud7fb]/g;

/** The columns of a text that has no sequences. Fills in `cells`, if given. */
export function measure(text: string, cells?: Cells): number {
  let total = 0;
  for (let start = 0; start < text.length; ) {
    const unit = text.charCodeAt(start);
    if (unit >= 0x20 && unit < 0x7f && start + 1 < text.length && text.charCodeAt(start + 1) < 0x80) {
      if (cells) cells[start] = 1;
      total++;
      start++;
      continue;
    }
    const codePoint = text.codePointAt(start) as number;
    const traits = traitsOf(codePoint);
    const next = start + (codePoint > 0xffff ? 2 : 1);
    const end = endOfRun(text, next, traits);
    if (end === next) {
      total += traits & COLUMNS;
      if (cells) fill(cells, start, end, traits & COLUMNS);
    } else {
      for (const { length, columns } of graphemesOf(text.slice(start, end))) {
        total += columns;
        if (cells) fill(cells, start, start + length, columns);
        start += length;
      }
    }
    start = end;
  }
  return total;
}

function fill(cells: Cells, start: number, end: number, columns: number): void {
  cells[start] = columns;
  for (let index = start + 1; index < end; index++) cells[index] = INSIDE;
}

/** The next place where a grapheme surely ends. Only what lies between such places needs the segmenter. */
function endOfRun(text: string, from: number, firstTraits: number): number {
  let end = from;
  for (let before = firstTraits; end < text.length; ) {
    const codePoint = text.codePointAt(end) as number;
    const traits = traitsOf(codePoint);
    if (!(before & JOINS_ON || traits & JOINS_BACK)) break;
    before = traits;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}

const graphemesOf = memoize((run: string): Grapheme[] => {
  const graphemes: Grapheme[] = [];
  for (let start = 0; start < run.length; ) {
    const grapheme = graphemeAt(run, start);
    graphemes.push({ length: grapheme.length, columns: columnsOf(grapheme) });
    start += grapheme.length;
  }
  return graphemes;
}, 2048);

function columnsOf(grapheme: string): number {
  const isShort = grapheme.length <= LONGEST_EMOJI;
  if (isShort && (emoji().test(grapheme) || JOINED_PICTURES.test(grapheme))) return 2;

  // A terminal gives each spacing character its own cell, as with the vowel in Thai ทำ.
  let columns = 0;
  for (const character of grapheme.replace(LATE_JAMO, ''))
    columns += traitsOf(character.codePointAt(0) as number) & COLUMNS;
  return columns;
}
