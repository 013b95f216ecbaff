import { effectOf } from '../core/escapes/effect';
import { awaitsMore, findSequence, scanSequence } from '../core/escapes/scanner';
import { NO_PEN, type Pen } from '../core/sgr/pen';

/** Enough of an unfinished sequence for the scanner to carry on inside it. */
const LONGEST_HELD = 4096;
const LAST_THAT_SHOWS = /[^\0-\x08\x0b-\x1f\x7f](?=[\0-\x08\x0b-\x1f\x7f]*$)/;

/** Where other output has left the terminal. */
export class Tail {
  /** The styles that it has left open. */
  pen: Pen = NO_PEN;
  private hasEndedLine: boolean;
  private unfinished = '';

  constructor(isMidLine: boolean) {
    this.hasEndedLine = !isMidLine;
  }

  /** Whether a line or a sequence has been started and not ended. */
  get isMidLine(): boolean {
    return !this.hasEndedLine || this.unfinished !== '';
  }

  follow(chunk: string | Uint8Array): void {
    const text = this.unfinished + (typeof chunk === 'string' ? chunk : new TextDecoder().decode(chunk));
    this.unfinished = '';
    let copied = 0;
    for (let start = findSequence(text, 0, false); start >= 0; start = findSequence(text, copied, false)) {
      this.followPlain(text.slice(copied, start));
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      if (end > 0) this.pen = effectOf(text.slice(start, end))?.applyTo(this.pen) ?? this.pen;
      else if (awaitsMore(text, start, end)) this.unfinished += text.slice(start, copied).slice(0, LONGEST_HELD);
    }
    this.followPlain(text.slice(copied));
  }

  private followPlain(text: string): void {
    const last = text.endsWith('\n') ? '\n' : LAST_THAT_SHOWS.exec(text)?.[0];
    if (last !== undefined) this.hasEndedLine = last === '\n';
  }
}
