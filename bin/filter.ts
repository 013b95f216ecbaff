import type { TerminalSize } from '../lib/core/player/viewport';

/** What is done to one file's text, which arrives in pieces. */
export interface Filter {
  push(chunk: string, isLast: boolean): string;
  /**
   * Takes the start of some whole lines as bytes, if they are simple enough, when all before them has been pushed.
   * It gives the text that comes first, the output for those lines, and how many bytes they were.
   */
  takeLines?(lines: Buffer): { before: string; output: Buffer; length: number } | undefined;
  /** Gives the finished lines that it still holds. */
  flush?(): string;
  /** Hears the size of the terminal that a recording was made on, and gives any output that is then due. */
  resize?(size: TerminalSize): string;
}
