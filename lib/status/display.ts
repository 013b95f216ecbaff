/** What a status and a set of tasks have in common: their options, and their way to the region. */
import { checkCount, checkFunction, mismatch } from '../core/base/errors';
import { truncateText } from '../core/columns/cut';
import { DEFAULT_COLUMNS } from '../core/stream/abilities';
import { guardAgainstBrokenPipe } from '../core/stream/broken-pipe';
import { stderr } from '../core/stream/host';
import { isInteractive } from '../core/stream/levels';
import { isWritable } from '../core/stream/writable';
import { type Canvas, canvasFor } from '../core/text/canvas';
import { guard } from '../core/text/guarded';
import { AS_FORMAT, printf } from '../core/text/printf';
import { draw } from '../core/text/render';
import { checkAmount } from './figures';
import { GLYPHS, type Glyphs } from './glyphs';
import { Pace } from './pace';
import { Region, type Source } from './region';
import type { Screen } from './screen';

/** Where and how often a status or a set of tasks is drawn. */
export interface StatusOptions {
  /** stderr unless given. */
  stream?: Screen;
  /** The milliseconds between two updates on the screen, after a short burst; 100 unless given. */
  frequency?: number;
  /** The columns to use, if the terminal has them. */
  width?: number;
  /** Writes nothing at all. */
  quiet?: boolean;
}

/** The rows of a status or of tasks. They are cut to the columns afterwards. */
interface Content {
  readonly isStatus: boolean;
  count(): number;
  rows(limit: number, columns: number): string[];
}

export class Display {
  readonly frequency: number;
  readonly isQuiet: boolean;
  private readonly stream: Screen;
  private readonly width: number;
  private readonly source: Source;
  /** Missing where nothing is drawn live. */
  private readonly live: { readonly region: Region; readonly pace: Pace } | undefined;

  constructor(options: StatusOptions, content: Content) {
    const { stream = stderr() as Screen, frequency = 100, width = 0, quiet = false } = options;
    if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
    this.stream = stream;
    this.frequency = checkAmount('frequency', frequency);
    this.width = checkCount('width', width);
    this.isQuiet = quiet;
    guardAgainstBrokenPipe(stream);

    const cut = (rows: (columns: number) => string[], limit: number): string[] => {
      const columns = Math.min(this.screenWidth(), limit);
      const { ellipsis } = this.glyphs();
      return rows(columns).map((row) => truncateText(row, columns, { ellipsis }));
    };
    this.source = {
      screen: stream,
      isStatus: content.isStatus,
      count: content.count,
      rows: (limit, columns) => cut((room) => content.rows(limit, room), columns),
      more: (count, columns) => cut(() => [`${this.glyphs().ellipsis} and ${count} more`], columns)[0],
    };
    const region = quiet || !isInteractive(stream) ? undefined : Region.of(stream);
    this.live = region && { region, pace: new Pace(frequency, region.draw) };
  }

  get isLive(): boolean {
    return this.live !== undefined;
  }

  canvas(): Canvas {
    return canvasFor(this.stream, guard);
  }

  glyphs(): Glyphs {
    return GLYPHS[this.canvas().target.unicode ? 'unicode' : 'ascii'];
  }

  screenWidth(): number {
    const { columns } = this.canvas().target;
    return this.width || (columns < Infinity ? columns : this.stream.columns || DEFAULT_COLUMNS);
  }

  /** The arguments of printf as text that can style itself and do nothing else. */
  textOf(args: readonly unknown[]): string {
    return draw(printf(args, this.canvas(), AS_FORMAT), canvasFor(this.stream));
  }

  oneLineOf(args: readonly unknown[]): string {
    return this.textOf(args).replace(/[\t\n]/g, ' ');
  }

  /** Puts the content into the region, and draws it as soon as the pace allows. */
  show(): void {
    this.live?.region.add(this.source);
    this.live?.pace.request(!this.live.region.isDrawn);
  }

  /** For content that shows already, and has changed. */
  refresh(): void {
    this.live?.pace.request(false);
  }

  /** Draws at once, with `lines` left above for good. */
  finish(lines: string): void {
    this.live?.pace.cancel();
    if (this.live) this.live.region.finish(this.source, lines);
    else if (lines !== '' && !this.isQuiet) this.stream.write(lines);
  }

  pause<Result>(work: () => Result): Result {
    checkFunction('work', work);
    const resume = this.live?.region.pause() ?? (() => {});
    let result: Result | undefined;
    try {
      result = work();
      return (isThenable(result) ? Promise.resolve(result).finally(resume) : result) as Result;
    } finally {
      if (!isThenable(result)) resume();
    }
  }
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
