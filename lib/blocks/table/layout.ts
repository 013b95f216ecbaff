import { isPiped, type Layout, type Line, widest } from '../../core/block/layout';
import { lineOf, WrappedText } from '../../core/block/wrapped-text';
import type { Canvas } from '../../core/text/canvas';
import { titleOf } from '../title';
import type { Grid } from './data';
import { type Fit, Fitter } from './fit';
import { drawGrid } from './grid';
import { markdownCell } from './markdown';
import { measureTable } from './measure';
import type { TableLook } from './options';
import { drawRecords } from './records';
import { drawTsv } from './tsv';

/** Whether a table is written as tab-separated values on `canvas`. */
export const isTsv = (look: TableLook, canvas: Canvas): boolean => look.pipe === 'tsv' && isPiped(canvas.target);

/** The grid of a table in `room`, or undefined where it is records. A Markdown table overflows instead. */
export function fitTable(fitter: Fitter, look: TableLook, room: number, canvas: Canvas): Fit | undefined {
  const { isMarkdown, stack } = look;
  if (stack === 'always' && !isMarkdown) return undefined;
  const freedom = { mayDrop: !isPiped(canvas.target), mayStack: stack === 'auto' && !isMarkdown };
  return fitter.fit(room, freedom) ?? (isMarkdown ? fitter.fit(Infinity, freedom) : undefined);
}

/** The lines above a table. */
export function titleLines(heading: Layout, { isMarkdown }: TableLook, room: number): readonly Line[] {
  return isMarkdown ? [...markdownCell(heading, undefined).draw(Infinity), lineOf('')] : heading.draw(room);
}

/** A table, measured for one canvas. Inside another block it is never tab-separated. */
export function tableLayout(grid: Grid, look: TableLook, canvas: Canvas, isOutermost = false): Layout {
  if (isOutermost && isTsv(look, canvas)) {
    const lines = drawTsv(grid, canvas);
    return Object.assign(new WrappedText(lines), { draw: () => lines });
  }
  const table = measureTable(grid, look, canvas);
  const fitter = new Fitter(table);
  const gridWidth = Math.min(look.isMarkdown ? Infinity : look.limit, fitter.widthAt('natural'));
  const heading = look.title === undefined ? undefined : titleOf(look.title, canvas);

  function drawRows(room: number): Line[] {
    if (grid.columns.length === 0 || table.rows.length === 0) return [];
    const fit = fitTable(fitter, look, room, canvas);
    return fit ? drawGrid(fit.table, fit) : drawRecords(table, room);
  }

  const recordWidth = look.stack === 'always' ? widest(drawRows(look.limit)) : undefined;
  return {
    maximum: Math.max(recordWidth ?? gridWidth, Math.min(look.limit, heading?.maximum ?? 0)),
    isRigid: true,
    // In Markdown each further line would be a row of its own.
    mayOverflow: look.isMarkdown,
    minimum: () => ({
      words: Math.min(gridWidth, fitter.widthAt('wholeWords')),
      pieces: Math.min(gridWidth, fitter.widthAt('belowMin')),
      graphemes: Math.max(Math.min(gridWidth, fitter.widthAt('graphemes')), heading?.minimum().graphemes ?? 0),
    }),
    draw(room) {
      const limit = Math.min(room, look.limit);
      return heading ? [...titleLines(heading, look, limit), ...drawRows(limit)] : drawRows(limit);
    },
  };
}
