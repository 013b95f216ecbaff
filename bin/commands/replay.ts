import { ChunkPlayer } from '../../lib/core/player/chunk-player';
import type { ReplayOptions } from '../../lib/core/player/player';
import type { Filter } from '../input/filter';

const BYTE_ORDER_MARK = '\ufeff';

/** The filter that replays its input. `finish` gets text in which each line opens and closes its own styles. */
export function replayFilter(options: ReplayOptions, finish: (lines: string) => string): Filter {
  const player = new ChunkPlayer(options);
  let hasStarted = false;
  return {
    push(chunk, isLast) {
      const mark = !hasStarted && chunk.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
      hasStarted ||= chunk !== '';
      return finish(mark + player.push(chunk.slice(mark.length)) + (isLast ? player.end() : ''));
    },
    flush: () => finish(player.flush()),
    settle: () => (player.isAtRest ? finish(player.flush()) : undefined),
    resize(size) {
      // The unfinished line was written at the old size.
      const output = player.push('', true);
      player.resize(size);
      return finish(output);
    },
  };
}
