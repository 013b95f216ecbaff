/**
 * A stream parser of CodeMirror's, such as those of `@codemirror/legacy-modes`. It reads one line at a time, and keeps
 * what it has to remember in a state of its own.
 */
export interface Grammar {
  /** Moves the stream past one token, and returns its kind, such as `'keyword'` or `'string'`. */
  token(stream: never, state: never): string | null;
  /** Returns the state at the start of a text. */
  startState?(indentUnit: number): unknown;
  /** Returns a copy of a state. The default copies its fields and its arrays. */
  copyState?(state: never): unknown;
  /** Hears of an empty line. */
  blankLine?(state: never, indentUnit: number): void;
}
