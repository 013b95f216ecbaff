import { type AttributeName, BACKGROUND_COLOR, colorIn, LINK, namedCode, TEXT_COLOR } from './codes';
import { DEFAULT_COLOR } from './color';
import { toRgb } from './lower';
import { groupsOf, type Pen } from './pen';

function cssColor(pen: Pen, group: number): string | undefined {
  const color = colorIn(pen, group);
  return color === DEFAULT_COLOR ? undefined : `rgb(${toRgb(color)})`;
}

/** The CSS that looks like `pen`. It is made of constants and numbers only, so no text can get into it. */
export function cssOf(pen: Pen): string {
  const has = (name: AttributeName): boolean => pen.some((code) => code.open === namedCode(name).open);
  let text = cssColor(pen, TEXT_COLOR);
  let background = cssColor(pen, BACKGROUND_COLOR);
  if (has('inverse')) [text, background] = [background ?? 'Canvas', text ?? 'CanvasText'];
  // Consoles do not allow `opacity`.
  if (has('dim')) text = `color-mix(in srgb,${text ?? 'currentcolor'} 60%,transparent)`;
  if (has('hidden')) text = 'transparent';

  const lines = [
    (has('underline') || has('doubleUnderline') || groupsOf(pen) & LINK) && 'underline',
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
  return declarations.flatMap(([property, value]) => (value ? `${property}:${value}` : [])).join(';');
}
