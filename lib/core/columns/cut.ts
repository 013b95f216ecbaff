import { Passage } from './passage';
import { textWidth } from './width';

export type Position = 'start' | 'middle' | 'end';

function takeColumns(passage: Passage, start: number, end: number): string {
  const from = passage.indexAt(start, true);
  passage.skipTo(from);
  return passage.cut(from, passage.indexAt(end, false));
}

export function sliceText(text: string, start: number, end: number): string {
  return start < end ? takeColumns(new Passage(text), start, end) : '';
}

export function truncateText(text: string, columns: number, position: Position, ellipsis: string): string {
  if (textWidth(text) <= columns) return text;
  const room = columns - textWidth(ellipsis);
  if (room <= 0) return sliceText(ellipsis, 0, columns);

  const passage = new Passage(text);
  const headRoom = { start: 0, middle: Math.ceil(room / 2), end: room }[position];
  const head = headRoom > 0 ? takeColumns(passage, 0, headRoom) : '';
  const tailRoom = position === 'end' ? 0 : room - textWidth(head);
  return head + ellipsis + (tailRoom > 0 ? takeColumns(passage, passage.width - tailRoom, passage.width) : '');
}

/** Adds spaces at `side` until the text takes `columns`. */
export function padText(text: string, columns: number, side: 'start' | 'end'): string {
  const spaces = ' '.repeat(Math.max(0, columns - textWidth(text)));
  return side === 'start' ? spaces + text : text + spaces;
}

/** Cuts or pads at `side` until the text takes exactly `columns`. */
export function fixText(text: string, columns: number, side: 'start' | 'end'): string {
  return padText(truncateText(text, columns, side, ''), columns, side);
}
