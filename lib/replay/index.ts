import { Player, type ReplayOptions } from '../core/player/player';
import { checkString } from '../kernel/base/errors';
import { readOptions } from './options';

export { createReplay } from './stream';
export type { ReplayOptions };

/**
 * Returns the lines that `text` would leave on a terminal, with their styles and links.
 * @example
 * const { replay } = require('ttytint/replay');
 * console.log(replay('get 10%\rget 99%\r\x1b[Kdone'));
 */
export function replay(text: string, options?: ReplayOptions): string;
/**
 * Returns the lines that `text` would leave on a terminal of endless width. This overload lets `texts.map(replay)`
 * compile.
 */
export function replay(text: string): string;
export function replay(text: string, options: ReplayOptions | number = {}): string {
  // `map` passes an index.
  const player = new Player(readOptions('replay', typeof options === 'number' ? {} : options));
  return player.play(checkString('text', text)) + player.end();
}
