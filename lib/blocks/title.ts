import { namedCode } from '../core/sgr/codes';
import { Style } from '../core/sgr/style';
import type { Canvas } from '../core/text/canvas';
import { layoutOf, withStyle } from './block';
import { type Layout, type Line, plainLine } from './layout';

export const BOLD = new Style([namedCode('bold')]);

/** The strokes before a title, the spaces around it, and as many strokes after it. */
export function roomForTitle(title: Layout, lead: number): number {
  return title.most === 0 ? 0 : title.most + 2 * lead + 2;
}

export function titleOf(title: unknown, canvas: Canvas): Layout {
  return withStyle(layoutOf(title, canvas), BOLD, canvas);
}

/** A stroke of `columns` with `title` in it, unless `isTitled` says that it did not fit. */
export function titledStroke(
  stroke: string,
  columns: number,
  title: Layout,
  lead: number,
): { line: Line; isTitled: boolean } {
  const lines = roomForTitle(title, lead) <= columns ? title.draw(Math.max(1, title.most)) : [];
  if (title.most === 0 || lines.length !== 1)
    return { line: plainLine(stroke.repeat(columns)), isTitled: title.most === 0 };
  const [{ text, width }] = lines;
  return {
    line: { text: `${stroke.repeat(lead)} ${text} ${stroke.repeat(columns - width - lead - 2)}`, width: columns },
    isTitled: true,
  };
}
