import { ChunkPlayer } from '../core/player/chunk-player';
import { KeptLines } from './kept-lines';
import type { OutputOptions } from './task-types';

/** Marks a kept line that is a trusted child's command, to be written as it is. The player leaves no such character. */
export const COMMAND_MARK = '\0';

/** One stream of a task's output, with a screen of its own. */
export interface Channel {
  readonly player: ChunkPlayer;
  /** Takes finished lines at once, where they are written with a prefix. */
  readonly print: ((lines: string) => void) | undefined;
}

const RANKS = ['never', 'failed', 'always'] as const;

/** All the output of one task, in the order in which its lines were finished. */
export class OutputLog {
  /** The most that any of its channels asks for. */
  keep: (typeof RANKS)[number] = 'never';
  private rows = 0;
  private readonly lines = new KeptLines();
  private readonly channels = new Set<Channel>();
  private latest: Channel | undefined;

  open({ rows, keep }: Required<OutputOptions>, print: Channel['print']): Channel {
    this.rows = Math.max(this.rows, rows);
    this.keep = RANKS[Math.max(RANKS.indexOf(this.keep), RANKS.indexOf(keep))];
    const channel = { player: new ChunkPlayer(), print };
    this.channels.add(channel);
    return channel;
  }

  write(channel: Channel, text: string): void {
    // A channel may redraw its lines until another one writes, after which they must keep their order.
    if (this.latest && this.latest !== channel) this.add(this.latest, this.latest.player.flush());
    this.latest = channel;
    this.add(channel, channel.player.push(text, true) + (channel.print ? channel.player.flush() : ''));
  }

  /** Keeps a command in its place among the lines. */
  keepCommand(channel: Channel, line: string): void {
    this.write(channel, '');
    this.lines.append(`${channel.player.flush()}${COMMAND_MARK}${line}\n`);
  }

  /** Ends a channel, and with that its partial line. */
  close(channel: Channel): void {
    this.channels.delete(channel);
    this.write(channel, '');
    this.latest = undefined;
    const rest = channel.player.end();
    this.add(channel, rest === '' || rest.endsWith('\n') ? rest : `${rest}\n`);
  }

  /** Ends all channels, and gives the lines that are kept. */
  end(): (string | number)[] {
    for (const channel of this.channels) this.close(channel);
    return this.lines.all();
  }

  /** The rows that show under the running task, `room` at most. */
  lastRows(room: number): string[] {
    const count = Math.min(room, this.rows);
    const unfinished = [...this.channels].flatMap(({ player }) => player.lastRows(count));
    const rows = [...this.lines.ending(count), ...unfinished];
    return rows.slice(Math.max(0, rows.length - count));
  }

  private add({ print }: Channel, lines: string): void {
    if (lines === '') return;
    print?.(lines);
    if (this.keep !== 'never' || this.rows > 0) this.lines.append(lines);
  }
}
