/** Blocks as styled values, and any value as the content of a block. */

import { PLAIN, type Style } from '../../kernel/sgr/style';
import { Deferred, flatten, isComposite, spanOf } from '../../kernel/text/span';
import { defuse } from '../target/ci';
import { snapshotOf } from '../target/target';
import type { Compose } from '../text/canvas';
import { CANVASES, type Canvas, canvasOf } from '../text/canvas';
import { draw, styleOn, styleText } from '../text/render';
import { sanitize } from '../text/sanitize';
import { type Styled, styled } from '../text/styled';
import { inspectedLayout } from './inspected';
import { type Layout, type Line, plainLine } from './layout';
import { checkArea, checkDepth } from './limits';
import { isPlainLine, WrappedText } from './wrapped-text';

/** Measures a block for one canvas. `isOutermost` tells that it stands inside no other block. */
type LayOut = (canvas: Canvas, isOutermost?: boolean) => Layout;

interface BlockCanvas extends Canvas {
  /** Asks a block that fills its width, as a rule does, to take no more than it needs. */
  readonly isMeasuring?: boolean;
  /** The columns of the real target, where those of `target` are only the room inside a block. */
  readonly outerColumns?: number;
}

const blocks = new WeakMap<Compose, LayOut>();

/** How many blocks are being measured or drawn inside each other. */
let depth = 0;
/** The layouts made within the outermost block. A block inside joined parts is drawn twice, which would double at each level. */
const measured = new Map<LayOut, { readonly canvas: Canvas; readonly layout: Layout }>();

function nested<Result>(work: () => Result): Result {
  checkDepth(depth + 1);
  depth++;
  try {
    return work();
  } finally {
    if (--depth === 0 && measured.size > 0) measured.clear();
  }
}

function layoutOnce(layOut: LayOut, canvas: Canvas): Layout {
  if (depth === 1) return layOut(canvas, true);
  const known = measured.get(layOut);
  if (known?.canvas.level === canvas.level && known.canvas.clean === canvas.clean) return known.layout;
  const layout = layOut(canvas);
  measured.set(layOut, { canvas, layout });
  return layout;
}

/** Makes a block: a styled value of whole lines, which `layOut` measures each time that it is drawn. */
export function block(layOut: LayOut): Styled {
  const compose: Compose = (_show, level, outer: BlockCanvas = CANVASES[level]) =>
    nested(() => {
      const target = snapshotOf(outer.target);
      const whole = outer.outerColumns === undefined ? target : { ...target, columns: outer.outerColumns };
      const canvas = canvasOf(whole, outer.clean ?? sanitize, outer.inspection);
      const layout = layoutOnce(layOut, canvas);
      const lines = layout.draw(Math.max(1, outer.isMeasuring ? layout.maximum : target.columns));
      let area = 0;
      for (const { width } of lines) area += width;
      checkArea('block', area);
      const drawn = lines.map(({ text }) => text).join('\n');
      return depth === 1 ? defuse(drawn, target) : drawn;
    });
  blocks.set(compose, layOut);
  return styled(new Deferred(compose, true), PLAIN);
}

/** `layout` with other lines than its own. */
export function redrawn(layout: Layout, draw: Layout['draw'], stretch?: Layout['stretch']): Layout {
  return { maximum: layout.maximum, isRigid: layout.isRigid, minimum: () => layout.minimum(), draw, stretch };
}

/** The function that draws a border or another text of our own in `style`. */
export function painterOf(given: Style, canvas: Canvas): (text: string) => string {
  const style = canvas.level === 0 ? PLAIN : styleOn(canvas, given);
  return style.codes.length === 0 ? (text) => text : (text) => styleText(text, style, canvas);
}

/** `line` in `style`. */
export function styleLine({ text, width }: Line, style: Style, canvas: Canvas): Line {
  return { text: styleText(text, style, canvas), width };
}

/** `layout` with each of its lines in `style`. */
export function withStyle(layout: Layout, given: Style, canvas: Canvas): Layout {
  if (given === PLAIN || canvas.level === 0) return layout;
  const style = styleOn(canvas, given);
  if (style.codes.length === 0) return layout;
  const paint = (lines: readonly Line[]): Line[] => lines.map((line) => styleLine(line, style, canvas));
  const { stretch } = layout;
  return redrawn(
    layout,
    (columns, breaking) => paint(layout.draw(columns, breaking)),
    stretch && ((columns, height) => paint(stretch(columns, height))),
  );
}

/**
 * The layout of any value that stands inside a block: a block's own, and wrapped text for anything else. Null and
 * undefined are empty.
 */
export function layoutOf(value: unknown, canvas: Canvas): Layout {
  const text = typeof value === 'number' ? String(value) : (value ?? '');
  if (typeof text === 'string' && isPlainLine(text)) return new WrappedText([plainLine(text)]);
  const span = spanOf(value);
  const flat = span && flatten(span);
  if (!flat || !isComposite(flat.content)) {
    const content = flat ? flat.content : value;
    return typeof content === 'object' && content
      ? inspectedLayout(value, canvas)
      : WrappedText.of(draw(value, canvas));
  }
  const layOut = blocks.get((flat.content as Deferred).compose);
  if (!layOut || flat.isSafe || flat.style.link) return layoutOfParts(value, canvas);
  const layout = nested(() => layOut(canvas));
  const fitted = layout.mayOverflow
    ? redrawn(layout, (columns) => new WrappedText(layout.draw(columns)).draw(columns))
    : layout;
  return withStyle(fitted, flat.style, canvas);
}

/**
 * The layout of joined parts or a deferred value. Such a value may hold a block or wrap itself, so it is drawn
 * once with no limit: if it reads the target's columns, it is drawn again for each width, and otherwise it is
 * text.
 */
function layoutOfParts(value: unknown, canvas: Canvas): Layout {
  let followsColumns = false;
  const drawIn = (columns: number, isMeasuring: boolean): WrappedText => {
    const target = {
      ...canvas.target,
      get columns() {
        followsColumns = true;
        return columns;
      },
    };
    return WrappedText.of(
      draw(value, { ...canvas, target, isMeasuring, outerColumns: canvas.target.columns } as BlockCanvas),
    );
  };
  const unlimited = drawIn(Infinity, true);
  if (!followsColumns) return unlimited;
  return {
    maximum: unlimited.maximum,
    isRigid: true,
    minimum: () => unlimited.minimum(),
    draw: (columns) => drawIn(columns, false).draw(columns),
  };
}
