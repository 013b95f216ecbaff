import { truncateText } from '../core/columns/cut';
import type { Cancel, Clock } from '../core/host/clock';
import { Region } from '../core/live/region';
import type { RowSource } from '../core/live/row-sources';
import type { TerminalStream } from '../core/live/terminal-stream';
import { Throttle } from '../core/live/throttle';
import { type Ending, endingOf, NO_SIGNALS } from '../core/output/ending';
import { held } from '../core/output/held';
import { losslessWriter } from '../core/output/lossless';
import { DEFAULT_COLUMNS } from '../core/target/abilities';
import { defuse, isCi } from '../core/target/ci';
import { findLive, isAccessible } from '../core/target/live';
import { type Surroundings, surroundingsOf } from '../core/target/surroundings';
import { type Canvas, canvasFor } from '../core/text/canvas';
import { draw, printf } from '../core/text/render';
import { sanitize } from '../core/text/sanitize';
import { isTerminal } from '../kernel/host/process';
import { guardAgainstBrokenPipe } from '../kernel/output/broken-pipe';
import { AS_FORMAT } from '../kernel/text/printf';
import { Announcer } from './announcer';
import { type GlyphOptions, readGlyphs, SPINNER_STEP_MS } from './glyphs';
import { Heartbeat, type Work, waitsFor } from './heartbeat';
import { readSettings, type Settings, type StatusOptions } from './options';
import { type PauseOptions, pauseDuring } from './pause';
import type { Look } from './tasks/rows';

/** What a display has to show. */
interface Content {
  /**
   * A view is the rows of `createLive`. A tail is the unfinished end of a Markdown stream, which must stay directly
   * below its printed lines.
   */
  readonly kind: 'status' | 'tasks' | 'view' | 'tail';
  /** How many rows it needs at the least. */
  count(): number;
  /** How many rows it has in all, if some may be left out when room is short. */
  size?(): number;
  /** Its first `limit` rows. They are cut to the columns afterwards. */
  rows(limit: number, columns: number): string[];
  /** The work that has run longest, if any runs. */
  oldest(): Work | undefined;
  /** The heartbeat for work that has run for `elapsed` milliseconds. */
  heartbeatLine(elapsed: number): string;
  /** Hears that its rows have been drawn or taken away. */
  afterFrame(): void;
}

/** Connects a status, a set of tasks or a view to its stream. It decides when rows are drawn, and prints the lines that stay. */
export class Display {
  readonly stream: TerminalStream;
  readonly surroundings: Surroundings;
  readonly clock: Clock;
  /** Where to listen for the exit and for signals. With `signals: false`, adding a signal listener does nothing. */
  readonly ending: Ending;
  readonly frequency: number;
  readonly isQuiet: boolean;
  /** Whether rows can ever be drawn here. On a terminal, whether they are is decided for each frame. */
  readonly mayDraw: boolean;
  /** Missing where there is no screen reader. */
  readonly announcer: Announcer | undefined;
  /** These three are missing where only lasting lines are written. */
  readonly region: Region | undefined;
  private readonly throttle: Throttle | undefined;
  private readonly heartbeat: Heartbeat | undefined;
  private readonly width: number;
  private readonly glyphsFor: ReturnType<typeof readGlyphs>;
  /** Missing where it is quiet, and so leaves the stream alone. */
  private readonly write: ((text: string) => unknown) | undefined;
  private readonly source: RowSource;
  private stopSpinning: Cancel | undefined;

  constructor(options: StatusOptions & GlyphOptions, content: Content) {
    const settings = readSettings(options);
    const { stream, frequency, quiet, signals, heartbeat } = settings;
    const { env, clock } = (this.surroundings = surroundingsOf(stream));
    this.stream = stream;
    this.clock = clock;
    this.frequency = frequency;
    this.isQuiet = quiet;
    this.width = settings.width;
    this.ending = { ...endingOf(this.surroundings), ...(!signals && { signals: NO_SIGNALS }) };
    this.glyphsFor = readGlyphs(options);
    if (!quiet) {
      guardAgainstBrokenPipe(stream);
      this.write = losslessWriter(stream, { isAwaitable: content.kind === 'tail', hearsSignals: signals });
    }
    this.source = this.sourceOf(content, settings);
    this.mayDraw = !quiet && (isTerminal(stream) || this.source.isLive());

    const waits = waitsFor(heartbeat, isTerminal(stream) || isCi(env));
    const announces = isAccessible(env) && heartbeat !== 0;
    if (quiet || !(this.mayDraw || waits || announces)) return;
    const region = (this.region = Region.of(stream));
    const beat = (line: string): unknown => this.isLive || region.beat(this.defuse(line));
    this.heartbeat =
      waits && new Heartbeat(clock, waits, content.oldest, (elapsed) => beat(content.heartbeatLine(elapsed)));
    this.announcer = announces ? new Announcer(clock, beat) : undefined;
    this.throttle = new Throttle(clock, frequency, () => {
      region.draw();
      this.announcer?.poll();
      this.heartbeat?.poll();
    });
  }

  private sourceOf(content: Content, { stream, signals, readline, live }: Settings): RowSource {
    const cut = (rows: (columns: number) => string[], limit: number): string[] => {
      const columns = Math.min(this.screenWidth(), limit);
      const { ellipsis } = this.look().glyphs;
      return rows(columns).map((row) => truncateText(this.defuse(row), columns, { ellipsis }));
    };
    return {
      screen: stream,
      isStatus: content.kind === 'status',
      isView: content.kind === 'view' || content.kind === 'tail',
      isFirst: content.kind === 'tail',
      hearsSignals: signals,
      readline,
      afterFrame: content.afterFrame,
      isLive: () => findLive(stream, live).value,
      count: content.count,
      size: content.size,
      rows: (limit, columns) => cut((room) => content.rows(limit, room), columns),
      more: (count, columns) => cut(() => [this.countRow(count)], columns)[0],
    };
  }

  /** Whether anything but lasting lines can be written, so that updates are worth formatting. */
  get showsUpdates(): boolean {
    return this.region !== undefined;
  }

  /** Whether its rows may be drawn at this moment. */
  get isLive(): boolean {
    return this.mayDraw && this.source.isLive();
  }

  /** Whether its rows are on the screen, and would stay readable if the process died now. */
  get outlivesProcess(): boolean {
    return this.region?.outlivesProcess === true;
  }

  canvas(): Canvas {
    return canvasFor(this.stream, sanitize);
  }

  /** `text` with no command in it for a CI service that reads the stream. */
  defuse(text: string): string {
    return defuse(text, this);
  }

  look(): Look {
    const canvas = this.canvas();
    return { canvas, glyphs: this.glyphsFor(canvas.target) };
  }

  /** The row that stands for `count` others. */
  countRow(count: number): string {
    return `${this.look().glyphs.ellipsis} and ${count} more`;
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

  /** Puts the content into the region, and draws it as soon as the throttle allows. */
  show(): void {
    this.region?.add(this.source);
    this.heartbeat?.update();
    this.throttle?.request(this.mayDraw && !this.region?.isDrawn);
  }

  /** Draws content that shows already, and has changed, as soon as the throttle allows. */
  refresh(): void {
    this.throttle?.request(false);
  }

  /** Starts or stops the redrawing that turns a spinner. */
  setSpinning(isOn: boolean): void {
    if (isOn && this.mayDraw) {
      this.stopSpinning ??= this.clock.every(Math.max(SPINNER_STEP_MS, this.frequency), () => this.refresh());
      return;
    }
    this.stopSpinning?.();
    this.stopSpinning = undefined;
  }

  /** Draws at once, with `lines` left above for good. */
  finish(lines: string): void {
    this.throttle?.cancel();
    this.heartbeat?.update();
    const isWithFrame = this.mayDraw && !held.postpone;
    this.region?.finish(this.source, isWithFrame ? lines : '');
    if (!isWithFrame && lines !== '') this.print(lines);
  }

  /** Writes lines that last. */
  print(lines: string): void {
    if (this.isQuiet) return;
    const write = (): unknown => (this.mayDraw ? this.region?.print(this.source, lines) : this.write?.(lines));
    if (held.postpone) held.postpone(write);
    else write();
  }

  pause<Result>(work: () => Result, options: PauseOptions = {}): Result {
    return pauseDuring(work, options, this);
  }
}
