import { lazy } from '../../kernel/base/cache';
import { DEFAULT_COLUMNS } from '../target/abilities';
import type { Canvas } from '../text/canvas';
import { draw } from '../text/render';
import type { Layout } from './layout';
import { WrappedText } from './wrapped-text';

/** The layout of an object, which is inspected for the room that it gets, so that it breaks between its properties. */
export function inspectedLayout(value: unknown, canvas: Canvas): Layout {
  const { inspection, target } = canvas;
  const inspectFor = (breakLength: number): WrappedText =>
    WrappedText.of(
      draw(value, { ...canvas, inspection: { ...inspection, plain: { ...inspection.plain, breakLength } } }),
    );
  const widest = inspectFor(target.columns === Infinity ? DEFAULT_COLUMNS : target.columns);
  const narrowest = lazy(() => inspectFor(1));
  return {
    maximum: widest.maximum,
    isRigid: false,
    minimum: () => narrowest().minimum(),
    draw(columns) {
      let text = widest;
      // Node leaves keys and some of the indent out of its count, so a line can be longer than it was told.
      for (let length = columns; text.maximum > columns; length = Math.floor(0.8 * length))
        if ((text = length > 1 ? inspectFor(length) : narrowest()) === narrowest()) break;
      return text.draw(columns);
    },
  };
}
