import { ESC, sequenceEnd } from '../../lib/kernel/escapes/scanner';

const LEFT_BRACKET = 0x5b;
const C1_IN_UTF8 = /\xc2[\x90-\x9f]/;
const C1_BYTES = /[\x90-\x9f]/g;

/**
 * `strip` for whole lines of bytes, which builds no string: the scanner says where each sequence ends, and the bytes between them
 * are copied. It gives nothing for lines with an eight-bit control, which have to be decoded.
 */
export function stripLines(bytes: Buffer): Buffer | undefined {
  const text = bytes.toString('latin1');
  if (text.includes('\xc2') && C1_IN_UTF8.test(text)) return undefined;
  // Inside a title or an address, the scanner would take these parts of a character for controls.
  let masked: string | undefined;
  const kept = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes[index];
    if (byte === ESC) {
      index = sequenceEnd(
        bytes[index + 1] === LEFT_BRACKET ? text : (masked ??= text.replace(C1_BYTES, '\x80')),
        index,
      );
    } else {
      kept[length++] = byte;
      index++;
    }
  }
  return kept.subarray(0, length);
}
