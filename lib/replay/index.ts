import { checkString } from '../core/base/errors';
import { Player } from '../core/player/player';

/**
 * The lines that `text` would leave on a terminal of endless width, with their styles and links.
 * @example
 * const { replay } = require('ttytint/replay');
 * console.log(replay('get 10%\rget 99%\r\x1b[Kdone'));
 */
export function replay(text: string): string {
  const player = new Player();
  return player.play(checkString('text', text)) + player.end();
}
