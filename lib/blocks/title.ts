import { layoutOf, withStyle } from '../core/block/block';
import { type Align, type Layout, type Line, offsetOf, plainLine } from '../core/block/layout';
import { roleStyle } from '../core/sgr/roles';
import type { Canvas } from '../core/text/canvas';

/** The columns that a title takes in a border: `lead` strokes and a space on each side, as in `─ Title ─`. */
export function roomForTitle(title: Layout, lead: number): number {
  return title.maximum === 0 ? 0 : title.maximum + 2 * lead + 2;
}

/** The layout of the title of a box or rule. */
export function titleOf(title: unknown, canvas: Canvas): Layout {
  return withStyle(layoutOf(title, canvas), roleStyle('title'), canvas);
}

/** A stroke of `columns` with `title` in it, unless `isTitled` says that it did not fit. */
export function titledStroke(
  stroke: string,
  columns: number,
  title: Layout,
  lead: number,
  align: Align,
): { line: Line; isTitled: boolean } {
  const lines = roomForTitle(title, lead) <= columns ? title.draw(Math.max(1, title.maximum)) : [];
  if (title.maximum === 0 || lines.length !== 1)
    return { line: plainLine(stroke.repeat(columns)), isTitled: title.maximum === 0 };
  const [{ text, width }] = lines;
  const before = lead + offsetOf(width + 2, columns - 2 * lead, align);
  return {
    line: { text: `${stroke.repeat(before)} ${text} ${stroke.repeat(columns - width - before - 2)}`, width: columns },
    isTitled: true,
  };
}
