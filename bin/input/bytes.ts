/** Bytes as text for the scanner and back again, with nothing lost whatever their encoding. */
import { isAscii, isUtf8 } from 'node:buffer';

const UTF8_C1_LEAD = 0xc2;
const C1_IN_SEQUENCES = /[\x90-\x9f]/g;

export interface Codec {
  decode(bytes: Buffer, isLast: boolean): string;
  encode(text: string): Buffer;
}

/** Text in an encoding of `TextDecoder`. It comes out as UTF-8, without a byte order mark. */
export function decoderCodec(encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  return {
    // Outside a stream, Node 20 would read windows-1252 as Latin-1.
    decode: (bytes, isLast) => decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : ''),
    encode: (text) => Buffer.from(text),
  };
}

/**
 * One character for each byte. A C1 control counts only in its UTF-8 form; the bare byte is part of
 * some other character, so it is lifted by 0x100, which the Latin-1 encoder drops again.
 */
export function byteCodec(): Codec {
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

/** A byte that is no part of a UTF-8 character is this far below the lone surrogate that stands for it. */
const STRAY = 0xdc00;
const STRAY_BYTES = /[\udc80-\udcff]/gu;

/** The characters of windows-1252 from 0x80 to 0x9f. Above those it is Latin-1. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** For output that must be UTF-8. It reads a byte that was not as windows-1252, the likeliest code page, and warns once. */
export function strayGuesser(warn: (problem: string) => void): (text: string) => string {
  let hasWarned = false;
  return (text) =>
    text.replace(STRAY_BYTES, (stray) => {
      if (!hasWarned) warn('read bytes that are not UTF-8 as windows-1252; if that is wrong, give --encoding');
      hasWarned = true;
      const byte = stray.charCodeAt(0) - STRAY;
      return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    });
}

function lengthOfCharacter(lead: number): number {
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
}

/** Where a character starts that the end of `bytes` cuts short. */
function endOfWhole(bytes: Buffer): number {
  for (let start = bytes.length - 1; start >= Math.max(0, bytes.length - 3); start--) {
    if (start + lengthOfCharacter(bytes[start]) > bytes.length) return start;
  }
  return bytes.length;
}

function decodeAroundStrays(bytes: Buffer): string {
  let text = '';
  let copied = 0;
  for (let index = 0; index < bytes.length; ) {
    const end = index + lengthOfCharacter(bytes[index]);
    if (bytes[index] < 0x80 || isUtf8(bytes.subarray(index, end))) {
      index = end;
    } else {
      text += bytes.toString('utf8', copied, index) + String.fromCharCode(STRAY + bytes[index]);
      copied = ++index;
    }
  }
  return text + bytes.toString('utf8', copied);
}

/** Real characters, which columns are counted by, with every other byte kept to be written again. */
export function textCodec(): Codec {
  let held: Buffer = Buffer.alloc(0);
  let hasStrays = false;
  return {
    decode(chunk, isLast) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const whole = bytes.subarray(0, isLast ? bytes.length : endOfWhole(bytes));
      held = bytes.subarray(whole.length);
      if (isUtf8(whole)) return whole.toString(isAscii(whole) ? 'latin1' : 'utf8');
      hasStrays = true;
      return decodeAroundStrays(whole);
    },
    encode(text) {
      if (!hasStrays) return Buffer.from(text);
      const pieces = text.split(/([\udc80-\udcff])/u);
      return Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 === 0 ? 'utf8' : 'latin1')));
    },
  };
}
