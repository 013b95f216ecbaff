/** A table as tab-separated values, for a program to read. */
import type { Line } from '../../core/block/layout';
import { lineOf } from '../../core/block/wrapped-text';
import { mapText } from '../../core/columns/lines';
import type { Canvas } from '../../core/text/canvas';
import { draw } from '../../core/text/render';
import { cleanFor } from '../../kernel/text/canvas';
import type { Grid } from './data';
import { fullTitle } from './measure';

const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

const escaped = (run: string): string => run.replace(/[\t\n\r\\]/g, (character) => ESCAPES[character]);

/** One line for the head, if there is one, and one for each row. */
export function drawTsv(grid: Grid, canvas: Canvas): Line[] {
  const escaping: Canvas = {
    ...canvas,
    target: { ...canvas.target, columns: Infinity },
    clean: (text, isWrapped) => cleanFor(canvas, mapText(text, escaped), isWrapped),
  };
  // A block in a cell has line breaks of its own.
  const lineFor = (cells: readonly unknown[]): Line =>
    lineOf(cells.map((cell) => draw(cell ?? '', escaping).replaceAll('\n', '\\n')).join('\t'));
  const head = grid.hasHead ? [lineFor(grid.columns.map((_, column) => fullTitle(grid, column)))] : [];
  return head.concat(
    Array.from({ length: grid.rowCount }, (_, row) => lineFor(grid.columns.map(({ cells }) => cells[row]))),
  );
}
