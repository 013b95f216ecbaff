import type { TerminalSize } from '../../lib/core/player/viewport';

/** What is done to one file's text, which arrives in pieces. */
export interface Filter {
  push(chunk: string, isLast: boolean): string;
  /** Gives the finished lines that it still holds. */
  readonly flush?: () => string;
  /** `flush` if what follows would be read as it is at the start of a text, and otherwise nothing. */
  settle?(): string | undefined;
  /** Hears the size of the terminal that a recording was made on, and gives any output that is then due. */
  resize?(size: TerminalSize): string;
}
