import { measure } from '../columns/graphemes';
import { expandTabs, mapText } from '../columns/lines';
import { textWidth } from '../columns/width';
import { wrapIndented } from '../columns/wrap';
import { strip } from '../escapes/strip';
import { type Layout, type Line, largest, type Minimum, widest } from './layout';

const PRINTABLE_ASCII = /^[ -~]*$/;
const BETWEEN_WORDS = /[ \u2e80-\u9fff]/;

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
    const lines = this.lines.map(({ text }) => strip(text));
    const plain = lines.join(' ');
    const cells: number[] = [];
    if (!isPlainLine(plain)) measure(plain, cells);
    const graphemes = Math.max(Math.min(1, this.maximum), largest(cells, Number));
    const words = largest(
      lines,
      (line) => Math.max(0, line.search(/[^ ]/)) + largest(line.split(BETWEEN_WORDS), textWidth),
    );
    return { words: Math.max(graphemes, words), graphemes };
  }

  /** A word that `spares` matches stays whole, also where it is wider than `columns`. */
  draw(columns: number, spares?: RegExp): readonly Line[] {
    if (this.maximum <= columns) return this.lines;
    return this.lines.flatMap((line) => {
      if (line.width <= columns || (spares && line.staysWhole)) return line;
      return wrapIndented(line.text, columns, spares).flatMap((text) => {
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
