import type { Align } from '../../core/block/layout';
import { attributeOf, type Tag } from './html-tags';
import { Outline } from './outline';
import type { Content, HtmlCell } from './part-types';

/** More than any table needs, and too few to make a huge one from a short text. */
const WIDEST_SPAN = 100;

const spanOf = (tag: Tag, name: string): number =>
  Math.min(WIDEST_SPAN, Math.max(1, Number.parseInt(attributeOf(tag, name) ?? '', 10) || 1));

/** An HTML table as it is read. */
export class HtmlTable {
  /** Where the content of the open cell goes. */
  cell: Outline | undefined;
  /** How many tables are open inside that cell. They are only lines of its text. */
  depth = 0;
  private readonly rows: HtmlCell[][] = [];
  private readonly aligns: Align[] = [];
  /** For each column, how many rows the table has before that is free again. */
  private readonly coveredUntil: number[] = [];
  private column = 0;
  private hasHead = false;

  startRow(): void {
    this.rows.push([]);
    this.column = 0;
  }

  startCell(tag: Tag): void {
    const { rows, coveredUntil } = this;
    if (rows.length === 0) this.startRow();
    const span = spanOf(tag, 'colspan');
    const rowSpan = spanOf(tag, 'rowspan');
    this.cell = new Outline();
    rows[rows.length - 1].push({ parts: this.cell.parts, span, rowSpan, isHeading: tag.name === 'th' });
    this.hasHead ||= tag.name === 'th' && rows.length === 1;
    while (coveredUntil[this.column] >= rows.length) this.column++;
    const align = attributeOf(tag, 'align');
    if (span === 1) this.aligns[this.column] ??= align === 'center' || align === 'right' ? align : 'left';
    for (let step = 0; step < span; step++) coveredUntil[this.column++] = rows.length + rowSpan - 1;
  }

  /** The table, unless it is empty. A row with nothing in it only adds space, and is left out. */
  content(): Content | undefined {
    const isKept = this.rows.map((row) => row.some(({ parts, rowSpan }) => parts.length > 0 || rowSpan > 1));
    const shortened = (cell: HtmlCell, index: number): HtmlCell => ({
      ...cell,
      rowSpan: isKept.slice(index, index + cell.rowSpan).filter(Boolean).length,
    });
    const rows = this.rows.flatMap((row, index) => (isKept[index] ? [row.map((cell) => shortened(cell, index))] : []));
    return rows.length === 0 ? undefined : { kind: 'table', rows, aligns: this.aligns, hasHead: this.hasHead };
  }
}
