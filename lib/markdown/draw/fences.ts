/** The fences that the program draws itself. */

import { layoutOf } from '../../core/block/block';
import type { Line } from '../../core/block/layout';
import { attempt } from '../../kernel/base/attempt';
import { mismatch } from '../../kernel/base/errors';
import { isStyled } from '../../kernel/text/mark';
import type { FenceDrawer } from '../look-types';
import type { Code } from '../parse/part-types';
import { languageOf } from './code';
import type { Look, Setting } from './page';
import { asText } from './text';

/** A block is drawn once for each width, and the program's function is asked only for the first. */
const results = new WeakMap<Code, unknown>();

/** The program's function for a code block, if it has one. */
export const drawerFor = ({ info }: Code, { fences }: Look): FenceDrawer | undefined =>
  fences.size === 0 ? undefined : fences.get(languageOf(info).toLowerCase());

/** The lines that the program draws for `code`, or undefined where that shows as code. */
export function fenceLines(code: Code, setting: Setting): readonly Line[] | undefined {
  const draw = code.isClosed && drawerFor(code, setting);
  if (!draw) return undefined;
  if (!results.has(code))
    results.set(
      code,
      attempt(() => draw(code.lines.map(asText).join('\n'))),
    );
  const result = results.get(code);
  if (result === undefined || result === null) return undefined;
  if (typeof result !== 'string' && !isStyled(result))
    throw new TypeError(
      mismatch(`The result of fences.${languageOf(code.info)}`, 'a string or a styled value', result),
    );
  const content = typeof result === 'string' ? result.replace(/\n$/, '') : result;
  return attempt(() => layoutOf(content, setting.canvas).draw(setting.columns));
}
