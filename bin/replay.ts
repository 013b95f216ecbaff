import { Player } from '../lib/core/player/player';
import { findOpenEnd, KEPT_HEAD, KEPT_TAIL, LONGEST_HELD } from './chunk-filter';

const LONGEST_LINE_HELD = 32_768;
const BYTE_ORDER_MARK = '\ufeff';

/** Replays a text that arrives in pieces. It plays whole lines, unless one is very long. */
export class ChunkPlayer {
  private readonly player = new Player();
  private readonly finish: (lines: string) => string;
  private held = '';
  private hasStarted = false;

  /** `finish` gets text in which each line opens and closes its own styles. */
  constructor(finish: (lines: string) => string) {
    this.finish = finish;
  }

  push(chunk: string, isLast: boolean): string {
    const mark = !this.hasStarted && chunk.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    this.hasStarted ||= chunk !== '';
    const text = this.held + chunk.slice(mark.length);
    let cut = isLast ? text.length : text.lastIndexOf('\n') + 1;
    if (text.length - cut > LONGEST_LINE_HELD) cut = findOpenEnd(text).lastStart;
    this.held = text.slice(cut);
    // Such a sequence is an image or the like, of which nothing stays.
    if (this.held.length > LONGEST_LINE_HELD)
      this.held = this.held.slice(0, KEPT_HEAD) + '0'.repeat(LONGEST_HELD) + this.held.slice(-KEPT_TAIL);
    return this.finish(mark + this.player.play(text.slice(0, cut)) + (isLast ? this.player.end() : ''));
  }
}
