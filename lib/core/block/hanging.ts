/** Items one below the other, each with a mark before its first line and an indent before the rest. */
import { lazy } from '../../kernel/base/cache';
import { BLANK, type Layout, type Line, largest, minimumOf, prefixed } from './layout';

/** An indent gives way before it leaves text fewer columns than this, unless its words are shorter. */
const NARROWEST_TEXT = 4;

/** How much of `indent` fits before `layout` in `columns`, while its text stays readable. */
export function indentThatFits(layout: Layout, indent: number, columns: number): number {
  if (indent + layout.maximum <= columns) return indent;
  const { words, graphemes } = layout.minimum();
  return Math.max(0, Math.min(indent, columns - Math.max(1, graphemes, Math.min(words, NARROWEST_TEXT))));
}

/**
 * Draws `layout` with `first` before its first line and `rest` before the others:
 *
 *     1. a long item
 *        goes on here
 */
export function hang(layout: Layout, first: Line, rest: Line, columns: number): Line[] {
  const lines = layout.draw(Math.max(1, columns - first.width));
  return lines.length === 0
    ? [prefixed(first, BLANK)]
    : lines.map((line, index) => prefixed(index === 0 ? first : rest, line));
}

/** The layout of items that stand one below the other, each after an indent. */
export function stackOf(
  layouts: readonly Layout[],
  indentOf: (index: number) => number,
  drawItem: (index: number, columns: number) => Line[],
): Layout {
  return {
    maximum: largest([...layouts.keys()], (index) => indentOf(index) + layouts[index].maximum),
    isRigid: true,
    minimum: lazy(() => minimumOf(layouts, indentOf)),
    draw: (columns) => layouts.flatMap((_, index) => drawItem(index, columns)),
  };
}

/** `layout` with `prefix` before each of its lines. The prefix gives way where it would leave too little room. */
export function indented(layout: Layout, prefix: Line): Layout {
  return stackOf(
    [layout],
    () => prefix.width,
    (_, columns) =>
      indentThatFits(layout, prefix.width, columns) < prefix.width
        ? [...layout.draw(columns)]
        : hang(layout, prefix, prefix, columns),
  );
}
