/** What a status, a set of tasks and a view have in common: their options, and their way to the region. */

import { checkChoice, checkCount, checkFunction, checkKeys, mismatch } from '../core/base/errors';
import { truncateText } from '../core/columns/cut';
import type { Clock } from '../core/host/clock';
import { isTerminal, stderr } from '../core/host/process';
import { isWritable } from '../core/host/writable';
import { holdOutput } from '../core/live/hold';
import { clockOf } from '../core/live/lifetime';
import { checkReadline, type Readline } from '../core/live/readline';
import { Region } from '../core/live/region';
import type { RowSource } from '../core/live/row-sources';
import type { TerminalStream } from '../core/live/terminal-stream';
import { Throttle } from '../core/live/throttle';
import { losslessWriter } from '../core/output/backlog';
import { guardAgainstBrokenPipe } from '../core/output/broken-pipe';
import { held } from '../core/output/held';
import { DEFAULT_COLUMNS } from '../core/target/abilities';
import { defuse, isCi } from '../core/target/ci';
import { emulationOf } from '../core/target/emulation';
import { findLive, isAccessible } from '../core/target/live';
import { type Canvas, canvasFor } from '../core/text/canvas';
import { AS_FORMAT, printf } from '../core/text/printf';
import { draw } from '../core/text/render';
import { sanitize } from '../core/text/sanitize';
import { checkAmount } from './figures';
import { type GlyphOptions, readGlyphs } from './glyphs';
import type { Activity } from './heartbeat';
import { ANNOUNCING_WAITS, DEFAULT_WAITS, Heartbeat, heartbeatLine, type Waits } from './heartbeat';
import type { Look } from './tasks/rows';

/** The options that `createStatus`, `createTasks` and `createLive` share. */
export interface StatusOptions {
  /** Where it is drawn. The default is stderr. */
  stream?: TerminalStream;
  /** The shortest time between two redraws in milliseconds, after a short burst. The default is 100. */
  frequency?: number;
  /** The width to use, if the terminal is that wide. */
  width?: number;
  /** Writes nothing at all. */
  quiet?: boolean;
  /**
   * Whether rows are redrawn. By default that is decided from the stream and the environment. `TTYTINT_LIVE`
   * overrides it.
   */
  live?: boolean;
  /**
   * Where rows cannot be redrawn, a plain "still running" line shows that work goes on. This is the time before and
   * between such lines in milliseconds, or 0 for none. By default, tasks and a status write one after 10 s and then
   * every 30 s, but only in CI and on terminals.
   */
  heartbeat?: number;
  /**
   * `false` never listens for SIGINT, SIGTERM or SIGHUP. Those then end the process at once, also during synchronous
   * work, and text that is held back is lost.
   */
  signals?: boolean;
  /**
   * An interface of `node:readline` on the same terminal. Its prompt and line then stay the last rows until it is
   * closed, and output goes on above them while a question is open.
   */
  readline?: Readline;
}

/** The names of `StatusOptions`. */
export const STATUS_OPTIONS = ['stream', 'frequency', 'width', 'quiet', 'live', 'heartbeat', 'signals', 'readline'];

/** The options of `pause`. */
export interface PauseOptions {
  /** Keeps what the console and loggers write until the work or the process ends, so that none of it lands in a prompt. */
  hold?: boolean;
}

/** What a display has to show. */
interface Content {
  /** A view shows any value. A tail is a view whose rows go on from its lasting lines. */
  readonly kind: 'status' | 'tasks' | 'view' | 'tail';
  /** How many rows it has. */
  count(): number;
  /** Its first `limit` rows. They are cut to the columns afterwards. */
  rows(limit: number, columns: number): string[];
  /** The work that has run longest, if any runs. */
  oldest(): Work | undefined;
  /** The heartbeat for work that has run for `elapsed` milliseconds. */
  heartbeatLine(elapsed: number): string;
  /** Hears that its rows have been drawn or taken away. */
  afterFrame(): void;
}

/** Something that runs. */
interface Work {
  readonly startTime: number;
}

function waitsFor(stream: TerminalStream, heartbeat: number | undefined): Waits | undefined {
  if (heartbeat === undefined)
    return isTerminal(stream) || (!emulationOf(stream) && isCi()) ? DEFAULT_WAITS : undefined;
  return checkAmount('heartbeat', heartbeat) > 0 ? { first: heartbeat, later: heartbeat } : undefined;
}

/** The way from a status or a set of tasks to its stream. */
export class Display {
  /** Whether the stream is one of `ttytint/testing`. */
  readonly isEmulated: boolean;
  readonly clock: Clock;
  readonly frequency: number;
  readonly isQuiet: boolean;
  /** Whether rows can ever be drawn here. On a terminal, whether they are is decided for each frame. */
  readonly mayDraw: boolean;
  readonly hearsSignals: boolean;
  /** The work that a screen reader has not been told of, oldest first. It is missing where there is no such reader. */
  private readonly unannounced: Map<Work, () => Activity | undefined> | undefined;
  private readonly announcer: Heartbeat | undefined;
  readonly stream: TerminalStream;
  private readonly width: number;
  private readonly glyphsFor: ReturnType<typeof readGlyphs>;
  private readonly write: (text: string) => unknown;
  private readonly source: RowSource;
  /** Both are missing where only lasting lines are written. */
  private readonly region: Region | undefined;
  private readonly throttle: Throttle | undefined;
  private readonly heartbeat: Heartbeat | undefined;

  constructor(options: StatusOptions & GlyphOptions, content: Content) {
    const { stream = stderr() as TerminalStream, frequency = 100, width = 0, quiet = false, live } = options;
    if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
    checkChoice('live', live, [true, false, undefined]);
    this.stream = stream;
    this.clock = clockOf(stream);
    this.isEmulated = emulationOf(stream) !== undefined;
    this.frequency = checkAmount('frequency', frequency);
    this.width = checkCount('width', width);
    this.isQuiet = quiet;
    this.hearsSignals = checkChoice('signals', options.signals ?? true, [true, false]) && !quiet && !this.isEmulated;
    this.glyphsFor = readGlyphs(options);
    guardAgainstBrokenPipe(stream);
    this.write = losslessWriter(stream, this.hearsSignals);

    const cut = (rows: (columns: number) => string[], limit: number): string[] => {
      const columns = Math.min(this.screenWidth(), limit);
      const { ellipsis } = this.look().glyphs;
      return rows(columns).map((row) => truncateText(this.defuse(row), columns, { ellipsis }));
    };
    this.source = {
      screen: stream,
      isStatus: content.kind === 'status',
      isView: content.kind === 'view' || content.kind === 'tail',
      isFirst: content.kind === 'tail',
      hearsSignals: this.hearsSignals,
      readline: checkReadline(options.readline),
      afterFrame: content.afterFrame,
      isLive: () => findLive(stream, live).value,
      count: content.count,
      rows: (limit, columns) => cut((room) => content.rows(limit, room), columns),
      more: (count, columns) => cut(() => [`${this.look().glyphs.ellipsis} and ${count} more`], columns)[0],
    };

    const waits = waitsFor(stream, options.heartbeat);
    this.mayDraw = !quiet && (isTerminal(stream) || this.source.isLive());
    const announces = !this.isEmulated && isAccessible() && options.heartbeat !== 0;
    if (quiet || !(this.mayDraw || waits || announces)) return;
    const region = (this.region = Region.of(stream));
    this.heartbeat =
      waits &&
      new Heartbeat(this.clock, waits, content.oldest, (elapsed) => {
        if (!this.source.isLive()) region.beat(this.defuse(content.heartbeatLine(elapsed)));
      });
    if (announces) {
      const unannounced = (this.unannounced = new Map());
      this.announcer = new Heartbeat(
        this.clock,
        ANNOUNCING_WAITS,
        () => unannounced.keys().next().value,
        this.announce,
      );
    }
    this.throttle = new Throttle(this.clock, frequency, () => {
      region.draw();
      this.announcer?.poll();
      this.heartbeat?.poll();
    });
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

  /** Notes work that a screen reader is told of if it takes a while. `describe` gives nothing for work that only waits for its steps. */
  noteStart(work: Work, describe: () => Activity | undefined): void {
    this.unannounced?.set(work, describe);
    this.announcer?.update();
  }

  noteEnd(work: Work): void {
    this.unannounced?.delete(work);
    this.announcer?.update();
  }

  /** Names all work that has run for most of the wait, so that tasks which started together share a line. */
  private readonly announce = (elapsed: number): void => {
    const activities: Activity[] = [];
    for (const [work, describe] of this.unannounced as NonNullable<Display['unannounced']>) {
      if (this.clock.now() - work.startTime < 0.9 * ANNOUNCING_WAITS.first) break;
      this.unannounced?.delete(work);
      const activity = describe();
      if (activity) activities.push(activity);
    }
    if (activities.length > 0 && !this.isLive) this.region?.beat(this.defuse(heartbeatLine(activities, elapsed)));
  };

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
    const write = (): unknown => (this.mayDraw ? this.region?.print(this.source, lines) : this.write(lines));
    if (held.postpone) held.postpone(write);
    else write();
  }

  pause<Result>(work: () => Result, options: PauseOptions = {}): Result {
    checkFunction('work', work);
    const { hold = false } = checkKeys('pause', options, ['hold']);
    checkChoice('hold', hold, [true, false]);
    let resume = this.region?.pause();
    const endPause = (): void => {
      resume?.();
      resume = undefined;
    };
    const release =
      hold &&
      holdOutput(() => {
        endPause();
        this.region?.leavePrompt(this.stream);
      }, this.hearsSignals);
    return withCleanUp(work, () => {
      endPause();
      if (release) release();
    });
  }
}

/** Calls `cleanUp` when `work` has returned or thrown, or when its promise has settled. */
function withCleanUp<Result>(work: () => Result, cleanUp: () => void): Result {
  let result: Result | undefined;
  try {
    result = work();
    return (isThenable(result) ? Promise.resolve(result).finally(cleanUp) : result) as Result;
  } finally {
    if (!isThenable(result)) cleanUp();
  }
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
