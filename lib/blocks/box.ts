import { lazy } from '../core/base/cache';
import { checkCount, checkKeys, mismatch } from '../core/base/errors';
import { block, layoutOf, painterOf } from '../core/block/block';
import {
  type Align,
  BLANK,
  checkAlign,
  checkWidth,
  type Layout,
  type Line,
  type Minimum,
  minimumOf,
  offsetOf,
  spaces,
  widest,
} from '../core/block/layout';
import { checkArea } from '../core/block/limits';
import type { Spec } from '../core/sgr/spec';
import type { Styled } from '../core/text/styled';
import { type BorderName, borderFor, checkBorder } from './borders';
import { styleOrRole } from './style-option';
import { roomForTitle, titledStroke, titleOf } from './title';

/** The options of `box`. */
export interface BoxOptions {
  /** A title in the top border. If it does not fit there, it goes inside the box. */
  title?: unknown;
  /** The alignment of the title. The default is `'left'`. */
  titleAlign?: Align;
  /** The style of the border. The default is `'round'`. */
  border?: BorderName;
  /** The space around the content, as one number or as `[blank lines, spaces]`. The default is `[0, 1]`. */
  padding?: number | readonly [vertical: number, horizontal: number];
  /** The alignment of the content. The default is `'left'`. */
  align?: Align;
  /** The style of the border and the title. The default is the role `border`. */
  style?: Spec;
  /** The width from border to border, if the terminal is that wide. By default the box is as wide as its content. */
  width?: number;
}

const OPTIONS = ['title', 'titleAlign', 'border', 'padding', 'align', 'style', 'width'];
const TITLE_LEAD = 1;

function readPadding(padding: NonNullable<BoxOptions['padding']>): number[] {
  const both = Array.isArray(padding) ? padding : [padding, padding];
  if (both.length !== 2) throw new TypeError(mismatch('padding', 'a number or two of them', padding));
  return both.map((count) => checkCount('padding', count));
}

/** The spaces on each side in `room`. They give way to keep words whole, and one stays where a word must break anyway. */
function paddingThatFits(wanted: number, room: number, { words, graphemes }: Minimum): number {
  const beside = (needed: number): number => Math.max(0, Math.floor((room - Math.max(1, needed)) / 2));
  return Math.min(wanted, words <= room ? beside(words) : Math.min(1, beside(graphemes)));
}

/** `lines` aligned in `columns`, and padded to fill them. */
function placed(layout: Layout, lines: readonly Line[], columns: number, align: Align): string[] {
  const whole = widest(lines);
  return lines.map(({ text, width }) => {
    const before = offsetOf(layout.isRigid ? whole : width, columns, align);
    return spaces(before) + text + spaces(columns - before - width);
  });
}

/**
 * Returns a block with a border around `content`, which wraps to fit. On a very narrow terminal, the padding and then
 * the border are left out.
 */
export function box(content: unknown, options: BoxOptions = {}): Styled {
  const { title, border: name = 'round', padding = [0, 1], align = 'left' } = checkKeys('box', options, OPTIONS);
  const [vertical, horizontal] = readPadding(padding);
  const style = styleOrRole(options.style ?? undefined, 'border');
  const fixedWidth = checkWidth('width', options.width);
  const titleAlign = checkAlign('titleAlign', options.titleAlign ?? 'left');
  checkBorder(name);
  checkAlign('align', align);

  return block((canvas) => {
    const body = layoutOf(content, canvas);
    const heading = titleOf(title, canvas);
    const wanted = borderFor(name, canvas.target.unicode);
    const around = 2 * horizontal + (wanted ? 2 : 0);
    const headWidth = Math.max(heading.maximum + around, wanted ? roomForTitle(heading, TITLE_LEAD) + 2 : 0);
    const maximum = fixedWidth === Infinity ? Math.max(body.maximum + around, headWidth) : fixedWidth;
    const paint = painterOf(style, canvas);

    function draw(room: number): Line[] {
      const limit = Math.min(room, maximum);
      const isRoomy = fixedWidth === Infinity && limit === maximum;
      const needed = isRoomy ? { words: 0, graphemes: 0 } : minimumOf([body, heading], () => 0);
      const border = limit >= Math.max(isRoomy ? 0 : 1, needed.graphemes) + 2 ? wanted : undefined;
      const frame = border ? 2 : 0;
      const gap = isRoomy ? horizontal : paddingThatFits(horizontal, limit - frame, needed);
      const inside = Math.max(1, limit - frame - 2 * gap);

      const lines = body.draw(inside);
      const fillsLimit = fixedWidth !== Infinity || headWidth > limit;
      const width = fillsLimit ? limit : Math.max(widest(lines) + frame + 2 * gap, headWidth);
      checkArea('box', width * (lines.length + 2 * vertical));
      const columns = width - frame - 2 * gap;
      const top = border && titledStroke(border.top[1], width - frame, heading, TITLE_LEAD, titleAlign);
      const blanks = placed(body, Array(vertical).fill(BLANK), columns, align);
      const titleRows =
        top?.isTitled || heading.maximum === 0
          ? []
          : placed(heading, heading.draw(inside), columns, titleAlign).map(paint);
      const side = border ? paint(border.side) : '';
      const rows = [...titleRows, ...blanks, ...placed(body, lines, columns, align), ...blanks].map(
        (row) => side + spaces(gap) + row + spaces(gap) + side,
      );
      if (border && top) {
        rows.unshift(paint(border.top[0] + top.line.text + border.top[3]));
        rows.push(paint(border.bottom[0] + border.bottom[1].repeat(width - frame) + border.bottom[3]));
      }
      return rows.map((text) => ({ text, width }));
    }

    return { maximum, isRigid: true, minimum: lazy(() => minimumOf([body, heading], () => around)), draw };
  });
}
