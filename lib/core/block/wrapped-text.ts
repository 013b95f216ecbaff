import { strip } from '../../kernel/escapes/strip';
import { measure } from '../columns/graphemes';
import { expandTabs, mapText } from '../columns/lines';
import { textWidth } from '../columns/width';
import { type Breaking, wrapIndented, wrapPlain } from '../columns/wrap';
import { type Layout, type Line, largest, type Minimum, plainLine, widest } from './layout';

const PRINTABLE_ASCII = /^[ -~]*$/;
const BETWEEN_WORDS = /[ \u2e80-\u9fff]/;

/** A word of letters, or a number, with any punctuation around it. */
const ORDINARY_WORD = /^\p{P}*(?:[\p{L}\p{M}'’]{1,40}|[-+]?\d[\d,]*\.?\d*)\p{P}*$/u;
/** Any other word that is wider than this is a path, an address or an id. */
const SHORT_WORD = 16;
/** Such a word can still be read in rows of this width. */
const NARROWEST_PIECE = 12;

/** The columns that a word of `width` needs if it may be broken only where it is a long path or id. */
const piecesOf = (word: string, width: number): number =>
  width <= SHORT_WORD || ORDINARY_WORD.test(word) ? width : NARROWEST_PIECE;

function minimumOfPlain(text: string): Minimum {
  const indent = text[0] === ' ' ? Math.max(0, text.search(/[^ ]/)) : 0;
  let [words, pieces] = [0, 0];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(' ', start);
    if (end < 0) end = text.length;
    words = Math.max(words, end - start);
    if (end - start > pieces) pieces = Math.max(pieces, piecesOf(text.slice(start, end), end - start));
  }
  const graphemes = Math.min(1, text.length);
  return { words: Math.max(graphemes, indent + words), pieces: Math.max(graphemes, indent + pieces), graphemes };
}

/** Whether `text` is printable ASCII, whose width is its length. */
export function isPlainLine(text: string): boolean {
  return PRINTABLE_ASCII.test(text);
}

/** Measures one drawn line. */
export function lineOf(text: string): Line {
  return { text, width: textWidth(text) };
}

/** The layout of text. A line that is too wide wraps under its indent, and one that fits is left as it is. */
export class WrappedText implements Layout {
  readonly maximum: number;
  readonly isRigid = false;
  private readonly lines: readonly Line[];
  private measured: Minimum | undefined;

  constructor(lines: readonly Line[]) {
    this.lines = lines;
    this.maximum = lines.length === 1 ? lines[0].width : widest(lines);
  }

  /** The layout of drawn text, each of whose lines closes its own styles. */
  static of(text: string): WrappedText {
    return new WrappedText(expandTabs(text).split('\n').map(lineOf));
  }

  minimum(): Minimum {
    return (this.measured ??= this.measureMinimum());
  }

  private measureMinimum(): Minimum {
    if (this.lines.length === 1 && isPlainLine(this.lines[0].text)) return minimumOfPlain(this.lines[0].text);
    const lines = this.lines.map(({ text }) => strip(text));
    const plain = lines.join(' ');
    const cells: number[] = [];
    if (!isPlainLine(plain)) measure(plain, cells);
    const graphemes = Math.max(Math.min(1, this.maximum), largest(cells, Number));
    const needs = (sizeOf: (word: string) => number): number =>
      Math.max(
        graphemes,
        largest(lines, (line) => Math.max(0, line.search(/[^ ]/)) + largest(line.split(BETWEEN_WORDS), sizeOf)),
      );
    return { words: needs(textWidth), pieces: needs((word) => piecesOf(word, textWidth(word))), graphemes };
  }

  draw(columns: number, breaking?: Breaking): readonly Line[] {
    if (this.maximum <= columns) return this.lines;
    const spares = breaking?.spares;
    const [{ text: first }] = this.lines;
    if (this.lines.length === 1 && !spares && first[0] !== ' ' && isPlainLine(first))
      return wrapPlain(first, columns, breaking?.atJoints).map(plainLine);
    return this.lines.flatMap((line) => {
      if (line.width <= columns || (spares && line.staysWhole)) return line;
      return wrapIndented(line.text, columns, breaking).flatMap((text) => {
        const row = lineOf(text);
        if (row.width <= columns) return row;
        return spares?.test(strip(text).trimStart()) ? { ...row, staysWhole: true } : breakGrapheme(text, columns);
      });
    });
  }
}

/** The rows for one grapheme that is wider than `columns`: its spacing characters one to a row, or else `?`. */
function breakGrapheme(row: string, columns: number): Line[] {
  const pieces: string[] = [];
  for (const character of strip(row)) {
    if (pieces.length > 0 && textWidth(character) === 0) pieces[pieces.length - 1] += character;
    else pieces.push(character);
  }
  const shown = pieces.every((piece) => textWidth(piece) <= columns) ? pieces : ['?'];
  return shown.map((piece) => {
    const waiting = [piece];
    return lineOf(mapText(row, (run) => run && (waiting.pop() ?? '')));
  });
}
