import { type AttributeName, BACKGROUND_COLOR, colorIn, LINK, namedCode, TEXT_COLOR } from '../../kernel/sgr/codes';
import { type Color, DEFAULT_COLOR } from '../../kernel/sgr/color';
import { toRgb } from '../../kernel/sgr/lower';
import { groupsOf, type Pen } from '../../kernel/sgr/pen';

/** A colour in CSS. */
export function rgbCss(color: Color): string {
  return `rgb(${toRgb(color)})`;
}

/** Gives the CSS colour of a text, from its own colour and its background, either of which may be the default. */
export type Ink = (text: Color, background: Color) => string | undefined;

/** The ink that writes every colour as it is. */
export const plainInk = (color: Color): string | undefined => (color === DEFAULT_COLOR ? undefined : rgbCss(color));

/** The declarations that look like `pen`. They are made of constants and numbers only, so no text can get into them. */
export function cssOf(pen: Pen, ink: Ink = plainInk): string[] {
  const has = (name: AttributeName): boolean => pen.some((code) => code.open === namedCode(name).open);
  const colors = [colorIn(pen, TEXT_COLOR), colorIn(pen, BACKGROUND_COLOR)];
  const [front, behind] = has('inverse') ? colors.reverse() : colors;
  const background = plainInk(behind) ?? (has('inverse') && 'CanvasText');
  let text =
    has('inverse') && behind === DEFAULT_COLOR
      ? (plainInk(front) ?? 'Canvas')
      : (ink(front, behind) ?? (has('inverse') ? 'Canvas' : undefined));
  // Consoles do not allow `opacity`.
  if (has('dim')) text = `color-mix(in srgb,${text ?? 'currentcolor'} 60%,transparent)`;
  if (has('hidden')) text = 'transparent';

  const lines = [
    (pen.some(({ close }) => close === namedCode('underline').close) || groupsOf(pen) & LINK) && 'underline',
    has('overline') && 'overline',
    has('strikethrough') && 'line-through',
    has('doubleUnderline') && 'double',
  ];
  const declarations = Object.entries({
    color: text,
    'background-color': background,
    'font-weight': has('bold') && 'bold',
    'font-style': has('italic') && 'italic',
    'text-decoration': lines.filter(Boolean).join(' '),
    border: (has('frame') || has('encircle')) && '1px solid',
    'border-radius': has('encircle') && '1em',
  });
  return declarations.flatMap(([property, value]) => (value ? `${property}:${value}` : []));
}
