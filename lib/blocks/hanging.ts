/** Items one below the other, each with a mark before its first line and an indent before the rest. */
import { BLANK, fewestOf, type Layout, type Line, largest, prefixed } from './layout';

/** An indent gives way before it leaves text fewer columns than this, unless its words are shorter. */
const READABLE = 4;

/** How much of its indent an item can afford in `columns`. */
export function affordable(layout: Layout, indent: number, columns: number): number {
  if (indent + layout.most <= columns) return indent;
  const { words, graphemes } = layout.fewest();
  return Math.max(0, Math.min(indent, columns - Math.max(1, graphemes, Math.min(words, READABLE))));
}

export function hang(layout: Layout, first: Line, rest: Line, columns: number): Line[] {
  const lines = layout.draw(Math.max(1, columns - first.width));
  return lines.length === 0
    ? [prefixed(first, BLANK)]
    : lines.map((line, index) => prefixed(index === 0 ? first : rest, line));
}

export function stackOf(
  layouts: readonly Layout[],
  indentOf: (index: number) => number,
  drawItem: (index: number, columns: number) => Line[],
): Layout {
  return {
    most: largest([...layouts.keys()], (index) => indentOf(index) + layouts[index].most),
    isRigid: true,
    fewest: () => fewestOf(layouts, indentOf),
    draw: (columns) => layouts.flatMap((_, index) => drawItem(index, columns)),
  };
}
