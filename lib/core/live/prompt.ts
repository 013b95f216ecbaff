import { CursorTracker } from './cursor-tracker';
import { type InputHost, InputLine } from './input-line';
import { isProcessTerminal } from './output-watch';
import { hasPromptLibrary, hasReadline, type Readline, readlineState } from './readline';
import { sizeOf, type TerminalStream } from './terminal-stream';

/** A cursor at the end of `screen`, or with `isAsking` after a question there. */
export function cursorOn(screen: TerminalStream, isAsking: boolean): CursorTracker {
  const cursor = new CursorTracker(isAsking, () => sizeOf(screen).rows);
  cursor.isCursorHidden = isAsking && hasPromptLibrary();
  return cursor;
}

/** What asks the user for input on the terminal of a region: readline, or a prompt library on top of it. */
export class Prompt {
  /** readline's line, where it is kept below the rows. */
  readonly line: InputLine;
  private readonly host: InputHost;

  constructor(host: InputHost) {
    this.host = host;
    this.line = new InputLine(host);
  }

  /** Whether an unfinished line may be a question, which must not be ended for a lasting line. */
  get mayOwnLine(): boolean {
    return hasReadline();
  }

  /** Whether a prompt library draws over several lines, so that nothing can be written between them. */
  get spansLines(): boolean {
    return hasPromptLibrary();
  }

  /** Whether the terminal must stay watched with no rows, because only its output tells whether a prompt shows. */
  get needsWatch(): boolean {
    return this.line.isNamed || this.line.isShown || hasReadline();
  }

  /** Whether a question has the terminal, although the cursor is on a blank line. */
  isOpen(cursor: CursorTracker): boolean {
    return this.line.isBusy || (cursor.isCursorHidden && hasReadline());
  }

  /** Takes over the line of the interface that a source names, if that source is drawn. */
  adopt(readline: Readline | undefined, isLive: () => boolean): void {
    if (readline && !this.line.isNamed && isLive()) this.line.adopt(readline);
  }

  /** The line to draw below the rows, if one is to show. */
  show(screen: TerminalStream): ReturnType<InputLine['show']> {
    if (isProcessTerminal(screen)) this.line.watchTerminal();
    return this.line.show(sizeOf(screen).columns);
  }

  /** Asks readline what it shows, after output that we could not see. Returns a cursor that starts from there. */
  findCursor(screen: TerminalStream): CursorTracker {
    this.line.hide(Infinity);
    const state = isProcessTerminal(screen) && !this.line.isNamed ? readlineState(this.host.outputs()) : 'idle';
    this.line.hasTyping = state === 'typed';
    return cursorOn(screen, state === 'asking');
  }
}
