import { checkCount } from '../core/base/errors';
import { block, layoutOf } from '../core/block/block';
import { indented } from '../core/block/hanging';
import { spaces } from '../core/block/layout';
import type { Styled } from '../core/text/styled';

/**
 * `content` with `prefix` before each of its lines, wrapped ones too. The prefix gives way where it leaves no room.
 * @param prefix One line of text, styled or not, or a number of spaces; two spaces unless given.
 */
export function indent(content: unknown, prefix: string | number | Styled = 2): Styled {
  const given = typeof prefix === 'number' ? spaces(checkCount('prefix', prefix)) : prefix;
  if (String(given).includes('\n')) throw new TypeError('The prefix of indent must be one line');
  return block((canvas) => indented(layoutOf(content, canvas), layoutOf(given, canvas).draw(Infinity)[0]));
}
