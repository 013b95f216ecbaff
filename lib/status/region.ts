import { clear } from '../core/escapes/screen';
import { closePen, openPen } from '../core/sgr/pen';
import { isTerminal, stderr, stdout } from '../core/stream/host';
import { intercept } from '../core/stream/intercept';
import { isWritable } from '../core/stream/writable';
import { Frame } from './frame';
import { type Screen, type Size, sizeOf } from './screen';
import { Tail } from './tail';
import { hasOpenQuestion, hasReadline, isReadingTerminal } from './typing';

/** What shows rows in a region: a status, or a set of tasks. */
export interface Source {
  readonly screen: Screen;
  readonly isStatus: boolean;
  count(): number;
  /** Its first `limit` rows, none wider than `columns`. */
  rows(limit: number, columns: number): string[];
  /** The row that stands for `count` more. */
  more(count: number, columns: number): string;
}

const PROCESS_TERMINAL = {};
const regions = new WeakMap<object, Region>();

/** The last rows of a terminal, kept below everything else that is written there. */
export class Region {
  private screen: Screen;
  private readonly taskSets = new Set<Source>();
  /** There is room for one status, that which was updated last. */
  private status: Source | undefined;
  private frame: Frame | undefined;
  /** Lasting lines that wait for the terminal to be free. */
  private waiting = '';
  private pauses = 0;
  private tail = new Tail(false);
  /** Output that we could not see may have left text on the cursor's line. */
  private isLineUnknown = false;
  /** What lets go of the terminal; empty while it is not watched. */
  private undo: (() => void)[] = [];
  private isWriting = false;

  private constructor(screen: Screen) {
    this.screen = screen;
  }

  static of(screen: Screen): Region {
    const terminal = typeof screen.fd === 'number' ? PROCESS_TERMINAL : screen;
    if (!regions.has(terminal)) regions.set(terminal, new Region(screen));
    return regions.get(terminal) as Region;
  }

  private get sources(): Source[] {
    return this.status ? [...this.taskSets, this.status] : [...this.taskSets];
  }

  get isDrawn(): boolean {
    return this.frame !== undefined;
  }

  /** It shows from the next `draw` on. */
  add(source: Source): void {
    if (source.isStatus) this.status = source;
    else this.taskSets.add(source);
    this.watch(source.screen);
  }

  /** Writes `lines` above the rows, and in the same frame drops `source` if it has no more rows. */
  finish(source: Source, lines: string): void {
    if (lines === '' && !this.sources.includes(source)) return;
    if (this.status === source) this.status = undefined;
    else if (source.count() === 0) this.taskSets.delete(source);
    this.watch(source.screen);
    const mustEndLine = lines !== '' && this.tail.isMidLine && this.pauses === 0 && !hasReadline();
    if (mustEndLine) this.endLine();
    this.waiting += lines;
    if (this.waiting === '' && this.sources.length === 0 && !this.frame && !hasReadline()) this.letGo();
    else this.draw();
  }

  /** Takes the rows away, and gives the function that brings them back. */
  pause(): () => void {
    this.erase();
    this.pauses++;
    return () => {
      if (--this.pauses > 0 || this.undo.length === 0) return;
      this.tail = new Tail(this.findsQuestion());
      this.isLineUnknown = true;
      this.draw();
    };
  }

  readonly draw = (): void => {
    if (this.pauses > 0 || this.tail.isMidLine || this.undo.length === 0) return;
    const size = sizeOf(this.screen);
    const next = this.frameFor(size);
    this.replaceFrame(size, next?.drawing ?? '');
    this.frame = next;
    // While readline lives, only its output tells whether a prompt is showing.
    if (!next && !hasReadline()) this.letGo();
  };

  /** Leaves the rows on the screen for good, with the cursor below them. */
  private readonly keep = (): void => {
    if (this.sources.length === 0 && this.waiting === '') return;
    if (this.tail.isMidLine) this.endLine();
    this.isLineUnknown ||= this.pauses > 0;
    const size = sizeOf(this.screen);
    this.replaceFrame(size, this.frameFor(size)?.lasting ?? '');
    this.frame = undefined;
    this.taskSets.clear();
    this.status = undefined;
    this.letGo();
  };

  private frameFor(size: Size): Frame | undefined {
    const total = this.sources.reduce((sum, source) => sum + source.count(), 0);
    if (total === 0) return undefined;
    const height = Math.max(1, size.rows - 1);
    const room = total > height ? height - 1 : total;
    const status = room > 0 && this.status ? this.status.rows(1, size.columns) : [];
    const shown: string[] = [];
    for (const source of this.taskSets) shown.push(...source.rows(room - status.length - shown.length, size.columns));
    shown.push(...status);
    return new Frame(
      total > height ? [...shown, this.sources[0].more(total - shown.length, size.columns)] : shown,
      size,
    );
  }

  private replaceFrame(size: Size, drawing: string): void {
    const { pen } = this.tail;
    // A row of spaces spills onto the next line only if the cursor was not at the start of its own.
    const freshLine = this.isLineUnknown && size.columns < Infinity ? `${' '.repeat(size.columns)}\r${clear.line}` : '';
    const text = (this.frame?.erasing(size) ?? freshLine) + this.waiting + drawing;
    this.waiting = '';
    this.isLineUnknown = false;
    if (text !== '') this.write(closePen(pen) + text + openPen(pen, 3));
  }

  private erase(): void {
    if (this.frame)
      this.write(closePen(this.tail.pen) + this.frame.erasing(sizeOf(this.screen)) + openPen(this.tail.pen, 3));
    this.frame = undefined;
  }

  private endLine(): void {
    this.write('\n');
    this.tail.follow('\n');
  }

  private streams(): object[] {
    const standard = typeof this.screen.fd === 'number' ? [stdout(), stderr()].filter(isTerminal) : [];
    return [...new Set([this.screen, ...standard])].filter(isWritable);
  }

  private findsQuestion(): boolean {
    return typeof this.screen.fd === 'number' && hasOpenQuestion(this.streams());
  }

  private watch(screen: Screen): void {
    if (this.undo.length > 0) return;
    this.screen = screen;
    this.tail = new Tail(this.findsQuestion());
    this.isLineUnknown = typeof this.screen.fd === 'number' && isReadingTerminal();
    this.undo = this.streams().map((stream) =>
      intercept<[chunk: string | Uint8Array]>(stream, 'write', (write, ...args) => {
        if (this.isWriting || !args[0]?.length) return write(...args);
        this.erase();
        const result = write(...args);
        this.tail.follow(args[0]);
        this.draw();
        return result;
      }),
    );
    this.screen.on?.('resize', this.draw);
    process.on('exit', this.keep);
  }

  private letGo(): void {
    for (const step of this.undo.splice(0)) step();
    this.screen.off?.('resize', this.draw);
    process.off('exit', this.keep);
  }

  private write(text: string): void {
    this.isWriting = true;
    try {
      this.screen.write(text);
    } finally {
      this.isWriting = false;
    }
  }
}
