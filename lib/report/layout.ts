/** What all reports share: their way of being a block, and the gutter beside their lines. */
import { lazy } from '../core/base/cache';
import { block, layoutOf } from '../core/block/block';
import { type Line, plainLine, prefixed, spaces, widest } from '../core/block/layout';
import { WrappedText } from '../core/block/wrapped-text';
import type { Roles } from '../core/sgr/role-types';
import { roleStyle } from '../core/sgr/roles';
import type { Canvas } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import type { Styled } from '../core/text/styled';

/** A report reads well down to this width, and still loses nothing below it. */
const COMFORTABLE = 24;

const UNICODE = { bar: '│', corner: '╭─', fold: '┆', ellipsis: '…' };
const ASCII = { bar: '|', corner: '-->', fold: ':', ellipsis: '...' };

/** The characters that a report is drawn with on `canvas`. */
export const glyphsOn = ({ target }: Canvas): typeof UNICODE => (target.unicode ? UNICODE : ASCII);

/** A text of our own, in which each character takes one column, in a role. */
export function own(text: string, role: keyof Roles, canvas: Canvas): Line {
  return { text: styleText(text, roleStyle(role), canvas), width: text.length };
}

/** The lines of any value in `columns`. It is data, so its controls show as text. */
export function linesOf(value: unknown, columns: number, canvas: Canvas): readonly Line[] {
  return layoutOf(value, canvas).draw(Math.max(1, columns));
}

/** `linesOf` after `indent` spaces, which give way in a narrow report. */
export function indentedLines(value: unknown, indent: number, columns: number, canvas: Canvas): Line[] {
  const prefix = plainLine(spaces(Math.max(0, Math.min(indent, columns - COMFORTABLE))));
  return linesOf(value, columns - prefix.width, canvas).map((line) => prefixed(prefix, line));
}

/** A block from a function that draws its lines in a given width. Any line that is wider all the same is wrapped. */
export function report(draw: (columns: number, canvas: Canvas) => readonly Line[]): Styled {
  return block((canvas) => {
    const maximum = lazy(() => widest(draw(Infinity, canvas)));
    return {
      get maximum() {
        return maximum();
      },
      isRigid: true,
      minimum: () => ({ words: Math.min(maximum(), COMFORTABLE), graphemes: Math.min(maximum(), 2) }),
      draw: (columns) => new WrappedText(draw(columns, canvas)).draw(columns),
    };
  });
}
