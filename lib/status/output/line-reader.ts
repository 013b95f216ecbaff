import type { Cancel, Clock } from '../../core/host/clock';
import { ChunkPlayer } from '../../core/player/chunk-player';

/** Moving the cursor up, or hiding it before a first frame, shows that a program redraws lines that it has finished. */
const REDRAWS = /\x1b(?:\[\d*[AF]|\[\?25l|[M7])/;
/** Enough of a chunk's end to find such a sequence when the next chunk completes it. */
const LONGEST_SEQUENCE = 8;
/** After this much silence, the lines of a program that redraws count as settled. */
const SILENCE_MS = 500;

/**
 * Gives the lines of one stream to `onLine` as they settle. It has a player of its own, because giving a line away
 * ends its redrawing, and that must not change what the task shows.
 */
export class LineReader {
  private player = new ChunkPlayer();
  private readonly clock: Clock;
  private readonly onLine: (line: string) => void;
  private redraws = false;
  private tail = '';
  private cancelSilence: Cancel | undefined;

  constructor(clock: Clock, onLine: (line: string) => void) {
    this.clock = clock;
    this.onLine = onLine;
  }

  write(text: string): void {
    const recent = this.tail + text;
    this.redraws ||= REDRAWS.test(recent);
    this.tail = recent.slice(-LONGEST_SEQUENCE);
    this.cancelSilence?.();
    if (this.redraws) this.cancelSilence = this.clock.after(SILENCE_MS, () => this.give(this.player.flush()));
    this.give(this.player.push(text) + (this.redraws ? '' : this.player.flush()));
  }

  /** Gives all that is left, also an unfinished line. */
  flush(): void {
    const { player } = this;
    this.cancelSilence?.();
    this.player = new ChunkPlayer();
    this.give(player.end());
  }

  private give(lines: string): void {
    if (lines !== '') for (const line of lines.replace(/\n$/, '').split('\n')) this.onLine(line);
  }
}
