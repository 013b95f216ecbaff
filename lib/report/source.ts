const BYTE_ORDER_MARK = '\ufeff';
/** What ends a line for ESLint and TypeScript. */
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** A text with the places of its lines. Lines are counted from 0 here, and a byte order mark is part of none. */
export class Source {
  readonly text: string;
  private readonly starts: number[];

  constructor(text: string) {
    this.text = text;
    this.starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
    for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(text); ) this.starts.push(LINE_BREAK.lastIndex);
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
    let line = 0;
    for (let step = 2 ** Math.floor(Math.log2(this.starts.length)); step >= 1; step /= 2) {
      if (this.starts[line + step] <= offset) line += step;
    }
    return line;
  }

  /** The offset of a column from 0. One that lies past the end of its line, or of the text, is at that end. */
  offsetOf(line: number, column: number): number {
    return line > this.lastLine ? this.text.length : Math.min(this.starts[line] + column, this.endOf(line));
  }
}
