/** Draws a table whose columns stand side by side. */
import { type Align, BLANK, type Layout, type Line, offsetOf, spaces, widest } from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import { type Border, MARKDOWN, type Stroke } from '../borders';
import type { GridColumn } from './data';
import { delimiterOf } from './markdown';
import { sum } from './sizing';

/** The spaces between columns that have no border. */
export const GAP = 2;

/** A cell that has been measured, with where it stands. */
export interface LaidCell {
  readonly layout: Layout;
  readonly column: number;
  readonly span: number;
  readonly align: Align;
}

/** A table that has been measured. Its head, if it has one, is its first `headRows` rows. */
export interface LaidTable {
  readonly columns: readonly GridColumn[];
  readonly rows: readonly (readonly LaidCell[])[];
  readonly headRows: number;
  readonly border: Border | undefined;
  /** The stroke of a rule in a table that has no border. */
  readonly dash: string;
  paintBorder(text: string): string;
  /** Whether a rule stands above the row at `index`. */
  hasRuleAbove(index: number): boolean;
}

/** The columns between the text of two neighbours. */
export const gapOf = (border: Border | undefined): number => (border ? 3 : GAP);

function widthOf({ column, span }: LaidCell, widths: readonly number[], border: Border | undefined): number {
  return span === 1 ? widths[column] : sum(widths.slice(column, column + span)) + gapOf(border) * (span - 1);
}

/** A line across the table. It has a junction only where the row above or below is divided. */
function strokeLine(table: LaidTable, stroke: Stroke, widths: readonly number[], below: number): Line {
  const { border, rows, columns } = table;
  let text = stroke[0];
  const isDivided = (row: readonly LaidCell[] | undefined, index: number): boolean =>
    row !== undefined && (row.length === widths.length || row.some(({ column }) => column === index));
  for (let index = 0; index < widths.length; index++) {
    if (index > 0) {
      const [reachesUp, reachesDown] = [isDivided(rows[below - 1], index), isDivided(rows[below], index)];
      const junction = reachesUp ? (reachesDown ? stroke : border?.bottom) : reachesDown ? border?.top : undefined;
      text += junction?.[2] ?? stroke[1];
    }
    const width = widths[index];
    text += border === MARKDOWN ? delimiterOf(width, columns[index].align) : stroke[1].repeat(width + 2);
  }
  text += stroke[3];
  return { text: table.paintBorder(text), width: text.length };
}

/** Adds the lines of one row to `lines`. `side` is the drawn side of `border`. */
export function drawRow(
  lines: Line[],
  cells: readonly LaidCell[],
  widths: readonly number[],
  border: Border | undefined,
  side: string,
): void {
  // A cell is drawn when its first line is needed, since most rows have one line and further passes would cost more.
  const drawn = new Array<readonly Line[]>(cells.length);
  let rigidWidths: number[] | undefined;
  for (let line = 0, height = 1; line < height; line++) {
    let text = side;
    let width = border ? 1 : 0;
    // Spaces are written only before what shows, so that no line ends in them.
    let pendingSpaces = 0;
    let endsInSpace = false;
    for (let index = 0; index < cells.length; index++) {
      const { layout, align } = cells[index];
      const room = widthOf(cells[index], widths, border);
      if (line === 0) {
        drawn[index] = layout.draw(room || 1);
        height = Math.max(height, drawn[index].length);
        if (layout.isRigid) (rigidWidths ??= [])[index] = widest(drawn[index]);
      }
      const cell = drawn[index][line] ?? BLANK;
      const before = offsetOf(rigidWidths?.[index] || cell.width, room, align);
      const after = room - before - cell.width;
      if (border) {
        text += spaces(before + 1) + cell.text + spaces(after + 1) + side;
        width += room + 3;
      } else if (cell.text === '') {
        pendingSpaces += room + GAP;
      } else {
        text += spaces(pendingSpaces + before) + cell.text;
        width += pendingSpaces + before + cell.width;
        pendingSpaces = after + GAP;
        endsInSpace = cell.text.endsWith(' ');
      }
    }
    const trimmed = endsInSpace ? text.replace(/(?<! ) +$/, '') : text;
    lines.push({ text: trimmed, width: width - (text.length - trimmed.length) });
  }
}

/** The lines of `table`, with its columns in `widths`. */
export function drawGrid(table: LaidTable, widths: readonly number[]): Line[] {
  const { border, rows } = table;
  const side = border ? table.paintBorder(border.side) : '';
  const total = sum(widths) + GAP * (widths.length - 1);
  const lines: Line[] = border?.top ? [strokeLine(table, border.top, widths, 0)] : [];
  let area = 0;
  for (let row = 0; row < rows.length; row++) {
    const first = lines.length;
    drawRow(lines, rows[row], widths, border, side);
    if (table.hasRuleAbove(row + 1))
      lines.push(
        border
          ? strokeLine(table, border.belowHead, widths, row + 1)
          : { text: table.paintBorder(table.dash.repeat(total)), width: total },
      );
    for (let line = first; line < lines.length; line++) area += lines[line].width;
    checkArea('table', area);
  }
  if (border?.bottom) lines.push(strokeLine(table, border.bottom, widths, rows.length));
  return lines;
}
