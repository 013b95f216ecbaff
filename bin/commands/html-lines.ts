import { isUtf8 } from 'node:buffer';
import { type Converter, ENTITIES, type Look } from '../../lib/html/convert';
import { ESC, scanSequence } from '../../lib/kernel/escapes/scanner';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** How a C1 control, a bidirectional control and a byte order mark look in UTF-8 that is read as Latin-1. */
const WIDE_CONTROL = /\xc2[\x80-\x9f]|\xe2\x80[\xaa-\xae]|\xe2\x81[\xa6-\xa9]|\xef\xbb\xbf/y;
const STYLE = /^\x1b\[[\d;:]*m$/;
/** 1 for each byte that is copied with no further thought. */
const IS_ORDINARY = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(!/[\0-\x1f"&'<>\x7f\xc2\xe2\xef]/.test(String.fromCharCode(byte))),
);
const LONGEST_ENTITY = 6;

/** A look with its tags as bytes, and what each style leads to from it. */
interface Tags {
  readonly look: Look;
  readonly open: Buffer;
  readonly close: Buffer;
  readonly next: Map<string, Tags>;
}

/**
 * What `converter` makes of whole lines of bytes, with no string built. It gives nothing unless each line has only text
 * and styles and closes its own, which is how the player would leave it.
 */
export function htmlLines(bytes: Buffer, converter: Converter): Buffer | undefined {
  if (!isUtf8(bytes)) return undefined;
  const text = bytes.toString('latin1');
  const known = new Map<Look, Tags>();
  function tagsOf(look: Look): Tags {
    if (!known.has(look))
      known.set(look, { look, open: Buffer.from(look.open), close: Buffer.from(look.close), next: new Map() });
    return known.get(look) as Tags;
  }

  let html = Buffer.allocUnsafe((LONGEST_ENTITY + 1) * bytes.length);
  let length = 0;
  let tags = tagsOf(converter.plain);
  for (let index = 0; index < bytes.length; ) {
    if (bytes[index] === ESC) {
      const sequence = text.slice(index, (index = Math.abs(scanSequence(text, index))));
      let next = tags.next.get(sequence);
      if (!next && !STYLE.test(sequence)) return undefined;
      if (!next) tags.next.set(sequence, (next = tagsOf(converter.after(tags.look, sequence))));
      tags = next;
      continue;
    }
    const { open, close } = tags;
    const room = length + open.length + LONGEST_ENTITY * (bytes.length - index) + close.length;
    if (room > html.length) html = Buffer.concat([html.subarray(0, length)], 2 * room);
    if (open.length > 0) html.set(open, length);
    length += open.length;
    for (let byte = bytes[index]; byte !== ESC && index < bytes.length; byte = bytes[++index]) {
      if (IS_ORDINARY[byte] || (byte === LINE_FEED && tags.look.pen.length === 0)) {
        html[length++] = byte;
      } else if (byte > 0x7f) {
        WIDE_CONTROL.lastIndex = index;
        if (WIDE_CONTROL.test(text)) return undefined;
        html[length++] = byte;
      } else if (text[index] in ENTITIES) {
        length += html.write(ENTITIES[text[index]], length, 'latin1');
      } else if (byte !== CARRIAGE_RETURN || bytes[index + 1] !== LINE_FEED) {
        return undefined;
      }
    }
    if (close.length > 0) html.set(close, length);
    length += close.length;
  }
  return html.subarray(0, length);
}
