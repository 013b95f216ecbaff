import { ChunkPlayer } from '../lib/core/player/chunk-player';
import type { ReplayOptions } from '../lib/core/player/player';
import { REACH } from '../lib/core/player/sheet';
import type { Pen } from '../lib/core/sgr/pen';
import type { Filter } from './filter';
import { LineConverter, type Markup } from './plain-lines';

const BYTE_ORDER_MARK = '\ufeff';

/** Where the last `count` of some whole lines start, or 0 if there are no more than that. */
function startOfLast(lines: Buffer, count: number): number {
  let feed = lines.length - 1;
  for (let left = count; left > 0 && feed >= 0; left--) feed = feed === 0 ? -1 : lines.lastIndexOf(0x0a, feed - 1);
  return feed + 1;
}

/**
 * The filter that replays its input. `finish` gets text in which each line opens and closes its own styles.
 * `markup` must write text and styles as `finish` does. With it, simple lines take a short cut.
 */
export function replayFilter(options: ReplayOptions, finish: (lines: string) => string, markup?: Markup): Filter {
  const converter = markup && new LineConverter(markup);
  const player = new ChunkPlayer(options);
  let hasStarted = false;
  return {
    push(chunk, isLast) {
      const mark = !hasStarted && chunk.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
      hasStarted ||= chunk !== '';
      return finish(mark + player.push(chunk.slice(mark.length)) + (isLast ? player.end() : ''));
    },
    takeLines(lines) {
      // The last lines are played, since a later move may reach them. They are converted too, to be sure that they move nothing.
      const length = converter && player.penBetweenLines ? startOfLast(lines, REACH + 1) : 0;
      const taken =
        length > 0 ? converter?.convert(lines.subarray(0, length), player.penBetweenLines as Pen) : undefined;
      if (!taken || !converter?.convert(lines.subarray(length), taken.pen)) return undefined;
      return { before: finish(player.skipLines(taken.pen)), output: taken.output, length };
    },
    flush: () => finish(player.flush()),
    resize(size) {
      // The unfinished line was written at the old size.
      const output = player.push('', true);
      player.resize(size);
      return finish(output);
    },
  };
}
