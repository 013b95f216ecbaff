/** Draws a table whose columns stand side by side. */
import { BLANK, type Line, offsetOf, spaces, widest } from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import { type Border, MARKDOWN, type Stroke } from '../borders';
import { delimiterOf } from './markdown';
import { frameWidthOf, gapOf, type LaidCell, type LaidTable, type RowLook, widthOf } from './measure';
import { linesAbove, type SlicedCell, sliceRowSpans } from './row-spans';
import { sum } from './sizing';

/** The widths of a table's columns. A column that is narrower than its natural width breaks paths at their joints. */
export interface Widths {
  readonly widths: readonly number[];
  readonly natural: readonly number[];
}

type Row = readonly SlicedCell[] | undefined;

const AT_JOINTS = { atJoints: true };

/** The lines of a cell in its width. */
export function cellLines(cell: LaidCell, { widths, natural }: Widths, look: RowLook): readonly Line[] {
  return cell.layout.draw(
    widthOf(cell, widths, look) || 1,
    widths[cell.column] < natural[cell.column] ? AT_JOINTS : undefined,
  );
}

/** The character where the lines that reach up, down, left and right of it meet. */
function junctionOf(border: Border, stroke: Stroke, up: boolean, down: boolean, left: boolean, right: boolean): string {
  if (!left || !right) return left ? stroke[3] : right ? stroke[0] : border.sides[1];
  return (up ? (down ? stroke : border.bottom) : down ? border.top : undefined)?.[2] ?? stroke[1];
}

/** A line across the table, between two rows. A cell that spans both goes on through it. */
function strokeLine(table: LaidTable, stroke: Stroke, widths: readonly number[], above: Row, below: Row): Line {
  const { border, columns, padding, paintBorder } = table;
  const isDivided = (row: Row, index: number): boolean =>
    row !== undefined && (row.length === widths.length || row.some(({ column }) => column === index));
  const inset = border ? padding[1] : 0;
  const gap = gapOf(table);
  let text = '';
  let run = '';
  let isAfterStroke = false;
  for (let index = 0; index < widths.length; index++) {
    const through = table.hasRowSpans ? below?.find(({ column, onRule }) => column === index && onRule) : undefined;
    if (!border) run += index === 0 ? '' : (isAfterStroke && !through ? stroke[1] : ' ').repeat(gap);
    else if (index === 0) run += through ? border.sides[0] : stroke[0];
    else run += junctionOf(border, stroke, isDivided(above, index), isDivided(below, index), isAfterStroke, !through);
    isAfterStroke = !through;
    if (!through?.onRule) {
      const width = widths[index];
      run += border === MARKDOWN ? delimiterOf(width, columns[index].align) : stroke[1].repeat(width + 2 * inset);
      continue;
    }
    const { onRule, align, span } = through;
    const room = widthOf(through, widths, table);
    const before = offsetOf(onRule.width, room, align);
    text += paintBorder(run) + spaces(inset + before) + onRule.text + spaces(room - before - onRule.width + inset);
    run = '';
    index += span - 1;
  }
  if (border) run += isAfterStroke ? stroke[3] : border.sides[2];
  return { text: text + paintBorder(run), width: sum(widths) + frameWidthOf(table, widths.length) };
}

/** The rule between two rows. */
export function ruleLine(table: LaidTable, widths: readonly number[], above: Row, below: Row): Line {
  return strokeLine(table, table.border?.belowHead ?? table.dash.repeat(4), widths, above, below);
}

/** Adds the lines of one row to `lines`. */
export function drawRow(lines: Line[], cells: readonly LaidCell[], sizes: Widths, look: RowLook): void {
  const { border, sides, padding } = look;
  const gap = gapOf(look);
  const [blanks, inset] = padding;
  const drawn = new Array<readonly Line[]>(cells.length);
  let height = 1;
  for (let index = 0; index < cells.length; index++) {
    drawn[index] = cellLines(cells[index], sizes, look);
    height = Math.max(height, drawn[index].length);
  }
  let rigidWidths: number[] | undefined;
  for (let line = 0; line < height + 2 * blanks; line++) {
    let text = border ? sides[0] : '';
    let width = border ? 1 : 0;
    // Spaces are written only before what shows, so that no line ends in them.
    let pendingSpaces = 0;
    let endsInSpace = false;
    for (let index = 0; index < cells.length; index++) {
      const { layout, align, verticalAlign = look.verticalAlign } = cells[index];
      const room = widthOf(cells[index], sizes.widths, look);
      const own =
        line - blanks - (verticalAlign === 'top' ? 0 : linesAbove(drawn[index].length, height, verticalAlign));
      const cell = own >= 0 && own < drawn[index].length ? drawn[index][own] : BLANK;
      const before = offsetOf(
        (layout.isRigid && ((rigidWidths ??= [])[index] ??= widest(drawn[index]))) || cell.width,
        room,
        align,
      );
      const after = room - before - cell.width;
      if (border) {
        text += spaces(before + inset) + cell.text + spaces(after + inset) + sides[index < cells.length - 1 ? 1 : 2];
        width += room + gap;
      } else if (cell.text === '') {
        pendingSpaces += room + gap;
      } else {
        text += spaces(pendingSpaces + before) + cell.text;
        width += pendingSpaces + before + cell.width;
        pendingSpaces = after + gap;
        endsInSpace = cell.text.endsWith(' ');
      }
    }
    const trimmed = endsInSpace ? text.replace(/(?<! ) +$/, '') : text;
    lines.push({ text: trimmed, width: width - (text.length - trimmed.length) });
  }
}

/** The lines of the rows of `table` from `from` up to `to`, with the rules between them. */
export function drawRows(table: LaidTable, sizes: Widths, from = 0, to = table.rows.length): Line[] {
  checkArea('table', table.padding[0] + table.padding[1]);
  const rows = table.hasRowSpans ? sliceRowSpans(table, (cell) => cellLines(cell, sizes, table)) : table.rows;
  const lines: Line[] = [];
  let area = 0;
  for (let row = from; row < to; row++) {
    const first = lines.length;
    if (row > from && table.hasRuleAbove(row)) lines.push(ruleLine(table, sizes.widths, rows[row - 1], rows[row]));
    drawRow(lines, rows[row], sizes, table);
    for (let line = first; line < lines.length; line++) area += lines[line].width;
    checkArea('table', area);
  }
  return lines;
}

/** The border above the first row, if there is one. */
export function topLines(table: LaidTable, widths: readonly number[], first: Row): Line[] {
  return table.border?.top ? [strokeLine(table, table.border.top, widths, undefined, first)] : [];
}

/** What closes the table below its last row. A Markdown table needs its delimiter even if it has only a head. */
export function bottomLines(table: LaidTable, widths: readonly number[], last: Row): Line[] {
  if (table.border === MARKDOWN && last === table.rows[0]) return [ruleLine(table, widths, last, undefined)];
  return table.border?.bottom ? [strokeLine(table, table.border.bottom, widths, last, undefined)] : [];
}

/** The lines of `table`. */
export function drawGrid(table: LaidTable, sizes: Widths): Line[] {
  const lines = drawRows(table, sizes);
  return topLines(table, sizes.widths, table.rows[0]).concat(
    lines,
    bottomLines(table, sizes.widths, table.rows.at(-1)),
  );
}
