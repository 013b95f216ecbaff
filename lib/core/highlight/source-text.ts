const BYTE_ORDER_MARK = '\ufeff';
const LINE_BREAK = /\r\n?|\n/g;
/** JavaScript and TypeScript also end a line at Unicode's separators, and so do ESLint and tsc. */
const SCRIPT_LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** What columns, lengths and offsets count: UTF-16 code units as JavaScript does, bytes of UTF-8, or code points. */
export type Unit = 'utf16' | 'bytes' | 'codepoints';

function sizeIn(unit: Unit, codePoint: number): number {
  return unit === 'codepoints' || codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The index of the last of some rising numbers that is at most `value`, or 0. */
export function lastUpTo(rising: readonly number[], value: number): number {
  let index = 0;
  for (let step = 2 ** Math.floor(Math.log2(rising.length)); step >= 1; step /= 2) {
    if (index + step < rising.length && rising[index + step] <= value) index += step;
  }
  return index;
}

/** A text with the places of its lines. Lines are counted from 0 here, and a byte order mark is part of none. */
export class SourceText {
  readonly text: string;
  readonly lineBreak: RegExp;
  private readonly starts: number[];
  /** Where each line starts when offsets count another unit. */
  private readonly startsIn: Partial<Record<Unit, number[]>> = {};

  constructor(text: string, isScript: boolean) {
    const lineBreak = (this.lineBreak = isScript ? SCRIPT_LINE_BREAK : LINE_BREAK);
    this.text = text;
    this.starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
    for (lineBreak.lastIndex = 0; lineBreak.test(text); ) this.starts.push(lineBreak.lastIndex);
  }

  /** The last line, which is empty if the text ends in a line break. */
  get lastLine(): number {
    return this.starts.length - 1;
  }

  startOf(line: number): number {
    return this.starts[line];
  }

  /** The offset of a line's break, or of the end of the text. */
  endOf(line: number): number {
    if (line === this.lastLine) return this.text.length;
    const next = this.starts[line + 1];
    return next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  /** The line that holds `offset`. */
  lineAt(offset: number): number {
    return lastUpTo(this.starts, offset);
  }

  /** The offset of a column from 0. One that lies past the end of its line, or of the text, is at that end. */
  offsetOf(line: number, column: number, unit: Unit): number {
    if (line > this.lastLine) return this.text.length;
    return column === Infinity
      ? this.endOf(line)
      : Math.min(this.advance(this.starts[line], column, unit), this.endOf(line));
  }

  /** The offset that is `count` units after `from`. A count that ends inside a character takes all of it. */
  advance(from: number, count: number, unit: Unit): number {
    if (unit === 'utf16') return from + count;
    let offset = from;
    for (let left = count; left > 0 && offset < this.text.length; ) {
      const codePoint = this.text.codePointAt(offset) as number;
      left -= sizeIn(unit, codePoint);
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return offset;
  }

  /** The offset in the string for one that counts `unit` from the start of the text. */
  offsetFrom(count: number, unit: Unit): number {
    if (unit === 'utf16') return count;
    const starts = (this.startsIn[unit] ??= this.countStarts(unit));
    const line = lastUpTo(starts, count);
    return this.advance(this.starts[line], count - starts[line], unit);
  }

  private countStarts(unit: Unit): number[] {
    let total = 0;
    return this.starts.map((start, line) => {
      for (const character of this.text.slice(this.starts[line - 1] ?? 0, start))
        total += sizeIn(unit, character.codePointAt(0) as number);
      return total;
    });
  }
}
