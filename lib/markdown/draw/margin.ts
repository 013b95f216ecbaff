/** What stands to the left of a part: the markers of list items, and the bars of quotes. */

import { type Line, plainLine, spaces } from '../../core/block/layout';
import { textWidth } from '../../core/columns/width';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import type { Alert, Container, Item } from '../parse/part-types';
import { asText } from './text';

/** The role of each alert's title and bar. */
export const ALERT_ROLES: Record<Alert, keyof Roles> = {
  note: 'info',
  tip: 'success',
  important: 'accent',
  warning: 'warning',
  caution: 'error',
};

const UNICODE = { bullets: ['•', '◦', '‣'], boxes: ['☐', '☑'], bar: '│' };
const ASCII = { bullets: ['-'], boxes: ['[ ]', '[x]'], bar: '>' };

function markerOf({ number, delimiter, depth, isChecked, label }: Item, { bullets, boxes }: typeof UNICODE): string {
  if (label !== undefined) return `[${asText(label)}]`;
  const box = isChecked === undefined ? '' : boxes[Number(isChecked)];
  if (number === undefined) return box || bullets[depth % bullets.length];
  return `${number}${delimiter} ${box}`.trimEnd();
}

function pieceOf(container: Container, isStart: boolean, canvas: Canvas): Line {
  const glyphs = canvas.target.unicode ? UNICODE : ASCII;
  const mark = container.kind === 'quote' ? glyphs.bar : markerOf(container, glyphs);
  const width = textWidth(mark) + 1;
  if (container.kind === 'item' && !isStart) return plainLine(spaces(width));
  const role = container.kind === 'item' ? 'marker' : container.alert ? ALERT_ROLES[container.alert] : 'muted';
  return { text: `${styleText(mark, roleStyle(role), canvas)} `, width };
}

/** The margin of a line in `containers`, after `lead`. Those after the first `continued` start on this line. */
export function marginOf(containers: readonly Container[], continued: number, canvas: Canvas, lead: Line): Line {
  let { text, width } = lead;
  for (const [index, container] of containers.entries()) {
    const piece = pieceOf(container, index >= continued, canvas);
    text += piece.text;
    width += piece.width;
  }
  return { text, width };
}
