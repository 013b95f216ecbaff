import { block, styleLine } from '../core/block/block';
import { type Align, checkAlign } from '../core/block/layout';
import type { Spec } from '../core/sgr/spec';
import { DEFAULT_COLUMNS } from '../core/target/abilities';
import type { Styled } from '../core/text/styled';
import { checkKeys } from '../kernel/base/errors';
import { styleOrRole } from './style-option';
import { roomForTitle, titledStroke, titleOf } from './title';

/** The options of `rule`. */
export interface RuleOptions {
  /** The style of the line and the title. The default is the role `border`. */
  borderStyle?: Spec | undefined;
  /** An older name of `borderStyle`. */
  style?: Spec | undefined;
  /** The alignment of the title. The default is `'left'`. */
  titleAlign?: Align | undefined;
  /** An older name of `titleAlign`. */
  align?: Align | undefined;
}

const LEAD = 2;

/**
 * Returns a horizontal line across the terminal. In a pipe or file it is 80 columns wide.
 * @param title Stands in the line, or above it if it does not fit.
 */
export function rule(title?: unknown, options?: RuleOptions): Styled;
/** Returns a horizontal line with a title. This overload lets `titles.map(rule)` compile. */
export function rule(title?: unknown): Styled;
export function rule(title?: unknown, options: RuleOptions | number = {}): Styled {
  // `map` passes an index.
  const given =
    typeof options === 'number' ? {} : checkKeys('rule', options, ['borderStyle', 'titleAlign', 'style', 'align']);
  const style = styleOrRole(given.borderStyle ?? given.style, 'border');
  const align = given.titleAlign
    ? checkAlign('titleAlign', given.titleAlign)
    : checkAlign('align', given.align ?? 'left');
  return block((canvas) => {
    const heading = titleOf(title, canvas);
    return {
      maximum: Math.max(1, roomForTitle(heading, LEAD)),
      isRigid: true,
      minimum: () => ({
        words: Math.max(1, heading.minimum().words),
        graphemes: Math.max(1, heading.minimum().graphemes),
      }),
      draw(room) {
        const columns = room === Infinity ? Math.max(DEFAULT_COLUMNS, this.maximum) : room;
        const { line, isTitled } = titledStroke(canvas.target.unicode ? '─' : '-', columns, heading, LEAD, align);
        return [...(isTitled ? [] : heading.draw(columns)), line].map((drawn) => styleLine(drawn, style, canvas));
      },
    };
  });
}
