import { intercept } from '../../kernel/host/intercept';
import { cursor } from '../escapes/cursor-codes';
import { openTerminalInput } from '../host/input';
import { READLINE_WRITES, readlineListener } from '../host/internals';
import { ERASE_FROM_HERE, heightOf } from './frame';
import { hasPromptLibrary, hasReadline, type InputDrawing, type Readline, redrawReadline } from './readline';

/** What an input line needs of its region. */
export interface InputHost {
  /** The streams that show on the screen. */
  outputs(): readonly object[];
  /** Whether the cursor is on a blank line below all output, or would be without the rows. */
  isFree(): boolean;
  /** Erases the rows and the input line, and writes `text` in their place. */
  replaceRows(text: string): void;
  /** Writes `erasing`, which takes readline's own drawing away, and draws the rows again. */
  restoreRows(erasing: string): void;
}

interface Interface extends Readline, NodeJS.EventEmitter {
  readonly input: object;
  readonly output: object;
  readonly closed?: boolean;
}

/**
 * Keeps readline's prompt and line below the live rows.
 *
 * readline edits its line where it last drew it, and Enter leaves it there for good. So the two take turns:
 *
 *     ours       the rows, and below them a copy of what readline would draw
 *     its turn   no rows, and its line just below the lasting text, for the time that it takes to handle some keys
 *
 * The line of an interface that the program has named always shows. That of any other shows from a key that is typed
 * between two questions, and an open question is left alone.
 */
export class InputLine {
  /** Whether keys have been typed since the last answer, with no question open. */
  hasTyping = false;
  private named: Interface | undefined;
  /** Our copy on the screen, and the columns that it was drawn for. */
  private shown: (InputDrawing & { readonly columns: number }) | undefined;
  /** How many calls that may make readline write are under way. */
  private turns = 0;
  /** In a turn: whether all from the start of readline's line to the end of the screen is its own. */
  private ownsLine = false;
  private lastChunk = '';
  /** What undoes the watch on each emitter. */
  private readonly watched = new Map<object, () => void>();
  private readonly host: InputHost;

  constructor(host: InputHost) {
    this.host = host;
  }

  /** Whether readline is writing on its line, so that nothing may be drawn. */
  get isBusy(): boolean {
    return this.hasTurn || (this.turns > 0 && this.lastChunk === READLINE_WRITES.eraseDown);
  }

  private get hasTurn(): boolean {
    return this.turns > 0 && this.ownsLine;
  }

  get isShown(): boolean {
    return this.shown !== undefined;
  }

  get isNamed(): boolean {
    return this.named !== undefined;
  }

  /** Takes over the line of the interface that the program has named, if that is on this screen. */
  adopt(readline: Readline): void {
    const given = readline as Interface;
    if (this.named || !given.terminal || given.closed || !this.host.outputs().includes(given.output)) return;
    const wasShown = this.isShown;
    this.named = given;
    const undo = ['prompt', 'write'].map((name) =>
      intercept(given, name, (call, ...args) => this.takeTurn(() => call(...args))),
    );
    // Before the program's listeners, which may say goodbye.
    given.prependListener('close', this.release);
    this.watched.set(given, () => {
      given.off('close', this.release);
      for (const step of undo) step();
    });
    this.watchEvents(given.input);
    this.watchEvents(given.output);
    if (!wasShown) this.host.restoreRows(this.erasingReadline());
  }

  /** Starts to hear the keys of a readline that has the process's terminal, and stops once that is closed. */
  watchTerminal(): void {
    if (this.named) return;
    const output = this.host.outputs().find((stream) => readlineListener(stream, 'resize'));
    if (!output || !hasReadline()) {
      this.hasTyping = false;
      return;
    }
    this.watchEvents(openTerminalInput() as object);
    this.watchEvents(output);
  }

  end(): void {
    for (const undo of this.watched.values()) undo();
    this.watched.clear();
    this.named = undefined;
    this.hasTyping = false;
  }

  /** Notes that the line is about to be drawn, and gives its text and its height; or nothing if it is not to show. */
  show(columns: number): { text: string; height: number } | undefined {
    const drawing = (this.named || this.hasTyping) && !hasPromptLibrary() ? this.currentDrawing() : undefined;
    this.shown = drawing && { ...drawing, columns };
    if (!drawing) return undefined;
    return {
      text: drawing.text,
      height: drawing.text.split('\n').reduce((sum, row) => sum + heightOf(row, columns), 0),
    };
  }

  /** Forgets our copy, and gives the sequences that take it off the screen. */
  hide(columns: number): string {
    const { shown } = this;
    this.shown = undefined;
    if (!shown) return '';
    // Not every terminal wraps the cursor's line anew, and a stale row is better than a lost one.
    const rewrapped = (columns !== shown.columns && this.currentDrawing()) || shown;
    return `\r${cursor.up(Math.min(shown.rowsAbove, rewrapped.rowsAbove))}${ERASE_FROM_HERE}`;
  }

  /** Hears a write before it is made, and tells whether it is readline's. */
  claims(chunk: string | Uint8Array): boolean {
    const text = String(chunk);
    // The program has asked a question, or a completion has come.
    if (!this.hasTurn && this.shown && READLINE_WRITES.start.test(text)) {
      this.startTurn();
      this.hasTyping = false;
      queueMicrotask(() => this.endTurn());
    }
    const { hasTurn } = this;
    // A prompt may have line feeds. Any other has ended the line.
    if (this.lastChunk === READLINE_WRITES.eraseDown) this.ownsLine ||= this.isNamed;
    else if (text.includes('\n')) this.ownsLine = false;
    if (hasTurn && !this.ownsLine) this.hasTyping = false;
    this.lastChunk = text;
    return hasTurn;
  }

  private currentDrawing(): InputDrawing | undefined {
    // The first redrawing starts from where readline last had its cursor, and only the second from where it is now.
    redrawReadline(this.host.outputs());
    return redrawReadline(this.host.outputs());
  }

  private erasingReadline(): string {
    return `\r${cursor.up(this.currentDrawing()?.rowsAbove ?? 0)}${ERASE_FROM_HERE}`;
  }

  private watchEvents(emitter: object): void {
    if (this.watched.has(emitter)) return;
    const undo = intercept<[event: string, ...rest: unknown[]]>(emitter, 'emit', (emit, event, ...rest) => {
      const isKey = event === 'data' || event === 'keypress';
      const mayWrite = isKey ? this.isNamed || hasReadline() : event === 'resize' && this.isShown;
      if (!mayWrite || hasPromptLibrary()) return emit(event, ...rest);
      return this.takeTurn(() => emit(event, ...rest));
    });
    this.watched.set(emitter, undo);
  }

  private takeTurn(work: () => unknown): unknown {
    this.startTurn();
    try {
      return work();
    } finally {
      this.endTurn();
    }
  }

  private startTurn(): void {
    const { hasTurn } = this;
    this.turns++;
    if (hasTurn) return;
    this.ownsLine = this.host.isFree();
    if (!this.ownsLine) return;
    // Between two questions readline shows no prompt, but counts its columns as if it did.
    this.host.replaceRows((this.shown ?? this.currentDrawing())?.text ?? '');
    this.hasTyping = true;
  }

  private endTurn(): void {
    const isOurs = this.hasTurn && (this.isNamed || this.hasTyping);
    if (--this.turns === 0) this.host.restoreRows(isOurs ? this.erasingReadline() : '');
  }

  /** The named interface has closed, so its prompt goes. */
  private readonly release = (): void => {
    const erasing = this.hasTurn ? this.erasingReadline() : '';
    this.ownsLine = false;
    this.end();
    this.host.restoreRows(erasing);
  };
}
