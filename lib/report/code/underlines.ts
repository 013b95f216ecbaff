/**
 * The rows below a line of source. Marks that do not overlap share a row, and a label that has no room beside its
 * mark hangs from it:
 *
 *     let total = count * price;
 *                 ----- ^ ----- a string
 *                 │     ╰─ cannot multiply
 *                 ╰─ a number
 */
import { BLANK, type Line, prefixed, spaces, widest } from '../../core/block/layout';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { styled } from '../../core/text/styled';
import type { Style } from '../../kernel/sgr/style';
import { glyphsOn, linesOf } from '../layout';

/** A mark as it stands below one row. */
export interface Underline {
  readonly column: number;
  readonly length: number;
  /** The character that it is drawn with. */
  readonly stroke: string;
  readonly style: Style;
  readonly label: unknown;
}

/** A label that would have less room than this is not wrapped there, but goes where it has more. */
const NARROWEST_LABEL = 16;
const CONNECTOR_WIDTH = '`- '.length;

/** `line` with `piece` added at `column`. */
function withPiece(line: Line, column: number, piece: Line): Line {
  return prefixed({ text: line.text + spaces(column - line.width), width: column }, piece);
}

class Underliner {
  private readonly room: number;
  private readonly canvas: Canvas;

  constructor(room: number, canvas: Canvas) {
    this.room = room;
    this.canvas = canvas;
  }

  /** The marks, which are in order, in as few rows as they can share. */
  rowsOf(marks: readonly Underline[]): Underline[][] {
    const shared: Underline[][] = [];
    const rows: Underline[][] = [];
    for (const mark of marks) {
      const canShare = this.fits(mark, mark.column + CONNECTOR_WIDTH);
      const row = canShare && shared.find((others) => endOf(others[others.length - 1]) <= mark.column);
      if (row) row.push(mark);
      else if (canShare) rows.push(shared[shared.push([mark]) - 1]);
      else rows.push([mark]);
    }
    return rows;
  }

  draw(marks: readonly Underline[]): Line[] {
    const hanging: Underline[] = [];
    let row = BLANK;
    let rest: { column: number; lines: readonly Line[] } = { column: 0, lines: [] };
    for (const [index, mark] of marks.entries()) {
      row = withPiece(row, mark.column, this.piece(mark.stroke.repeat(mark.length), mark));
      const [whole, column, next] = [this.labelOf(mark, Infinity), row.width + 1, marks[index + 1]];
      if (whole.length === 0) continue;
      const fitsBeside = next ? whole.length === 1 && column + whole[0].width < next.column : this.fits(mark, column);
      const lines = this.labelOf(mark, this.room - column);
      if (fitsBeside) [row, rest] = [withPiece(row, column, lines[0]), { column, lines: lines.slice(1) }];
      else if (marks.length > 1) hanging.push(mark);
      else rest = this.below(mark, whole);
    }
    const lines = [row, ...rest.lines.map((line) => withPiece(this.connectors(hanging), rest.column, line))];
    const { bottom, dash } = glyphsOn(this.canvas);
    for (let mark = hanging.pop(); mark; mark = hanging.pop()) {
      const [bars, column] = [this.connectors(hanging), mark.column + CONNECTOR_WIDTH];
      const hook = withPiece(bars, mark.column, this.piece(bottom + dash, mark));
      for (const [index, line] of this.labelOf(mark, this.room - column).entries())
        lines.push(withPiece(index === 0 ? hook : bars, column, line));
    }
    return lines;
  }

  /** The label of a lone mark near the right edge, which starts as far left as it has to. */
  private below(mark: Underline, whole: readonly Line[]): { column: number; lines: readonly Line[] } {
    const column = Math.max(0, Math.min(mark.column, this.room - widest(whole)));
    return { column, lines: this.labelOf(mark, this.room - column) };
  }

  private fits(mark: Underline, column: number): boolean {
    return (
      this.room - column >= NARROWEST_LABEL || !mark.label || widest(this.labelOf(mark, Infinity)) <= this.room - column
    );
  }

  private labelOf({ label, style }: Underline, columns: number): readonly Line[] {
    return (label ?? '') === '' ? [] : linesOf(styled(label, style), columns, this.canvas);
  }

  private connectors(marks: readonly Underline[]): Line {
    return marks.reduce(
      (line, mark) => withPiece(line, mark.column, this.piece(glyphsOn(this.canvas).bar, mark)),
      BLANK,
    );
  }

  private piece(text: string, { style }: Underline): Line {
    return { text: styleText(text, style, this.canvas), width: text.length };
  }
}

const endOf = ({ column, length }: Underline): number => column + length;

/** The rows for `marks`, which are in order from the left, in `room` columns. */
export function drawUnderlines(marks: readonly Underline[], room: number, canvas: Canvas): Line[] {
  const underliner = new Underliner(room, canvas);
  return underliner.rowsOf(marks).flatMap((row) => underliner.draw(row));
}
