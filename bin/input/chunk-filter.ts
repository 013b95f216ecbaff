import { findOpenEnd, KEPT_HEAD, KEPT_TAIL } from '../../lib/core/escapes/open-end';
import { LONGEST_HELD } from '../../lib/kernel/escapes/scanner';

/** Runs a filter over a text that arrives in pieces, holding back a sequence that a piece cuts short. */
export class ChunkFilter {
  private readonly filter: (text: string) => string;
  private held = '';
  /** How much of `held` has been filtered already, and is there only to remind the scanner. */
  private settled = 0;

  constructor(filter: (text: string) => string) {
    this.filter = filter;
  }

  push(chunk: string, isLast: boolean): string {
    const text = this.held + chunk;
    const { runStart, lastStart } = isLast ? { runStart: text.length, lastStart: 0 } : findOpenEnd(text);
    const reminder = this.held.slice(0, this.settled);
    let cut = runStart;

    if (text.length - runStart <= LONGEST_HELD) {
      if (runStart < reminder.length) cut = 0;
      this.held = text.slice(cut);
      if (cut === 0) return '';
      this.settled = 0;
    } else if (text.length - lastStart <= LONGEST_HELD) {
      cut = lastStart;
      this.held = text.slice(cut);
      this.settled = 0;
    } else {
      // A last ESC stays unsettled, because it may yet start a sequence of its own.
      cut = text.endsWith('\x1b') ? text.length - 1 : text.length;
      this.held = text.slice(lastStart, lastStart + KEPT_HEAD) + text.slice(cut - KEPT_TAIL);
      this.settled = KEPT_HEAD + KEPT_TAIL;
    }
    const filtered = this.filter(text.slice(0, cut));
    return filtered.startsWith(reminder) && this.filter(reminder) ? filtered.slice(reminder.length) : filtered;
  }
}
