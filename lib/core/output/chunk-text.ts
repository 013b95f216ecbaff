/** Reading the chunks of a Writable as text. */
import { isUtf8 } from '../../kernel/host/writable';

/** Turns the chunks of one stream into text, keeping a character that is split between two of them. */
export class ChunkDecoder {
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  decode(chunk: string | Uint8Array, encoding: BufferEncoding): string {
    if (typeof chunk === 'string' && isUtf8(encoding)) return chunk;
    return this.decoder.decode(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk, { stream: true });
  }

  /** The text of an unfinished character at the end. */
  flush(): string {
    return this.decoder.decode();
  }
}
