import { checkKeys, mismatch } from '../../core/base/errors';
import { type Align, checkAlign } from '../../core/block/layout';
import { PLAIN, type Style } from '../../core/sgr/style';
import { type Styled, StyledValue } from '../../core/text/styled';

/** The options of `cell`. */
export interface CellOptions {
  /** How many columns the cell spans. The default is 1. */
  span?: number;
  /** The alignment of this cell, in place of its column's. A cell that spans columns is left-aligned by default. */
  align?: Align;
}

/** A checked `CellOptions`. */
export interface Placement {
  readonly span: number;
  readonly align: Align | undefined;
}

/** No table is wider, and a row is made as long as its spans. */
const WIDEST_SPAN = 10_000;

/** A styled value that keeps its placement along a chain. */
export class PlacedValue extends StyledValue {
  readonly placement: Placement;

  constructor(content: unknown, style: Style, isSafe: boolean, placement: Placement) {
    super(content, style, isSafe);
    this.placement = placement;
  }

  override restyle(style: Style, isSafe: boolean): StyledValue {
    return new PlacedValue(this.content, style, isSafe, this.placement);
  }
}

/**
 * Returns a table cell that has its own alignment or spans several columns. In an array, the next item goes in the
 * column after the span.
 */
export function cell(value: unknown, options: CellOptions = {}): Styled {
  const { span = 1, align } = checkKeys('cell', options, ['span', 'align']);
  if (!Number.isInteger(span) || span < 1 || span > WIDEST_SPAN)
    throw new RangeError(mismatch('span', `a whole number from 1 to ${WIDEST_SPAN}`, span));
  const placement = { span, align: align === undefined ? align : checkAlign('align', align) };
  return new PlacedValue(value ?? '', PLAIN, false, placement) as unknown as Styled;
}

/** A row with an empty cell for each further column that one of its cells spans. */
export function spread(row: readonly unknown[]): readonly unknown[] {
  if (!row.some((value) => value instanceof PlacedValue)) return row;
  return [...row].flatMap((value) => [
    value,
    ...Array(value instanceof PlacedValue ? value.placement.span - 1 : 0).fill(null),
  ]);
}
