import type { Style } from '../../kernel/sgr/style';

/** The style of the text up to the offset `end`. */
export interface Run {
  readonly end: number;
  readonly style: Style;
}

/** Gives the runs that cover the source from `start` to `end`, in order. The first may start earlier. */
export type Highlighter = (start: number, end: number) => readonly Run[];

/** Highlights a source one line after another, and so can follow one that is still arriving. */
export interface LineScanner {
  /** The runs of the next line, which has no line break. Their offsets count from its start. */
  next(line: string): readonly Run[];
  /** Moves past a line without making its runs. Only a scanner that is quick to copy has it. */
  skip?(line: string): void;
  /** A scanner at the same place, which can try a line without moving this one. */
  copy(): LineScanner;
}
