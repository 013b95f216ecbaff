import { LONGEST_HELD } from '../../kernel/escapes/scanner';
import { findOpenEnd, KEPT_HEAD, KEPT_TAIL } from '../escapes/open-end';
import { Player } from './player';

const LONGEST_LINE_HELD = 32_768;

/** A player for text that arrives in pieces, which may end anywhere. */
export class ChunkPlayer extends Player {
  private held = '';

  /**
   * Plays a piece, and gives what can no longer change. An unfinished line waits for its end, unless it
   * is very long or `isEager` asks to see it at once.
   */
  push(chunk: string, isEager = false): string {
    const text = this.held + chunk;
    let cut = text.lastIndexOf('\n') + 1;
    if (isEager || text.length - cut > LONGEST_LINE_HELD) cut = findOpenEnd(text).lastStart;
    this.held = text.slice(cut);
    // Such a sequence is an image or the like, of which nothing stays.
    if (this.held.length > LONGEST_LINE_HELD)
      this.held = this.held.slice(0, KEPT_HEAD) + '0'.repeat(LONGEST_HELD) + this.held.slice(-KEPT_TAIL);
    return this.play(text.slice(0, cut));
  }

  override get isAtRest(): boolean {
    return this.held === '' && super.isAtRest;
  }

  override end(): string {
    return this.play(this.held) + super.end();
  }
}
