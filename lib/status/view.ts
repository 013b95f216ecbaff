/** Live rows for lines that are drawn elsewhere: those of any value, or of the unfinished end of a text. */
import type { Line } from '../core/block/layout';
import { expandTabs } from '../core/columns/lines';
import { roleStyle } from '../core/sgr/roles';
import { snapshotOf } from '../core/target/target';
import { type Canvas, canvasOf } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import { Display } from './display';
import { heartbeatLine } from './heartbeat';
import type { StatusOptions } from './options';

/** Gives the lines to show, for a canvas whose target has the columns to use. */
export type DrawLines = (canvas: Canvas) => readonly Line[];

/** Shows lines in the region. Where they are too many it shows the last ones, below a count of the rest. */
export class View {
  readonly display: Display;
  private readonly width: number;
  private drawLines: DrawLines | undefined;
  /**
   * The lines as they were last drawn. They are kept because every write of other code causes a frame, usually with the
   * same lines.
   */
  private drawn: { readonly columns: number; readonly lines: readonly Line[] } | undefined;
  /** The stretch from a first `show` to the next `finish`. */
  private work: { readonly startTime: number } | undefined;

  constructor(kind: 'view' | 'tail', options: StatusOptions) {
    this.display = new Display(
      { ...options, heartbeat: options.heartbeat ?? 0 },
      {
        kind,
        count: () => (this.drawLines ? 1 : 0),
        rows: (limit, columns) => this.rows(limit, columns),
        oldest: () => this.work,
        heartbeatLine: (elapsed) => heartbeatLine([{ label: this.rows(1, Infinity).join(''), progress: '' }], elapsed),
        afterFrame() {},
      },
    );
    this.width = options.width || Infinity;
  }

  /** The canvas of its stream, with `limit` columns at most. */
  canvas(limit = Infinity): Canvas {
    const { target, clean } = this.display.canvas();
    const whole = snapshotOf(target);
    return canvasOf({ ...whole, columns: Math.min(whole.columns, this.width, limit) }, clean);
  }

  /** Shows what `drawLines` gives, as soon as the throttle allows. `lasting` lines go above it at once. */
  show(drawLines: DrawLines, lasting = ''): void {
    [this.drawLines, this.drawn] = [drawLines, undefined];
    this.work ??= { startTime: this.display.clock.now() };
    if (lasting !== '') this.display.print(lasting);
    this.display.show();
  }

  /** Takes its rows away, and leaves `lasting` in their place. */
  finish(lasting: string): void {
    this.drawLines = this.drawn = this.work = undefined;
    this.display.finish(lasting);
  }

  private rows(limit: number, columns: number): string[] {
    if (!this.drawLines || limit < 1) return [];
    if (this.drawn?.columns !== columns) this.drawn = { columns, lines: this.drawLines(this.canvas(columns)) };
    const { lines } = this.drawn;
    const hasCount = lines.length > limit && limit > 1;
    const rows = lines.slice(Number(hasCount) - limit).map(({ text }) => expandTabs(text));
    if (!hasCount) return rows;
    const { canvas, glyphs } = this.display.look();
    return [
      styleText(`${glyphs.ellipsis} ${lines.length - rows.length} more rows`, roleStyle('muted'), canvas),
      ...rows,
    ];
  }
}
