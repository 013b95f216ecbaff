import type { Canvas } from '../core/text/canvas';
import { printf } from '../core/text/render';
import type { Canvas as BasicCanvas } from '../kernel/text/canvas';
import { cleanFor } from '../kernel/text/canvas';
import { inspectValue } from '../kernel/text/inspection';
import { boundedJson } from '../kernel/text/json';
import { AS_FORMAT, type PrintOptions } from '../kernel/text/printf';
import { flatten, spanOf } from '../kernel/text/span';

function withoutHooks(value: unknown, canvas: BasicCanvas): string {
  const span = spanOf(value);
  const content = span ? flatten(span).content : value;
  return cleanFor(canvas, typeof content === 'string' ? content : inspectValue(content, { customInspect: false }));
}

const FORGIVING: PrintOptions = {
  drawPlain(value, place, canvas, index) {
    try {
      if (place === 'j') return cleanFor(canvas, String(boundedJson(value)));
      return AS_FORMAT.drawPlain(value, place, canvas, index);
    } catch {
      return withoutHooks(value, canvas);
    }
  },
};

const FORGIVING_MID_LINE = { ...FORGIVING, startsMidLine: true };

/** The core's printf, but a value that will not convert (a BigInt under `%j`) never costs the entry. */
export function messageOf(args: readonly unknown[], canvas: Canvas, startsMidLine: boolean): string {
  try {
    return printf(args, canvas, startsMidLine ? FORGIVING_MID_LINE : FORGIVING);
  } catch {
    return args.map((value) => withoutHooks(value, canvas)).join(' ');
  }
}
