import { type Canvas, cleanFor } from '../core/text/canvas';
import { inspectValue } from '../core/text/inspection';
import { boundedJson } from '../core/text/json';
import { AS_FORMAT, type PrintOptions, printf } from '../core/text/printf';
import { flatten, spanOf } from '../core/text/span';

function withoutHooks(value: unknown, canvas: Canvas): string {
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
