import { padText } from '../core/columns/cut';
import { CANVASES, showsColor } from '../core/text/canvas';
import { deferred, joined, type Styled, styled } from '../core/text/styled';
import { BACKGROUND_COLOR, namedCode } from '../kernel/sgr/codes';
import { PLAIN, type Style } from '../kernel/sgr/style';

/** What a tag asks for. */
export interface Look {
  readonly style: Style;
  readonly padLeft?: number;
  readonly padRight?: number;
  /** Shows nothing when colour is off. */
  readonly isOnlyForColor?: boolean;
}

export const NO_LOOK: Look = { style: PLAIN };

export interface Element {
  readonly look: Look;
  readonly children: Node[];
}

/** Text, the index of an interpolated value, or an element. */
export type Node = string | number | Element;

/** The styled value that a parsed template makes of `values`. */
export function fill({ look, children }: Element, values: readonly unknown[]): Styled {
  const parts = children.map((child) => {
    if (typeof child === 'string') return child;
    return typeof child === 'number' ? values[child] : fill(child, values);
  });
  const value = look.padLeft || look.padRight ? padded(parts, look) : joined(parts, look.style);
  return look.isOnlyForColor
    ? deferred((show, level, canvas = CANVASES[level]) => (showsColor(canvas) ? show(value) : ''))
    : value;
}

/** The padding is inside a style that colours the background, and outside one that would only underline it. */
function padded(parts: readonly unknown[], { style, padLeft = 0, padRight = 0 }: Look): Styled {
  const hasBackground = style.codes.some((code) => code.group === BACKGROUND_COLOR || code === namedCode('inverse'));
  const inner = joined(parts, hasBackground ? PLAIN : style);
  const value = deferred((show) => padText(padText(show(inner), padLeft, 'start'), padRight, 'end'));
  return hasBackground ? styled(value, style) : value;
}
