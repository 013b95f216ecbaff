/** The ends of a very long line, so that a cut measures little more than it keeps. */

import { TRUECOLOR } from '../../kernel/sgr/level';
import { closePen, openPen } from '../../kernel/sgr/pen';
import { skim } from '../escapes/skim';
import { textWidth } from './width';

/** Far more than any grapheme or provisional sequence at the edge of an end can change. */
const MARGIN = 8192;

/** How many code units from one end hold more than `columns`, with the margin. */
function lengthFor(line: string, columns: number, endOf: (length: number) => string): number {
  let length = 2 * columns + 64;
  while (length < line.length && textWidth(endOf(length)) <= columns + 16) length *= 2;
  return length + MARGIN;
}

/** A start of `line` whose first `columns` are the same, and which is wider than that if the line is. */
export function headOf(line: string, columns: number): string {
  return line.length <= MARGIN
    ? line
    : line.slice(
        0,
        lengthFor(line, columns, (length) => line.slice(0, length)),
      );
}

/** `line` without its middle, where the first and last `columns` are the same. */
export function endsOf(line: string, columns: number): string {
  const head = headOf(line, columns);
  if (2 * head.length >= line.length) return line;
  const tailFrom = (length: number): string => line.slice(skim(line, line.length - length).end);
  const { pen, end } = skim(line, line.length - lengthFor(line, columns, tailFrom));
  const first = skim(line, head.length);
  return end <= first.end
    ? line
    : line.slice(0, first.end) + closePen(first.pen) + openPen(pen, TRUECOLOR) + line.slice(end);
}
