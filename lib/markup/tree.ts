import { padText } from '../core/columns/cut';
import { PLAIN, type Style } from '../core/sgr/style';
import { deferred, joined, type Styled } from '../core/text/styled';

/** What a tag asks for. */
export interface Look {
  readonly style: Style;
  readonly padLeft?: number;
  readonly padRight?: number;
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
  const { style, padLeft = 0, padRight = 0 } = look;
  const value = joined(parts, style);
  if (padLeft === 0 && padRight === 0) return value;
  return deferred((show) => padText(padText(show(value), padLeft, 'start'), padRight, 'end'));
}
