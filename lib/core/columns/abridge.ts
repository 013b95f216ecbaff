/** The ends of a very long line, so that a cut measures little more than it keeps. */
import { effectOf } from '../escapes/effect';
import { findSequence, hasC1, scanSequence } from '../escapes/scanner';
import { closePen, NO_PEN, openPen, type Pen } from '../sgr/pen';
import { textWidth } from './width';

/** Far more than any grapheme or provisional sequence at the edge of an end can change. */
const MARGIN = 8192;

/** How many code units from one end hold more than `columns`, with the margin. */
function lengthFor(line: string, columns: number, endOf: (length: number) => string): number {
  let length = 2 * columns + 64;
  while (length < line.length && textWidth(endOf(length)) <= columns + 16) length *= 2;
  return length + MARGIN;
}

/** The pen after the sequences that start before `index`, and the first place from there that is outside them. */
function skim(line: string, index: number): { pen: Pen; end: number } {
  const withC1 = hasC1(line);
  let pen = NO_PEN;
  let end = 0;
  for (
    let start = findSequence(line, 0, withC1);
    start >= 0 && start < index;
    start = findSequence(line, end, withC1)
  ) {
    const scanned = scanSequence(line, start);
    end = Math.abs(scanned);
    if (scanned > 0) pen = effectOf(line.slice(start, end))?.applyTo(pen) ?? pen;
  }
  return { pen, end: Math.max(end, index) };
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
  return end <= first.end ? line : line.slice(0, first.end) + closePen(first.pen) + openPen(pen, 3) + line.slice(end);
}
