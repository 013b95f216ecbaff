import { effectOf } from '../../kernel/escapes/effect';
import { findSequence, hasC1, scanSequence } from '../../kernel/escapes/scanner';
import { NO_PEN, type Pen } from '../../kernel/sgr/pen';

/** The pen after the sequences that start before `index`, and the first place from there that is outside them. */
export function skim(line: string, index: number, before = NO_PEN): { pen: Pen; end: number } {
  const withC1 = hasC1(line);
  let pen = before;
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
