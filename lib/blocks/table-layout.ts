import { layoutOf, painterOf, withStyle } from '../core/block/block';
import {
  BLANK,
  type Layout,
  type Line,
  largest,
  type Minimum,
  minimumOf,
  offsetOf,
  spaces,
  widest,
} from '../core/block/layout';
import { checkArea } from '../core/block/limits';
import { lineOf, WrappedText } from '../core/block/wrapped-text';
import { truncateText } from '../core/columns/cut';
import type { Style } from '../core/sgr/style';
import type { Canvas } from '../core/text/canvas';
import { type Border, type BorderName, borderFor, type Stroke } from './borders';
import { delimiterOf, MARKDOWN, markdownCell, NARROWEST_COLUMN } from './markdown';
import type { Grid, GridColumn } from './table-data';
import { type ColumnWidths, shrink, sum } from './table-sizing';

/** A column whose cells have been measured. Its head, if there is one, is its first cell. */
interface LaidColumn {
  readonly given: GridColumn;
  readonly cells: readonly Layout[];
  readonly min: number;
  readonly maximum: number;
}

/** The options of a table that are not its data. */
export interface TableLook {
  readonly border: BorderName | 'markdown';
  /** The most columns that it takes. */
  readonly limit: number;
  readonly headStyle: Style;
  readonly borderStyle: Style;
}

const GAP = 2;

/** `layout` with its long lines cut, where they would otherwise wrap. */
function truncating(layout: Layout, ellipsis: string): Layout {
  return {
    maximum: layout.maximum,
    isRigid: layout.isRigid,
    minimum: () => ({ words: layout.minimum().words, graphemes: Math.min(1, layout.maximum) }),
    draw: (columns) =>
      layout
        .draw(Math.max(1, layout.maximum))
        .map((line) => (line.width <= columns ? line : lineOf(truncateText(line.text, columns, { ellipsis })))),
  };
}

/** A table, measured for one canvas. */
export class TableLayout implements Layout {
  readonly maximum: number;
  readonly isRigid = true;
  readonly mayOverflow: boolean;
  private widthsOfColumns: ColumnWidths[] | undefined;
  private readonly columns: readonly LaidColumn[];
  private readonly border: Border | undefined;
  private readonly paintBorder: (text: string) => string;
  private readonly headRows: number;
  private readonly limit: number;
  /** The columns of the borders and gaps. */
  private readonly borderWidth: number;

  constructor(grid: Grid, { border: borderName, limit, headStyle, borderStyle }: TableLook, canvas: Canvas) {
    this.paintBorder = painterOf(borderStyle, canvas);
    const { unicode } = canvas.target;
    const isMarkdown = borderName === 'markdown';
    this.border = isMarkdown ? MARKDOWN : borderFor(borderName, unicode);
    this.headRows = grid.hasHead || isMarkdown ? 1 : 0;
    this.limit = limit;
    // In Markdown each further line would be a row of its own.
    this.mayOverflow = isMarkdown;
    this.columns = grid.columns.map((given) => {
      const lay = (content: unknown, style: Style): Layout => {
        const plain = layoutOf(content, canvas);
        const ellipsis = given.truncates ? (unicode ? '…' : '...') : undefined;
        const cut = isMarkdown ? markdownCell(plain, ellipsis) : ellipsis ? truncating(plain, ellipsis) : plain;
        return withStyle(cut, style, canvas);
      };
      const cells = given.cells.map((content) => lay(content, given.style));
      if (this.headRows > 0) cells.unshift(lay(grid.hasHead ? given.title : '', headStyle));
      const { max } = given;
      const natural = largest(cells, ({ maximum }) => maximum);
      const min = Math.max(given.min, isMarkdown ? NARROWEST_COLUMN : 0);
      const capped = natural > max ? Math.max(max, minimumOf(cells, () => 0).graphemes) : natural;
      return { given, cells, min, maximum: Math.max(min, capped) };
    });
    const count = this.columns.length;
    this.borderWidth = count === 0 ? 0 : this.border ? 3 * count + 1 : GAP * (count - 1);
    this.maximum = Math.min(
      isMarkdown ? Infinity : limit,
      this.borderWidth + sum(this.columns.map(({ maximum }) => maximum)),
    );
  }

  minimum(): Minimum {
    const widths = this.columnWidths();
    const total = (part: keyof Minimum): number =>
      Math.min(
        this.maximum,
        this.borderWidth + sum(widths.map((width) => Math.min(width.maximum, Math.max(width.numbers, width[part])))),
      );
    return { words: total('words'), graphemes: total('graphemes') };
  }

  draw(columns: number): Line[] {
    if (!this.columns[0]?.cells.length) return [];
    const limit = Math.min(columns, this.limit);
    const natural = this.columns.map(({ maximum }) => maximum);
    const widths =
      sum(natural) + this.borderWidth <= limit ? natural : shrink(this.columnWidths(), limit - this.borderWidth);
    return widths || this.mayOverflow ? this.drawGrid(widths ?? natural) : this.drawRecords(limit);
  }

  private columnWidths(): ColumnWidths[] {
    return (this.widthsOfColumns ??= this.columns.map(({ given, cells, min, maximum }) => {
      const { words, graphemes } = minimumOf(cells, () => 0);
      const numbers = largest(
        cells.filter((_, row) => given.numbers[row - this.headRows]),
        (cell) => cell.maximum,
      );
      return {
        words,
        graphemes: Math.max(graphemes, this.border === MARKDOWN ? NARROWEST_COLUMN : 0),
        numbers,
        min,
        maximum,
      };
    }));
  }

  private drawGrid(widths: readonly number[]): Line[] {
    const { border, columns } = this;
    const lines: Line[] = [];
    const addStroke = (stroke: Stroke | undefined): void => {
      if (!stroke) return;
      const pieces = widths.map((width, index) =>
        border === MARKDOWN ? delimiterOf(width, columns[index].given.align) : stroke[1].repeat(width + 2),
      );
      const text = stroke[0] + pieces.join(stroke[2]) + stroke[3];
      lines.push({ text: this.paintBorder(text), width: text.length });
    };
    const rowCount = columns[0].cells.length;
    let area = 0;
    addStroke(border?.top);
    for (let row = 0; row < rowCount; row++) {
      const first = lines.length;
      this.addRow(lines, row, widths);
      for (let line = first; line < lines.length; line++) area += lines[line].width;
      checkArea('table', area);
      if (row < this.headRows && (rowCount > 1 || border === MARKDOWN)) addStroke(border?.belowHead);
    }
    addStroke(border?.bottom);
    return lines;
  }

  private addRow(lines: Line[], row: number, widths: readonly number[]): void {
    const { border, columns } = this;
    const side = border ? this.paintBorder(border.side) : '';
    const drawn = columns.map(({ cells }, index) => cells[row].draw(widths[index] || 1));
    const rigidWidths = columns.map(({ cells }, index) => (cells[row].isRigid ? widest(drawn[index]) : 0));
    const height = Math.max(
      1,
      largest(drawn, ({ length }) => length),
    );
    for (let line = 0; line < height; line++) {
      let text = side;
      let width = border ? 1 : 0;
      // Spaces are written only before what shows, so that no line ends in them.
      let pendingSpaces = 0;
      let endsInSpace = false;
      for (let index = 0; index < columns.length; index++) {
        const cell = drawn[index][line] ?? BLANK;
        const before = offsetOf(rigidWidths[index] || cell.width, widths[index], columns[index].given.align);
        const after = widths[index] - before - cell.width;
        if (border) {
          text += spaces(before + 1) + cell.text + spaces(after + 1) + side;
          width += widths[index] + 3;
        } else if (cell.text === '') {
          pendingSpaces += widths[index] + GAP;
        } else {
          text += spaces(pendingSpaces + before) + cell.text;
          width += pendingSpaces + before + cell.width;
          pendingSpaces = after + GAP;
          endsInSpace = cell.text.endsWith(' ');
        }
      }
      const trimmed = border || !endsInSpace ? text : text.replace(/(?<! ) +$/, '');
      lines.push({ text: trimmed, width: width - (text.length - trimmed.length) });
    }
  }

  /** Where the columns cannot stand side by side, each row is a paragraph with a cell on each line. */
  private drawRecords(columns: number): Line[] {
    const lines: Line[] = [];
    const rowCount = this.columns[0].cells.length;
    const add = (layout: Layout): void => {
      if (layout.maximum > 0) for (const line of layout.draw(columns)) lines.push(line);
    };
    for (let row = Math.min(this.headRows, rowCount - 1); row < rowCount; row++) {
      if (lines.length > 0) lines.push(BLANK);
      for (const { cells } of this.columns) {
        const title = row >= this.headRows && this.headRows > 0 ? cells[0] : new WrappedText([]);
        const pair =
          title.maximum + GAP + cells[row].maximum <= columns
            ? [title, cells[row]].flatMap((cell) => cell.draw(Math.max(1, cell.maximum)))
            : [];
        if (title.maximum > 0 && cells[row].maximum > 0 && pair.length === 2)
          add(new WrappedText([lineOf(`${pair[0].text}: ${pair[1].text}`)]));
        else for (const layout of [title, cells[row]]) add(layout);
      }
    }
    return lines;
  }
}
