import type { Transform } from 'node:stream';
import { ChunkPlayer } from '../core/player/chunk-player';
import type { ReplayOptions } from '../core/player/player';
import { streams } from '../kernel/host/runtime';
import { readOptions } from './options';

/**
 * Returns `replay` as a Transform stream of UTF-8, which uses bounded memory. A line comes out once the cursor can no
 * longer reach it.
 */
export function createReplay(options: ReplayOptions = {}): Transform {
  const player = new ChunkPlayer(readOptions('createReplay', options));
  const decoder = new TextDecoder();
  return new (streams().Transform)({
    transform: (chunk: Buffer, _encoding, done) =>
      done(null, player.push(decoder.decode(chunk, { stream: true })) || undefined),
    flush: (done) => done(null, player.push(decoder.decode()) + player.end()),
  });
}
