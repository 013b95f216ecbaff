/** Blocks as styled values, and any value as the content of a block. */
import { PLAIN, type Style } from '../core/sgr/style';
import { settled } from '../core/stream/target';
import { CANVASES, type Canvas, canvasOf } from '../core/text/canvas';
import { guard } from '../core/text/guarded';
import { draw, styleText } from '../core/text/render';
import { type Compose, Deferred, flatten, isComposite, spanOf } from '../core/text/span';
import { type Styled, styled } from '../core/text/styled';
import { type Layout, type Line, plainLine } from './layout';
import { isPlainLine, Prose } from './prose';

type LayOut = (canvas: Canvas) => Layout;

interface BlockCanvas extends Canvas {
  /** Asks a block that fills its width, as a rule does, to take no more than it needs. */
  readonly isMeasuring?: boolean;
}

const blocks = new WeakMap<Compose, LayOut>();

export function block(layOut: LayOut): Styled {
  const compose: Compose = (_show, level, outer: BlockCanvas = CANVASES[level]) => {
    const canvas = canvasOf(settled(outer.target), outer.clean ?? guard, outer.inspection);
    const layout = layOut(canvas);
    const columns = outer.isMeasuring ? layout.most : canvas.target.columns;
    return layout
      .draw(Math.max(1, columns))
      .map(({ text }) => text)
      .join('\n');
  };
  blocks.set(compose, layOut);
  return styled(new Deferred(compose, true), PLAIN);
}

export function styleLine({ text, width }: Line, style: Style, canvas: Canvas): Line {
  return { text: styleText(text, style, canvas), width };
}

export function withStyle(layout: Layout, style: Style, canvas: Canvas): Layout {
  if (style.codes.length === 0 || canvas.level === 0) return layout;
  return {
    most: layout.most,
    isRigid: layout.isRigid,
    fewest: () => layout.fewest(),
    draw: (columns) => layout.draw(columns).map((line) => styleLine(line, style, canvas)),
  };
}

/** Null and undefined are empty. */
export function layoutOf(value: unknown, canvas: Canvas): Layout {
  const text = typeof value === 'number' ? String(value) : (value ?? '');
  if (typeof text === 'string' && isPlainLine(text)) return new Prose([plainLine(text)]);
  const span = spanOf(value);
  const flat = span && flatten(span);
  if (!flat || !isComposite(flat.content)) return Prose.of(draw(value, canvas));
  const layOut = blocks.get((flat.content as Deferred).compose);
  return layOut && !flat.isSafe && !flat.style.link
    ? withStyle(layOut(canvas), flat.style, canvas)
    : byDrawing(value, canvas);
}

/** Parts may hold a block, or wrap to their target. Whether they ask for its columns tells which. */
function byDrawing(value: unknown, canvas: Canvas): Layout {
  let followsColumns = false;
  const drawIn = (columns: number, isMeasuring: boolean): Prose => {
    const target = {
      ...canvas.target,
      get columns() {
        followsColumns = true;
        return columns;
      },
    };
    return Prose.of(draw(value, { ...canvas, target, isMeasuring } as BlockCanvas));
  };
  const measured = drawIn(Infinity, true);
  if (!followsColumns) return measured;
  return {
    most: measured.most,
    isRigid: true,
    fewest: () => measured.fewest(),
    draw: (columns) => drawIn(columns, false).draw(columns),
  };
}
