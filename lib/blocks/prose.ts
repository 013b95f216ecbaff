import { measure } from '../core/columns/graphemes';
import { expandTabs, mapText } from '../core/columns/lines';
import { textWidth } from '../core/columns/width';
import { wrapText } from '../core/columns/wrap';
import { strip } from '../core/escapes/strip';
import { type Fewest, type Layout, type Line, largest, widest } from './layout';

const PRINTABLE_ASCII = /^[ -~]*$/;
const BETWEEN_WORDS = /[ \u2e80-\u9fff]/;

export function isPlainLine(text: string): boolean {
  return PRINTABLE_ASCII.test(text);
}

export function lineOf(text: string): Line {
  return { text, width: textWidth(text) };
}

/** Text that wraps. A line that fits is left as it is, with its indent. */
export class Prose implements Layout {
  readonly most: number;
  readonly isRigid = false;
  private readonly lines: readonly Line[];

  constructor(lines: readonly Line[]) {
    this.lines = lines;
    this.most = lines.length === 1 ? lines[0].width : widest(lines);
  }

  /** From text that is drawn, so that each of its lines stands alone. */
  static of(text: string): Prose {
    return new Prose(expandTabs(text).split('\n').map(lineOf));
  }

  fewest(): Fewest {
    const plain = this.lines.map(({ text }) => strip(text)).join(' ');
    const cells: number[] = [];
    if (!isPlainLine(plain)) measure(plain, cells);
    const graphemes = Math.max(Math.min(1, this.most), largest(cells, Number));
    return { words: Math.max(graphemes, largest(plain.split(BETWEEN_WORDS), textWidth)), graphemes };
  }

  draw(columns: number): readonly Line[] {
    if (this.most <= columns) return this.lines;
    return this.lines.flatMap((line) => {
      if (line.width <= columns) return line;
      const rows = wrapText(line.text, columns, { hard: true }).split('\n').map(lineOf);
      return rows.flatMap((row) => (row.width <= columns ? row : breakGrapheme(row.text, columns)));
    });
  }
}

/** For a row of one grapheme that is too wide: its spacing characters one to a row, or else a stand-in. */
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
