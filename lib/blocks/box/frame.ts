/** A box from border to border. */

import { layoutOf, painterOf } from '../../core/block/block';
import {
  type Align,
  type Layout,
  type Line,
  largest,
  type Minimum,
  minimumOf,
  offsetOf,
  spaces,
  widest,
} from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import type { Canvas } from '../../core/text/canvas';
import { lazy } from '../../kernel/base/cache';
import type { Stroke } from '../borders';
import { roomForTitle, titledStroke, titleOf } from '../title';
import type { BoxLook } from './options';

const TITLE_LEAD = 1;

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

/** The layout of `content` in its frame. */
export function frameLayout(
  content: unknown,
  look: BoxLook,
  canvas: Canvas,
): Layout & { stretch: NonNullable<Layout['stretch']> } {
  const { fixedWidth, align, titleAlign } = look;
  const [vertical, horizontal] = look.padding;
  const body = layoutOf(content, canvas);
  const captions = (look.footer === undefined ? [look.title] : [look.title, look.footer]).map((text) =>
    titleOf(text, canvas),
  );
  const wanted = look.borderFor(canvas.target.unicode);
  const around = 2 * horizontal + (wanted ? 2 : 0);
  const captionWidth = largest(captions, (caption) =>
    Math.max(caption.maximum + around, wanted ? roomForTitle(caption, TITLE_LEAD) + 2 : 0),
  );
  const maximum = fixedWidth === Infinity ? Math.max(body.maximum + around, captionWidth) : fixedWidth;
  const [paint, fill] = [painterOf(look.style, canvas), painterOf(look.background, canvas)];

  /** The top or bottom line, and the rows of a caption that has no room in it. */
  function edgeOf(
    stroke: Stroke | undefined,
    caption: Layout | undefined,
    width: number,
    columns: number,
  ): { edge: string | undefined; rows: string[] } {
    const titled = stroke && caption ? titledStroke(stroke[1], width - 2, caption, TITLE_LEAD, titleAlign) : undefined;
    const isInside = caption && caption.maximum > 0 && !titled?.isTitled;
    return {
      edge: stroke && paint(stroke[0] + (titled ? titled.line.text : stroke[1].repeat(width - 2)) + stroke[3]),
      rows: isInside ? placed(caption, caption.draw(Math.max(1, columns)), columns, titleAlign).map(paint) : [],
    };
  }

  function draw(limit: number, fillsLimit: boolean, height: number): Line[] {
    const isRoomy = fixedWidth === Infinity && limit >= maximum;
    const needed = isRoomy ? { words: 0, graphemes: 0 } : minimumOf([body, ...captions], () => 0);
    const border = limit >= Math.max(isRoomy ? 0 : 1, needed.graphemes) + 2 ? wanted : undefined;
    const frame = border ? 2 : 0;
    const gap = isRoomy ? horizontal : paddingThatFits(horizontal, limit - frame, needed);
    const lines = body.draw(Math.max(1, limit - frame - 2 * gap));
    const width = fillsLimit || captionWidth > limit ? limit : Math.max(widest(lines) + frame + 2 * gap, captionWidth);
    checkArea('box', width * Math.max(height, lines.length + 2 * vertical));

    const columns = width - frame - 2 * gap;
    const top = edgeOf(border?.top, captions[0], width, columns);
    const bottom = edgeOf(border?.bottom, captions[1], width, columns);
    const spare = Math.max(0, height - frame - top.rows.length - lines.length - 2 * vertical - bottom.rows.length);
    const left = border ? paint(border.sides[0]) : '';
    const right = border ? paint(border.sides[2]) : '';
    const drawn: Line[] = top.edge ? [{ text: top.edge, width }] : [];
    const add = (row: string): unknown =>
      drawn.push({ text: left + fill(spaces(gap) + row + spaces(gap)) + right, width });
    for (const row of top.rows) add(row);
    for (let count = 0; count < vertical; count++) add(spaces(columns));
    for (const row of placed(body, lines, columns, align)) add(row);
    for (let count = 0; count < vertical + spare; count++) add(spaces(columns));
    for (const row of bottom.rows) add(row);
    if (bottom.edge) drawn.push({ text: bottom.edge, width });
    return drawn;
  }

  return {
    maximum,
    isRigid: true,
    minimum: lazy(() => minimumOf([body, ...captions], () => around)),
    draw: (room) => draw(Math.min(room, maximum), fixedWidth !== Infinity, look.height),
    stretch: (room, height) => draw(Math.min(room, fixedWidth), true, Math.max(height, look.height)),
  };
}
