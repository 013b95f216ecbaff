import type { Styled } from '../core/text/styled';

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
}
