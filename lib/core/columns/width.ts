import { ESC, sequenceEnd } from '../escapes/scanner';
import { strip } from '../escapes/strip';
import { measure } from './graphemes';

/** The columns that `text` takes on a terminal. */
export function textWidth(text: string): number {
  let columns = 0;
  for (let index = 0; index < text.length; ) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x20 && unit < 0x7f) {
      columns++;
      index++;
    } else if (unit === ESC) {
      index = sequenceEnd(text, index);
    } else {
      // The character before may be part of this one's grapheme, so the count starts again.
      return measure(strip(text));
    }
  }
  return columns;
}
