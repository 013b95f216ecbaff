import { endsOf, headOf } from './abridge';
import { expandTabs, mapLines, separateLines } from './lines';
import { Passage } from './passage';
import { textWidth } from './width';

export type Position = 'start' | 'middle' | 'end';

function takeColumns(passage: Passage, start: number, end: number): string {
  const from = passage.indexAt(start, true);
  passage.skipTo(from);
  return passage.cut(from, passage.indexAt(end, false));
}

export function sliceText(text: string, start: number, end: number): string {
  return start < end ? takeColumns(new Passage(headOf(text, end)), start, end) : '';
}

export interface Truncation {
  readonly ellipsis: string;
  readonly position?: Position;
}

function truncateLine(whole: string, columns: number, { ellipsis, position = 'end' }: Truncation): string {
  const line = expandTabs(position === 'end' ? headOf(whole, columns) : endsOf(whole, columns));
  if (textWidth(line) <= columns) return line;
  const room = columns - textWidth(ellipsis);
  if (room <= 0) return sliceText(ellipsis, 0, columns);

  const passage = new Passage(line);
  const headRoom = { start: 0, middle: Math.ceil(room / 2), end: room }[position];
  const head = headRoom > 0 ? takeColumns(passage, 0, headRoom) : '';
  const tailRoom = position === 'end' ? 0 : room - textWidth(head);
  return head + ellipsis + (tailRoom > 0 ? takeColumns(passage, passage.width - tailRoom, passage.width) : '');
}

/** Cuts each line to `columns`. */
export function truncateText(text: string, columns: number, truncation: Truncation): string {
  const separated = separateLines(text);
  const cut = mapLines(separated, (line) => truncateLine(line, columns, truncation));
  return cut === separated ? text : cut;
}

/** Adds spaces at `side` until each line takes `columns`. */
export function padText(text: string, columns: number, side: 'start' | 'end'): string {
  if (columns === Infinity) return text;
  return mapLines(expandTabs(separateLines(text)), (line) => {
    const spaces = ' '.repeat(Math.max(0, columns - textWidth(line)));
    return side === 'start' ? spaces + line : line + spaces;
  });
}

/** Cuts or pads at `side` until each line takes exactly `columns`. */
export function fixText(text: string, columns: number, side: 'start' | 'end'): string {
  return padText(truncateText(text, columns, { position: side, ellipsis: '' }), columns, side);
}
