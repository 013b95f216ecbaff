/** What all reports share: their way of being a block, and the gutter beside their lines. */

import { block, layoutOf } from '../core/block/block';
import { type Line, plainLine, prefixed, spaces, widest } from '../core/block/layout';
import { WrappedText } from '../core/block/wrapped-text';
import type { Roles } from '../core/sgr/role-types';
import { roleStyle } from '../core/sgr/roles';
import type { Canvas } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import type { Styled } from '../core/text/styled';
import { lazy } from '../kernel/base/cache';

/** A report reads well down to this width, and still loses nothing below it. */
const COMFORTABLE = 24;

const UNICODE = { bar: '│', corner: '╭─', fold: '┆', ellipsis: '…', top: '╭', bottom: '╰', dash: '─' };
const ASCII = { bar: '|', corner: '-->', fold: ':', ellipsis: '...', top: ',', bottom: '`', dash: '-' };

/** The characters that a report is drawn with on `canvas`. */
export const glyphsOn = ({ target }: Canvas): typeof UNICODE => (target.unicode ? UNICODE : ASCII);

/** A text of our own, in which each character takes one column, in a role. */
export function inRole(text: string, role: keyof Roles, canvas: Canvas): Line {
  return { text: styleText(text, roleStyle(role), canvas), width: text.length };
}

/** A word that is a URL or a path, with any quotes around it. No system opens a longer one. */
const ADDRESS = /^(?=.{0,300}?[\w.:](?:\/|\\(?![xu][\da-f]{2}))|\W{0,2}\/\w)\S{1,4096}$/;

interface ReportCanvas extends Canvas {
  /** The report stands in no other block, so the terminal can wrap a long address, which then stays one that can be clicked. */
  readonly keepsAddresses?: boolean;
}

/** The lines of any value in `columns`. It is data, so its controls show as text. */
export function linesOf(value: unknown, columns: number, canvas: ReportCanvas): readonly Line[] {
  const layout = layoutOf(value, canvas);
  const room = Math.max(1, columns);
  return canvas.keepsAddresses ? layout.draw(room, { spares: ADDRESS }) : layout.draw(room);
}

/** `linesOf` for a line that is mostly a path or URL, which may have spaces. */
export function addressLines(value: unknown, columns: number, canvas: ReportCanvas): readonly Line[] {
  if (!canvas.keepsAddresses) return linesOf(value, columns, canvas);
  return linesOf(value, Infinity, canvas).map((line) => ({ ...line, staysWhole: true }));
}

/** Gives the lines of a part of a report in a number of columns. */
export type Part = (columns: number, canvas: Canvas) => readonly Line[];

/** The part for any value. */
export const textPart =
  (value: unknown): Part =>
  (columns, canvas) =>
    linesOf(value, columns, canvas);

/** The part for a line that is mostly a path or URL. */
export const addressPart =
  (value: unknown): Part =>
  (columns, canvas) =>
    addressLines(value, columns, canvas);

/** The lines of `part` after `indent` spaces, which give way in a narrow report. */
export function indentedLines(part: Part, indent: number, columns: number, canvas: Canvas): Line[] {
  const prefix = plainLine(spaces(Math.max(0, Math.min(indent, columns - COMFORTABLE))));
  return part(columns - prefix.width, canvas).map((line) => prefixed(prefix, line));
}

/** A block from a function that draws its lines in a given width. Any line that is wider all the same is wrapped. */
export function report(draw: Part): Styled {
  return block((outer, keepsAddresses) => {
    const canvas: ReportCanvas = { ...outer, keepsAddresses };
    const maximum = lazy(() => widest(draw(Infinity, canvas)));
    return {
      get maximum() {
        return maximum();
      },
      isRigid: true,
      minimum: () => ({ words: Math.min(maximum(), COMFORTABLE), graphemes: Math.min(maximum(), 2) }),
      draw: (columns) =>
        new WrappedText(draw(columns, canvas)).draw(columns, { spares: keepsAddresses ? ADDRESS : undefined }),
    };
  });
}

/** As in `1 frame` and `2 frames`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
