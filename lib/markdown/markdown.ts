import { lazy } from '../core/base/cache';
import { checkKeys, checkString } from '../core/base/errors';
import { block } from '../core/block/block';
import { checkWidth, type Line } from '../core/block/layout';
import { WrappedText } from '../core/block/wrapped-text';
import type { Styled } from '../core/text/styled';
import { Painter } from './draw/painter';
import { partsOf } from './parse/parts';
import { checkSize, fenceFrontMatter, normalize } from './parse/source';

/** The options of `markdown`. */
export interface MarkdownOptions {
  /** The maximum width in columns. The default is the width of the terminal, and no limit in a pipe or file. */
  width?: number;
}

/**
 * Returns a block that draws Markdown: CommonMark with GitHub's tables, task lists, strikethrough, bare links and
 * alerts. The text may be untrusted. Throws a RangeError if it has more than 5,000,000 characters.
 * @example
 * require('ttytint')();
 * const { markdown } = require('ttytint/markdown');
 * console.log(markdown('# Done\n\nRun `npm start` to **try it**.'));
 */
export function markdown(text: string, options: MarkdownOptions = {}): Styled {
  const limit = checkWidth('width', checkKeys('markdown', options, ['width']).width);
  checkSize('The Markdown text', checkString('text', text).length);
  const document = lazy(() => partsOf(fenceFrontMatter(normalize(text))));
  return block((canvas, isOutermost = false) => {
    const { parts, references } = document();
    const draw = (columns: number): Line[] =>
      new Painter(isOutermost).draw(parts, { canvas, references, columns: Math.min(columns, limit) });
    const unwrapped = lazy(() => new WrappedText(draw(Infinity)));
    return {
      get maximum() {
        return unwrapped().maximum;
      },
      isRigid: true,
      minimum: () => unwrapped().minimum(),
      draw,
    };
  });
}
