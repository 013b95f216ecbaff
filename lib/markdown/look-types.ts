import type { Styled } from '../core/text/styled';

/** Draws the source of a fence as a text or a block. With undefined, the fence shows as code. */
export type FenceDrawer = (source: string) => string | Styled | undefined;

/** The options that `markdown` and `createMarkdownStream` share. */
export interface LookOptions {
  /** Stands before the first line, with all other lines hanging below it, as in `'● '`. */
  prefix?: string | Styled | undefined;
  /** Keeps single line breaks, as chat interfaces do. By default they are spaces. */
  breaks?: boolean | undefined;
  /** With `'source'`, formulas show as their TeX. By default they are drawn as Unicode text. */
  math?: 'unicode' | 'source' | undefined;
  /**
   * Any other highlighter. It gets a code block and the name of its language, and returns it with escape codes. A line
   * whose text it changes stays plain. If it throws or returns undefined, the built-in one is used.
   */
  highlight?: ((source: string, language: string) => string | undefined) | undefined;
  /** Reads CommonMark and GitHub's extensions with none of ttytint's guesses, for text that was written for GitHub. */
  strict?: boolean | undefined;
  /** By language, a function that draws each complete fence. If it throws, the fence shows as code. */
  fences?: Readonly<Record<string, FenceDrawer>> | undefined;
}
