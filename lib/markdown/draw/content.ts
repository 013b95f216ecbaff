/** Draws what one part shows. */
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import { DEFAULT_COLUMNS } from '../../core/target/abilities';
import { type Canvas, showsColor } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { formulaAt } from '../parse/formulas';
import type { Content } from '../parse/part-types';
import { drawInline } from './inline';
import { ALERT_ROLES } from './margin';
import { drawFormula } from './math';
import type { Setting } from './page';
import { asText } from './text';

type Of<Kind> = Content & { readonly kind: Kind };

/** The lines above and below code are short, so that a narrower window seldom breaks them. */
const EDGE_WIDTH = 40;
/** A line in a cell must not widen its column. */
const WIDTH_IN_CELL = 3;
const HEADING_ROLES: readonly (keyof Roles)[] = ['heading1', 'heading2'];

const muted = (text: string, canvas: Canvas): string => styleText(text, roleStyle('muted'), canvas);
const dashOn = ({ target }: Canvas): string => (target.unicode ? '─' : '-');

function headingText({ text, level, syntax }: Of<'heading'>, setting: Setting): string {
  const { canvas } = setting;
  const title = styleText(drawInline(text, setting, syntax), roleStyle(HEADING_ROLES[level - 1] ?? 'heading'), canvas);
  const hasOwnLook = showsColor(canvas) && level <= HEADING_ROLES.length && text !== '';
  return hasOwnLook ? title : `${muted('#'.repeat(level), canvas)} ${title}`.trimEnd();
}

/** The line above or below a code block. With no colour it is the fence itself. */
function edgeText(
  { kind, code: { fence, info } }: Of<'codeStart' | 'codeEnd'>,
  { canvas, columns, isInCell }: Setting,
): string {
  const name = kind === 'codeStart' ? asText(info) : '';
  if (!showsColor(canvas)) return fence + name;
  const dash = dashOn(canvas);
  return muted(
    (name && `${dash}${dash} ${name} `).padEnd(Math.min(columns, isInCell ? WIDTH_IN_CELL : EDGE_WIDTH), dash),
    canvas,
  );
}

function mathText({ source, tex }: Of<'math'>, setting: Setting): string {
  if (tex !== undefined) return drawFormula(tex, setting) ?? asText(source);
  // Words may follow the closing mark. A formula that has none stays as it is.
  return formulaAt(source, 0) ? drawInline(source, setting) : asText(source);
}

/** The text of any other content, before it is wrapped. */
export function textOf(content: Exclude<Content, Of<'table' | 'codeLine'>>, page: Setting): string {
  const { canvas, columns, references } = page;
  switch (content.kind) {
    case 'paragraph':
      return drawInline(content.text, page, content.syntax);
    case 'heading':
      return headingText(content, page);
    case 'verbatim':
      return asText(content.text);
    case 'math':
      return mathText(content, page);
    case 'rule':
      return muted(
        dashOn(canvas).repeat(page.isInCell ? WIDTH_IN_CELL : columns === Infinity ? DEFAULT_COLUMNS : columns),
        canvas,
      );
    case 'alert': {
      const title = content.alert[0].toUpperCase() + content.alert.slice(1);
      return styleText(title, roleStyle('heading').concat(roleStyle(ALERT_ROLES[content.alert])), canvas);
    }
    case 'definition':
      return muted(asText(`[${content.label.toLowerCase()}]: ${references[content.label].href}`), canvas);
    default:
      return edgeText(content, page);
  }
}
