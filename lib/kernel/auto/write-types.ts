import type { StyledChain } from '../text/styled-types';

/** A styled value of either package. */
type Styled = StyledChain<unknown>;

declare global {
  namespace NodeJS {
    interface WriteStream {
      /** Writes a chunk. With `ttytint/auto`, that may be a styled value. */
      write(chunk: Uint8Array | string | Styled, callback?: (error?: Error | null) => void): boolean;
      /** Writes a chunk in an encoding. */
      write(chunk: Uint8Array | string, encoding?: string, callback?: (error?: Error | null) => void): boolean;
      /** Ends the stream. With `ttytint/auto`, the last chunk may be a styled value. */
      end(
        chunk?: Uint8Array | string | Styled | (() => void),
        encoding?: string | (() => void),
        callback?: () => void,
      ): this;
    }
  }
}
