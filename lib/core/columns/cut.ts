import { endsOf, headOf } from './abridge';
import { expandTabs, mapLines, separateLines } from './lines';
import { Passage } from './passage';
import { textWidth } from './width';

/** Where text is left out. */
export type Position = 'start' | 'middle' | 'end';

function takeColumns(passage: Passage, start: number, end: number): string {
  const from = passage.indexAt(start, true);
  passage.skipTo(from);
  return passage.cut(from, passage.indexAt(end, false));
}

/** The columns of `text` from `start` up to `end`, with their styles opened and closed. */
export function sliceText(text: string, start: number, end: number): string {
  return start < end ? takeColumns(new Passage(headOf(text, end)), start, end) : '';
}

/** Where a line is cut, and what stands for the text that is left out. */
export interface Truncation {
  readonly ellipsis: string;
  readonly position?: Position;
  readonly cutsAtSpace?: boolean;
}

function truncateLine(whole: string, columns: number, { ellipsis, position = 'end', cutsAtSpace }: Truncation): string {
  const line = expandTabs(position === 'end' ? headOf(whole, columns) : endsOf(whole, columns));
  if (textWidth(line) <= columns) return line;
  const room = columns - textWidth(ellipsis);
  const mark = room < 0 ? sliceText(ellipsis, 0, columns) : ellipsis;

  const passage = new Passage(line);
  const { plain } = passage;
  const headRoom = { start: 0, middle: Math.ceil(room / 2), end: room }[position];
  let headEnd = passage.indexAt(headRoom, false);
  if (cutsAtSpace) headEnd = plain.slice(0, Math.max(0, plain.lastIndexOf(' ', headEnd))).trimEnd().length || headEnd;
  const tailRoom = position === 'end' ? 0 : room - textWidth(plain.slice(0, headEnd));
  if (tailRoom <= 0) return passage.cut(0, headEnd, '', mark);

  let tailStart = passage.indexAt(passage.width - tailRoom, true);
  const nextWord = cutsAtSpace ? plain.slice(tailStart - 1).search(/(?<= )[^ ]/) : -1;
  if (nextWord > 0) tailStart += nextWord - 1;
  // The ellipsis takes the style of the text that it touches, so that it leaves no hole in a background.
  const head = headEnd > 0 ? passage.cut(0, headEnd, '', mark) : '';
  passage.skipTo(tailStart);
  return head + passage.cut(tailStart, plain.length, headEnd > 0 ? '' : mark);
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
