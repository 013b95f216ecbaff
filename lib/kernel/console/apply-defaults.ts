import { DEFAULT_COLOR } from '../sgr/color';
import type { Style } from '../sgr/style';
import { cleanFor } from '../text/canvas';
import { convert } from '../text/convert';
import { encloseUnwrapped } from '../text/fit';
import type { PrintOptions } from '../text/printf';
import type { Renderer } from '../text/renderer';
import { spanOf } from '../text/span';
import { styleFrom } from './defaults';
import type { MethodStyles } from './methods';

/** The arguments after the `params` functions have had their say; the same array if there are none. */
export function applyParams(args: unknown[], styles: MethodStyles): unknown[] {
  const { params, parameters = [] } = styles;
  if (!params) return args;
  return args.map((argument, position) => {
    const param = params[position - 1];
    return typeof param === 'function' && !spanOf(argument)
      ? param(argument, styles, parameters, position - 1)
      : argument;
  });
}

/** A style that is only `normal` changes nothing on the screen. */
function visibleStyle(style: Style | undefined): Style | undefined {
  return style?.codes.some((code) => code.color !== DEFAULT_COLOR) ? style : undefined;
}

/** `base` with a method's default styles on top, or `base` itself if they leave this call alone. */
export function withDefaults(
  renderer: Renderer,
  base: PrintOptions,
  styles: MethodStyles,
  argumentCount: number,
): PrintOptions {
  const formatStyle = visibleStyle(styleFrom(styles.format, renderer));
  if (!formatStyle && argumentCount === 1) return base;

  const styleAt = (index: number): Style | undefined => {
    if (index === 0) return formatStyle;
    const param = styles.params?.[index - 1];
    const style = styleFrom(param === undefined || typeof param === 'function' ? styles.parameters : param, renderer);
    return style?.codes.length ? style : undefined;
  };
  return {
    formatStyle,
    drawPlain(value, place, canvas, index) {
      const style = styleAt(index);
      if (!style) return base.drawPlain(value, place, canvas, index);
      const text = cleanFor(canvas, convert(value, place, canvas.inspection.plain));
      return encloseUnwrapped(text, renderer.styleOn(canvas, style), canvas.level);
    },
  };
}
