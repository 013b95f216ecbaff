import { block } from '../core/block/block';
import { checkWidth, type Line } from '../core/block/layout';
import { WrappedText } from '../core/block/wrapped-text';
import type { Styled } from '../core/text/styled';
import { lazy } from '../kernel/base/cache';
import { checkChoice, checkKeys, checkString } from '../kernel/base/errors';
import { LOOK_OPTIONS, readLook } from './draw/page';
import { Painter } from './draw/painter';
import type { LookOptions } from './look-types';
import { partsOf } from './parse/parts';
import { checkSize, fenceFrontMatter, normalize } from './parse/source';
import { Feed } from './stream/feed';

/** The options of `markdown`. */
export interface MarkdownOptions extends LookOptions {
  /** The maximum width in columns. The default is the width of the terminal, and no limit in a pipe or file. */
  width?: number | undefined;
  /** Draws an unfinished text as a stream draws its end, so that marks which are still open do not show. */
  partial?: boolean | undefined;
}

/**
 * Returns a block that draws Markdown: CommonMark with GitHub's tables, task lists, bare links, alerts, footnotes,
 * emoji, formulas and HTML. The text may be untrusted. Throws a RangeError if it has more than 5,000,000 characters.
 * @example
 * require('ttytint')();
 * const { markdown } = require('ttytint/markdown');
 * console.log(markdown('# Done\n\nRun `npm start` to **try it**.'));
 */
export function markdown(text: string, options: MarkdownOptions = {}): Styled {
  const limit = checkWidth('width', checkKeys('markdown', options, ['width', 'partial', ...LOOK_OPTIONS]).width);
  const look = readLook(options);
  const isPartial = checkChoice('partial', options.partial ?? false, [true, false]);
  checkSize('The Markdown text', checkString('text', text).length);
  const document = lazy(() => partsOf(fenceFrontMatter(normalize(text)), look.guesses));
  return block((canvas, isOutermost = false) => {
    function draw(room: number): Line[] {
      const painter = new Painter(isOutermost, look);
      const columns = Math.min(room, limit);
      if (!isPartial) return painter.draw(document().parts, { canvas, references: document().references, columns });
      const feed = new Feed(painter);
      feed.push(text);
      return feed.preview(canvas, columns);
    }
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
