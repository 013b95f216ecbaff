import { type Align, checkAlign } from '../../core/block/layout';
import { type Styled, StyledValue } from '../../core/text/styled';
import { checkChoice, checkKeys, mismatch } from '../../kernel/base/errors';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { Parts } from '../../kernel/text/span';

/** Where a cell's lines stand in a row that is taller. */
export type VerticalAlign = 'top' | 'middle' | 'bottom';

/** The options of `cell`. */
export interface CellOptions {
  /** How many columns the cell spans. The default is 1. */
  span?: number | undefined;
  /** How many rows the cell spans. The default is 1. */
  rowSpan?: number | undefined;
  /** The vertical alignment of this cell, in place of the table's. */
  verticalAlign?: VerticalAlign | undefined;
  /** The alignment of this cell, in place of its column's. A cell that spans columns is left-aligned by default. */
  align?: Align | undefined;
}

/** A checked `CellOptions`. */
export interface Placement {
  readonly span: number;
  readonly rowSpan: number;
  readonly align: Align | undefined;
  readonly verticalAlign: VerticalAlign | undefined;
}

/** No table is wider, and a row is made as long as its spans. */
const WIDEST_SPAN = 10_000;

/** Gives `align` if it is a vertical alignment or left out, and throws otherwise. */
export function checkVerticalAlign(align: VerticalAlign | undefined): VerticalAlign | undefined {
  return align === undefined ? align : checkChoice('verticalAlign', align, ['top', 'middle', 'bottom'] as const);
}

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
 * Returns a table cell that has its own alignment or spans several columns or rows. An array has no items for
 * the places that a span covers.
 */
export function cell(value: unknown, options: CellOptions = {}): Styled {
  const { span = 1, rowSpan = 1, align } = checkKeys('cell', options, ['span', 'rowSpan', 'align', 'verticalAlign']);
  for (const [name, count] of Object.entries({ span, rowSpan }))
    if (!Number.isInteger(count) || count < 1 || count > WIDEST_SPAN)
      throw new RangeError(mismatch(name, `a whole number from 1 to ${WIDEST_SPAN}`, count));
  const verticalAlign = checkVerticalAlign(options.verticalAlign);
  const placement = { span, rowSpan, verticalAlign, align: align === undefined ? align : checkAlign('align', align) };
  // Text that is directly in a styled value counts as the program's own, and would keep its links.
  const content = typeof value === 'string' && /[\x1b\x9d]/.test(value) ? new Parts([value]) : (value ?? '');
  return new PlacedValue(content, PLAIN, false, placement) as unknown as Styled;
}

/** `rows`, in whose arrays there is an empty cell at each further place that a cell spans. */
export function spread<Row>(rows: readonly Row[]): Row[] {
  /** For each column, the first row that no cell from above covers. */
  const coveredUntil: number[] = [];
  return rows.map((row, index) => {
    if (!Array.isArray(row) || (coveredUntil.length === 0 && !row.some((value) => value instanceof PlacedValue)))
      return row;
    const cells: unknown[] = [];
    for (const value of row) {
      while (coveredUntil[cells.length] > index) cells.push(null);
      const { span = 1, rowSpan = 1 } = value instanceof PlacedValue ? value.placement : {};
      for (let step = 0; step < span; step++) {
        if (rowSpan > 1) coveredUntil[cells.length] = index + rowSpan;
        cells.push(step === 0 ? value : null);
      }
    }
    return cells as Row;
  });
}
