import { block, layoutOf, withStyle } from '../core/block/block';
import { hang, indentThatFits, stackOf } from '../core/block/hanging';
import { BLANK, largest, plainLine, spaces } from '../core/block/layout';
import { checkDepth } from '../core/block/limits';
import { roleStyle } from '../core/sgr/roles';
import type { Styled } from '../core/text/styled';
import { checkKeys, checkList, mismatch } from '../kernel/base/errors';
import { spanOf } from '../kernel/text/span';

/** The options of `list`. */
export interface ListOptions {
  /**
   * What stands before each item. The default is a bullet. `'number'` counts from 1, and a text with a number in it,
   * such as `'1)'`, counts from that number. A function is called with each item's index, from 0.
   */
  marker?: 'number' | (string & {}) | Styled | ((index: number) => unknown) | undefined;
}

/** A list that follows an item hangs from it, with no marker of its own. */
const lists = new WeakSet<object>();

function readMarker(marker: ListOptions['marker']): (index: number) => unknown {
  if (typeof marker === 'function') return marker;
  if (marker === undefined || spanOf(marker)) return () => marker;
  if (typeof marker !== 'string')
    throw new TypeError(mismatch('marker', 'a string, a styled value or a function', marker));
  const [, before, start, after] = /^(\W*)(\d+)(\W*)$/.exec(marker === 'number' ? '1.' : marker) ?? [];
  return (index) => (start === undefined ? marker : before + (Number(start) + index) + after);
}

function listWithin(
  given: Iterable<unknown>,
  markerAt: (index: number) => unknown,
  holders: readonly unknown[],
): Styled {
  if (holders.includes(given)) throw new TypeError('The list has a cycle: an array holds itself');
  checkDepth(holders.length + 1);
  let count = 0;
  const items = checkList('items', given).map((item) => {
    const content = Array.isArray(item) ? listWithin(item, markerAt, [...holders, given]) : item;
    const isMarked = count === 0 || !lists.has(content as object);
    return { content, marker: isMarked ? markerAt(count++) : '' };
  });

  const made = block((canvas) => {
    const bullet = canvas.target.unicode ? '•' : '-';
    const markers = items.map(({ marker }) =>
      withStyle(layoutOf(marker ?? bullet, canvas), roleStyle('marker'), canvas),
    );
    const layouts = items.map(({ content }) => layoutOf(content, canvas));
    const markerWidth = largest(markers, ({ maximum }) => maximum);
    const indent = markerWidth && markerWidth + 1;
    const blank = plainLine(spaces(indent));
    return stackOf(
      layouts,
      () => indent,
      (index, columns) => {
        const [marker, layout] = [markers[index], layouts[index]];
        const markerLines = marker.draw(Math.min(columns, Math.max(1, markerWidth)));
        if (markerLines.length !== 1 || indentThatFits(layout, indent, columns) < indent) {
          return [...(marker.maximum > 0 ? markerLines : []), ...layout.draw(columns)];
        }
        const [{ text, width }] = markerLines;
        return hang(
          layout,
          indent ? { text: `${spaces(markerWidth - width)}${text} `, width: indent } : BLANK,
          blank,
          columns,
        );
      },
    );
  });
  lists.add(made);
  return made;
}

/**
 * Returns a block with a marker before each item. An array or another list among the items is nested under the item
 * before it.
 */
export function list(items: Iterable<unknown>, options: ListOptions = {}): Styled {
  return listWithin(items, readMarker(checkKeys('list', options, ['marker']).marker), []);
}
