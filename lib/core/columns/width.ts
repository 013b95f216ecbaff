import { ESC, sequenceEnd } from '../../kernel/escapes/scanner';
import { strip } from '../../kernel/escapes/strip';
import { isAmbiguous } from './characters';
import { type Cells, measure } from './graphemes';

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

/** The further columns where the ambiguous characters are wide, as under some East Asian settings. */
export function ambiguousColumns(text: string): number {
  const plain = strip(text);
  const cells: Cells = [];
  measure(plain, cells);
  return cells.filter((columns, index) => columns === 1 && isAmbiguous(plain.codePointAt(index) as number)).length;
}
