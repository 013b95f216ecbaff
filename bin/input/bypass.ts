/** Ways by which whole lines of bytes get past a filter, which would have to decode them. No sequence spans two lines. */
import { REACH } from '../../lib/core/player/sheet';

const LINE_FEED = 0x0a;
/** Lines that take this many bytes are out of the cursor's reach, however few they are. */
const MOST_HELD = 4_000_000;

/** Gives the output for whole lines, or nothing if they have to go through the filter. */
export type ConvertLines = (bytes: Buffer) => Buffer | undefined;

/** The two ways to the output. */
export interface Outlets {
  /** Sends bytes through the filter. */
  filter(bytes: Buffer): void;
  /** Has the filter write all that it holds, if it is between two lines with no style open. Tells whether it was. */
  settle(): boolean;
  write(bytes: Buffer): void;
}

/** Takes the chunks of one input. */
export interface Bypass {
  push(chunk: Buffer): void;
  /** Sends what it holds through the filter. */
  release(): void;
}

/** For a filter to which a line means the same whatever follows it. */
export function bypassAtOnce(convert: ConvertLines, { filter, write }: Outlets): Bypass {
  return {
    push(chunk) {
      const [start, end] = [chunk.indexOf(LINE_FEED) + 1, chunk.lastIndexOf(LINE_FEED) + 1];
      const output = convert(chunk.subarray(start, end));
      filter(output ? chunk.subarray(0, start) : chunk);
      if (!output) return;
      write(output);
      filter(chunk.subarray(end));
    },
    release() {},
  };
}

function countLines(bytes: Buffer): number {
  const text = bytes.toString('latin1');
  let count = 0;
  for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) count++;
  return count;
}

/** For the player, where a cursor move may yet change a line. One gets past once so many follow it that none can. */
export function bypassOutOfReach(convert: ConvertLines, { filter, settle, write }: Outlets): Bypass {
  const held: { bytes: Buffer; output: Buffer; lines: number }[] = [];
  let [lines, size] = [0, 0];
  let unfinished: Buffer = Buffer.alloc(0);

  function release(): void {
    for (const { bytes } of held.splice(0)) filter(bytes);
    filter(unfinished);
    [lines, size, unfinished] = [0, 0, Buffer.alloc(0)];
  }

  return {
    push(chunk) {
      const end = chunk.lastIndexOf(LINE_FEED) + 1;
      const bytes = Buffer.concat([unfinished, chunk.subarray(0, end)]);
      const output = end > 0 && convert(bytes);
      if (!output) {
        release();
        // A line that fills a whole chunk is not waited for.
        filter(end > 0 ? chunk.subarray(0, end) : chunk);
      }
      if (end > 0) unfinished = chunk.subarray(end);
      if (!output) return;
      held.push({ bytes, output, lines: countLines(bytes) });
      [lines, size] = [lines + held[held.length - 1].lines, size + bytes.length];
      while (lines - held[0].lines > REACH || size - held[0].bytes.length > MOST_HELD) {
        const [first] = held.splice(0, 1);
        [lines, size] = [lines - first.lines, size - first.bytes.length];
        if (settle()) write(first.output);
        else filter(first.bytes);
      }
    },
    release,
  };
}
