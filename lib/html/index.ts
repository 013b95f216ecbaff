import { BACKGROUND_COLORS } from '../core/target/background';
import { bareTarget } from '../core/target/target';
import { canvasOf } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { UNKNOWN_BACKGROUND } from '../core/text/theme';
import { checkColumns, checkKeys, checkString } from '../kernel/base/errors';
import { type Color, RGB } from '../kernel/sgr/color';
import { TRUECOLOR } from '../kernel/sgr/level';
import { convertBoth } from './both';
import { converterFor, PAGE_END, pageStart } from './page';

export { stylesheet } from './classes';

/** The options of `toHtml`. */
export interface HtmlOptions {
  /** Writes classes, which need `stylesheet()`, in place of inline styles. Truecolor stays inline. */
  classes?: boolean | undefined;
  /** Returns a whole page that is readable in light and dark themes, and not only the content for a `<pre>`. */
  page?: boolean | undefined;
  /** The title of that page. */
  title?: string | undefined;
  /** The width in columns that blocks are laid out for. By default there is no limit. */
  columns?: number | undefined;
}

/** The background that browsers give a dark page. */
const DARK_PAGE = RGB + 0x121212;

const OPTIONS = ['classes', 'page', 'title', 'columns'];

/**
 * Returns HTML for a `<pre>`, from a text with escape codes, a styled value or a block. All text is escaped, and only
 * http, https and mailto links become anchors.
 * @example
 * const { ansi } = require('ttytint');
 * const { toHtml } = require('ttytint/html');
 * console.log(toHtml(ansi`1 < ${ansi(2).red}`));
 */
export function toHtml(textOrValue: unknown, options?: HtmlOptions): string {
  const {
    classes = false,
    page = false,
    title = 'Output',
    columns = Infinity,
  } = options === undefined ? {} : checkKeys('toHtml', options, OPTIONS);
  const room = checkColumns('columns', columns);
  const converter = converterFor(classes, page);
  const drawOn = (background: Color): string =>
    typeof textOrValue === 'string'
      ? textOrValue
      : draw(textOrValue, canvasOf({ ...bareTarget(TRUECOLOR), columns: room, ground: background }));
  if (!page) return converter.convert(drawOn(UNKNOWN_BACKGROUND));
  const html = convertBoth(converter, drawOn(DARK_PAGE), drawOn(BACKGROUND_COLORS.light));
  return pageStart(checkString('title', title), classes) + html + PAGE_END;
}
