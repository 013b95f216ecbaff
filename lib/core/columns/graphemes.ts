import { lazy, memoize } from '../base/cache';
import { COLUMNS, JOINS_BACK, JOINS_ON, SPACING, traitsOf } from './characters';

/** For each code unit of a text: the columns of the grapheme that starts there, or `INSIDE`. */
export type Cells = number[];
export const INSIDE = -1;

interface Grapheme {
  readonly length: number;
  readonly columns: number;
}

/** The segmenter takes quadratic time on a long text, so it sees this much at once. */
const WINDOW = 128;
/** No emoji is longer. */
const LONGEST_EMOJI = 50;

const segmenter = lazy(() => new Intl.Segmenter());

const emoji = lazy(() => /^(?:\p{RGI_Emoji}|[\d#*]\u20e3)$/v);
const JOINED_PICTURES = /^(?=.*\u200d)(?:\P{Extended_Pictographic}*\p{Extended_Pictographic}){2}/u;
const JAMO_SYLLABLE = /[\u1100-\u115f\ua960-\ua97c][\u1160-\u11a7\ud7b0-\ud7c6][\u11a8-\u11ff\ud7cb-\ud7fb]?/g;
const STARTS_WITH_JAMO = /^[\u1100-\u11ff\ua960-\ua97c\ud7b0-\ud7c6\ud7cb-\ud7fb]/;

/** The columns of a text that has no sequences. Fills in `cells`, if given. */
export function measure(text: string, cells?: Cells): number {
  let total = 0;
  for (let start = 0; start < text.length; ) {
    const unit = text.charCodeAt(start);
    if (unit >= 0x20 && unit < 0x7f && start + 1 < text.length && text.charCodeAt(start + 1) < 0x80) {
      cells?.push(1);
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
      if (cells) fill(cells, end - start, traits & COLUMNS);
    } else {
      for (const { length, columns } of graphemesOf(text.slice(start, end))) {
        total += columns;
        if (cells) fill(cells, length, columns);
      }
    }
    start = end;
  }
  return total;
}

function fill(cells: Cells, length: number, columns: number): void {
  cells.push(columns);
  for (let unit = 1; unit < length; unit++) cells.push(INSIDE);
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
    const grapheme = firstGrapheme(run, start);
    graphemes.push({ length: grapheme.length, columns: columnsOf(grapheme) });
    start += grapheme.length;
  }
  return graphemes;
}, 2048);

function firstGrapheme(run: string, start: number): string {
  const firstWithin = (size: number): string => {
    const window = segmenter().segment(run.slice(start, start + size));
    const { segment } = window.containing(0) as Intl.SegmentData;
    // The window's last unit may be half of a code point.
    return segment.length < size - 1 ? segment : firstWithin(2 * size);
  };
  return firstWithin(WINDOW);
}

function columnsOf(grapheme: string): number {
  const isShort = grapheme.length <= LONGEST_EMOJI;
  if (isShort && (emoji().test(grapheme) || JOINED_PICTURES.test(grapheme))) return 2;

  const visible = [...grapheme].filter((character) => traitsOfCharacter(character) & COLUMNS).join('');
  // Jamo that make a syllable share its two columns; the rest stand side by side.
  const isJamo = STARTS_WITH_JAMO.test(visible);
  let columns = 0;
  for (const character of isJamo ? visible.replace(JAMO_SYLLABLE, '가') : visible) {
    const traits = traitsOfCharacter(character);
    if (columns === 0 || isJamo || traits & SPACING) columns += traits & COLUMNS;
  }
  return columns;
}

function traitsOfCharacter(character: string): number {
  return traitsOf(character.codePointAt(0) as number);
}
