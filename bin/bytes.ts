/** Bytes as text for the scanner and back again, with nothing lost whatever their encoding. */
import { isAscii } from 'node:buffer';

const UTF8_C1_LEAD = 0xc2;
const C1_IN_SEQUENCES = /[\x90-\x9f]/g;

export interface Codec {
  decode(bytes: Buffer, isLast: boolean): string;
  encode(text: string): Buffer;
}

/** Enough to tell the encoding. */
export function showsEncoding(head: Buffer): boolean {
  return head.length >= 2 || (head[0] !== 0xff && head[0] !== 0xfe);
}

export function codecFor(head: Buffer): Codec {
  if (head[0] === 0xff && head[1] === 0xfe) return utf16Codec(false);
  return head[0] === 0xfe && head[1] === 0xff ? utf16Codec(true) : byteCodec();
}

/** UTF-16 comes out as UTF-8, without its byte order mark. */
function utf16Codec(isBigEndian: boolean): Codec {
  const decoder = new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le');
  return {
    decode: (bytes, isLast) => decoder.decode(bytes, { stream: !isLast }),
    encode: (text) => Buffer.from(text),
  };
}

/**
 * One character for each byte. A C1 control counts only in its UTF-8 form; the bare byte is part of
 * some other character, so it is lifted by 0x100, which the Latin-1 encoder drops again.
 */
function byteCodec(): Codec {
  let heldLead = false;
  let hasC1 = false;
  return {
    decode(bytes, isLast) {
      if (!heldLead && isAscii(bytes)) return bytes.toString('latin1');
      const units = Buffer.alloc(2 * bytes.length + 2);
      let length = 0;
      for (let index = 0; index < bytes.length; index++) {
        const byte = bytes[index];
        const isC1 = byte >= 0x90 && byte <= 0x9f;
        if (heldLead && !isC1) units[2 * length++] = UTF8_C1_LEAD;
        if (isC1 && heldLead) hasC1 = true;
        else if (isC1) units[2 * length + 1] = 1;
        heldLead = byte === UTF8_C1_LEAD;
        if (!heldLead) units[2 * length++] = byte;
      }
      if (heldLead && isLast) units[2 * length++] = UTF8_C1_LEAD;
      return units.toString('utf16le', 0, 2 * length);
    },
    encode: (text) => Buffer.from(hasC1 ? text.replace(C1_IN_SEQUENCES, '\xc2$&') : text, 'latin1'),
  };
}
