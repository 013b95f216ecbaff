import { isTerminal } from '../../kernel/host/process';
import { shared } from '../../kernel/host/shared';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { closePen, openPen } from '../../kernel/sgr/pen';
import { clear } from '../escapes/cursor-codes';
import { type Ending, endingOf } from '../output/ending';
import type { TextHolder } from '../output/signals';
import { isCi } from '../target/ci';
import { findLive } from '../target/live';
import { surroundingsOf } from '../target/surroundings';
import type { CursorTracker } from './cursor-tracker';
import { Frame, UPDATE_END, UPDATE_START } from './frame';
import { isProcessTerminal, streamsOn, watchOutput } from './output-watch';
import { cursorOn, Prompt } from './prompt';
import { isReadingTerminal } from './readline';
import { type RowSource, RowSources } from './row-sources';
import { SuspensionWatch } from './suspension';
import { type Size, sizeOf, type TerminalStream, writeHarmlessly } from './terminal-stream';

/** The region of each screen, and under `process` that of its terminal. All copies share them. */
const regions = shared('regions', () => new WeakMap<object, Region>());

/**
 * The live rows at the end of a terminal, kept below everything else that is written there.
 *
 * While it has rows, it watches the program's writes. It puts the codes that erase its frame before each of them, and
 * the next frame after, so the program's text lands above the rows:
 *
 *     erase the frame │ the program's text │ lasting lines that were waiting │ the new frame
 *
 * It draws only when the terminal is free: the cursor is on a blank line below all output, and no prompt is open.
 * `Prompt` knows the latter, and keeps readline's line below the rows where it can.
 * Lasting lines and heartbeats wait for the same moment, so they go through here also where no rows are drawn.
 */
export class Region {
  private screen: TerminalStream;
  private readonly sources = new RowSources();
  /** The rows that are on the screen. */
  private frame: Frame | undefined;
  /** Lasting lines that wait for the terminal to be free. */
  private waiting = '';
  /** A heartbeat that waits for the end of a line. A newer one replaces it. */
  private heartbeat = '';
  /** How many calls of `pause` have not ended. */
  private pauses = 0;
  private hearsSignals = false;
  private readonly holder: TextHolder = {
    isLast: true,
    flush: (isFatal) => (isFatal ? this.keep() : this.writeWaitingLines()),
  };
  private readonly prompt = new Prompt({
    outputs: () => streamsOn(this.screen),
    isFree: () => this.pauses === 0 && this.cursor.isAtEnd,
    replaceRows: (text) => this.write(this.takeFrameDown() + text),
    restoreRows: (erasing) => {
      if (erasing !== '' && this.pauses === 0) {
        this.write(erasing);
        this.cursor.returnToEnd();
      }
      this.draw();
    },
  });
  private cursor: CursorTracker;
  /** Whether output that we could not see, such as a child's during a pause, may have left text on the cursor's line. */
  private isLineUnknown = false;
  /** Whether any rows have been drawn since the watch began. Before that, earlier output may have left such text too. */
  private hasDrawn = false;
  /** The functions that stop watching the terminal; empty while it is not watched. */
  private undo: (() => void)[] = [];
  private suspension: SuspensionWatch | undefined;
  private isWriting = false;
  /** A write has failed, as after a hang-up. */
  private isBroken = false;

  private constructor(screen: TerminalStream) {
    this.screen = screen;
    this.cursor = cursorOn(screen, false);
  }

  static of(screen: TerminalStream): Region {
    const terminal = isProcessTerminal(screen) ? process : screen;
    if (!regions.has(terminal)) regions.set(terminal, new Region(screen));
    return regions.get(terminal) as Region;
  }

  get isDrawn(): boolean {
    return this.frame !== undefined;
  }

  /** Whether its rows would still be there to read if the process died now. */
  get outlivesProcess(): boolean {
    return this.frame?.isTall === false;
  }

  private get ending(): Ending {
    return endingOf(surroundingsOf(this.screen));
  }

  /** Adds a source, which shows from the next `draw` on. */
  add(source: RowSource): void {
    this.sources.add(source);
    this.attend(source);
  }

  /** Writes `lines` above the rows, and in the same frame drops `source` if it has no more rows. */
  finish(source: RowSource, lines: string): void {
    if (lines === '' && !this.sources.has(source)) return;
    this.sources.dropFinished(source);
    this.heartbeat = '';
    this.print(source, lines);
  }

  /** Writes `lines` above the rows, as soon as the terminal is free. */
  print(source: RowSource, lines: string): void {
    this.attend(source);
    this.suspension?.check();
    if (lines !== '' && this.cursor.isMidLine && this.pauses === 0 && !this.prompt.mayOwnLine) this.goToEnd();
    this.waiting += lines;
    this.draw();
  }

  /** Writes a heartbeat between two lines of other output. If the last one is still waiting, it ends the open line itself in CI, where silence ends a job. */
  beat(line: string): void {
    if (this.pauses > 0 || this.prompt.spansLines) return;
    if (this.heartbeat !== '' && isCi(surroundingsOf(this.screen).env) && !this.prompt.mayOwnLine) this.goToEnd();
    this.heartbeat = line;
    this.draw();
  }

  /** Takes the rows away, and gives the function that brings them back. */
  pause(): () => void {
    this.write(this.takeFrameDown());
    this.pauses++;
    this.afterFrame();
    return () => {
      if (--this.pauses > 0 || this.undo.length === 0) return;
      this.loseTrack();
      this.draw();
    };
  }

  /** Moves below an open prompt, for the last output of a process. */
  leavePrompt(screen: TerminalStream): void {
    this.watch(screen);
    this.goToEnd();
    this.cursor.isCursorHidden = false;
    this.draw();
  }

  readonly draw = (): void => {
    if (this.undo.length === 0) return;
    const text = this.updateFrame() ?? this.replaceFrame('').join('');
    this.write(this.frame && text ? UPDATE_START + text + UPDATE_END : text);
    this.afterFrame();
  };

  /**
   * The sequences that rewrite only the rows that have changed, where a view shows and nothing else is to be written.
   * Tasks alone have few rows, and drawing all of them also repairs what typing has left there.
   */
  private updateFrame(): string | undefined {
    const before = this.frame;
    if (!before || !this.sources.hasView || this.prompt.line.isShown || this.waiting + this.heartbeat !== '')
      return undefined;
    const size = sizeOf(this.screen);
    const next = before.fits(size) ? this.nextFrame(size) : undefined;
    // The process may have been stopped while the rows were made, and then the old frame is not where it was.
    this.suspension?.check();
    if (!next || !this.frame) return undefined;
    this.frame = next;
    return this.withoutPen(next.updating(before));
  }

  /** What goes around a write of the program's, so that it lands above the rows. */
  private surround(chunk: string | Uint8Array): [before: string, after: string] {
    if (this.prompt.line.claims(chunk)) {
      this.cursor.follow(chunk);
      return ['', ''];
    }
    const [before, after] = this.replaceFrame(chunk);
    this.afterFrame();
    return this.frame && before ? [UPDATE_START + before, after + UPDATE_END] : [before, after];
  }

  /** The sequences that erase the frame before `chunk`, and the next frame after it. */
  private replaceFrame(chunk: string | Uint8Array): [before: string, after: string] {
    const { waiting, heartbeat } = this;
    const before = this.takeFrameDown();
    if (chunk.length > 0) this.cursor.follow(chunk);
    const after = this.putFrameUp();
    if (before === '' || !this.suspension?.check()) return [before, after];
    // The process was stopped while the frame was being made, so `before` would now erase the shell's lines.
    this.waiting = waiting;
    this.heartbeat = heartbeat;
    return this.replaceFrame(chunk);
  }

  /** Forgets the frame, and gives the sequences that take it off the screen. */
  private takeFrameDown(): string {
    this.suspension?.check();
    const { frame } = this;
    this.frame = undefined;
    if (!frame && !this.prompt.line.isShown) return '';
    const size = sizeOf(this.screen);
    return this.withoutPen(
      this.prompt.line.hide(size.columns) + (frame?.erasing(size, surroundingsOf(this.screen).env) ?? ''),
    );
  }

  /** Makes the next frame, and gives it after the lines that wait. It gives nothing while the terminal is not free. */
  private putFrameUp(): string {
    const { cursor } = this;
    if (this.isBroken || this.pauses > 0 || !cursor.isAtEnd || this.prompt.isOpen(cursor)) return '';
    const size = sizeOf(this.screen);
    const line = this.prompt.show(this.screen);
    this.frame = this.nextFrame(size, line?.height);
    return this.afterWaitingLines(size, (this.frame?.drawing ?? '') + (line?.text ?? ''));
  }

  /** The frame for this moment, above an input line of `inputHeight` rows. */
  private nextFrame(size: Size, inputHeight = 0): Frame | undefined {
    const rows = this.sources.rowsFor({ ...size, rows: size.rows - Math.max(0, inputHeight - 1) });
    return rows.length > 0 ? new Frame(rows, size, this.sources.hasView, inputHeight > 0) : undefined;
  }

  /** Gives `rows` after the lines that wait, and first moves to a new line if the cursor's may have text on it. */
  private afterWaitingLines({ columns }: Size, rows: string): string {
    const isUnsure =
      rows === '' ? this.isLineUnknown && findLive(this.screen).value : this.isLineUnknown || !this.hasDrawn;
    this.hasDrawn ||= rows !== '';
    // A row of spaces spills onto the next line only if the cursor was not at the start of its own.
    const freshLine = isUnsure && columns < Infinity ? `${' '.repeat(columns)}\r${clear.line}` : '';
    const text = freshLine + this.waiting + this.heartbeat + rows;
    this.waiting = this.heartbeat = '';
    this.isLineUnknown = false;
    return this.withoutPen(text);
  }

  /** `text` with the styles that the program has left open closed before it, and opened again after it. */
  private withoutPen(text: string): string {
    return text && closePen(this.cursor.pen) + text + openPen(this.cursor.pen, TRUECOLOR);
  }

  /** Leaves the rows on the screen for good, with the cursor below them. */
  private readonly keep = (): void => {
    const size = sizeOf(this.screen);
    const rows = this.nextFrame(size)?.lasting ?? '';
    // This checks for Ctrl-Z, so it comes after the rows: the process may have been stopped while they were made.
    const erasing = this.takeFrameDown();
    this.heartbeat = '';
    if (erasing + rows + this.waiting !== '') {
      this.goToEnd();
      this.isLineUnknown ||= this.pauses > 0;
      this.write(erasing + this.afterWaitingLines(size, rows));
    }
    this.sources.clear();
    this.stopWatching();
  };

  /** Writes the lines that wait, though the terminal is not free. */
  private writeWaitingLines(): void {
    if (this.waiting === '') return;
    this.goToEnd();
    this.write(this.afterWaitingLines(sizeOf(this.screen), ''));
    this.afterFrame();
  }

  private goToEnd(): void {
    const { wayToEnd } = this.cursor;
    this.write(wayToEnd);
    this.cursor.follow(wayToEnd);
  }

  /** Starts again after output that we could not see. Any rows on the screen stay there. */
  private readonly loseTrack = (): void => {
    this.frame = undefined;
    this.cursor = this.prompt.findCursor(this.screen);
    this.isLineUnknown = true;
  };

  private attend({ screen, hearsSignals, readline, isLive }: RowSource): void {
    this.hearsSignals ||= hearsSignals;
    this.watch(screen);
    this.prompt.adopt(readline, isLive);
  }

  private watch(screen: TerminalStream): void {
    if (this.undo.length > 0) return;
    this.screen = screen;
    this.isBroken = false;
    this.loseTrack();
    this.isLineUnknown = isProcessTerminal(screen) && isReadingTerminal();
    this.hasDrawn = false;
    this.suspension = isProcessTerminal(screen) ? new SuspensionWatch(this.loseTrack, this.draw) : undefined;
    this.undo = watchOutput(screen, {
      isWriting: () => this.isWriting,
      surround: (chunk) => this.surround(chunk),
      write: (text) => this.write(text),
      draw: this.draw,
    });
    if (isTerminal(screen)) screen.on?.('resize', this.draw);
    this.ending.lateAtExit.add(this.keep);
  }

  private afterFrame(): void {
    this.sources.afterFrame();
    // The cursor rests inside a tall view, and has to be moved below it before the shell writes.
    const holdsText = this.waiting !== '' || (this.frame?.isTall === true && this.sources.hasView);
    if (this.hearsSignals) this.ending.signals.add(this.holder, holdsText);
    if (this.sources.isEmpty && this.waiting === '' && !this.prompt.needsWatch) this.stopWatching();
  }

  private stopWatching(): void {
    for (const step of this.undo.splice(0)) step();
    this.suspension?.end();
    this.suspension = undefined;
    this.screen.off?.('resize', this.draw);
    this.ending.lateAtExit.delete(this.keep);
    this.prompt.line.end();
    this.ending.signals.delete(this.holder);
    this.hearsSignals = false;
  }

  private write(text: string): void {
    if (text === '' || this.isBroken) return;
    this.isWriting = true;
    try {
      writeHarmlessly(this.screen, text, () => {
        this.isBroken = true;
        this.frame = undefined;
      });
    } finally {
      this.isWriting = false;
    }
  }
}
