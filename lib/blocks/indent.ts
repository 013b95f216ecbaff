import { block, layoutOf } from '../core/block/block';
import { indented } from '../core/block/hanging';
import { spaces } from '../core/block/layout';
import type { Styled } from '../core/text/styled';
import { checkCount } from '../kernel/base/errors';

/**
 * Returns a block with `prefix` before each line of `content`, wrapped lines too. The prefix is left out where it
 * would leave no room.
 * @param prefix One line of text, styled or not, or a number of spaces. The default is two spaces.
 */
export function indent(content: unknown, prefix: string | number | Styled = 2): Styled {
  const given = typeof prefix === 'number' ? spaces(checkCount('prefix', prefix)) : prefix;
  if (String(given).includes('\n')) throw new TypeError('The prefix of indent must be one line');
  return block((canvas) => indented(layoutOf(content, canvas), layoutOf(given, canvas).draw(Infinity)[0]));
}
