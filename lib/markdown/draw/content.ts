/** Draws what one part shows. */
import { table } from '../../blocks/table/table';
import { layoutOf } from '../../core/block/block';
import type { Line } from '../../core/block/layout';
import { hasLink } from '../../core/escapes/links';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import { PLAIN } from '../../core/sgr/style';
import { DEFAULT_COLUMNS } from '../../core/target/abilities';
import { type Canvas, showsColor } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { styled } from '../../core/text/styled';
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
const HEADING_ROLES: readonly (keyof Roles)[] = ['heading1', 'heading2'];

const muted = (text: string, canvas: Canvas): string => styleText(text, roleStyle('muted'), canvas);
const dashOn = ({ target }: Canvas): string => (target.unicode ? '─' : '-');

function headingText({ text, level, isHtml }: Of<'heading'>, setting: Setting): string {
  const { canvas } = setting;
  const title = styleText(drawInline(text, setting, isHtml), roleStyle(HEADING_ROLES[level - 1] ?? 'heading'), canvas);
  const hasOwnLook = showsColor(canvas) && level <= HEADING_ROLES.length && text !== '';
  return hasOwnLook ? title : `${muted('#'.repeat(level), canvas)} ${title}`.trimEnd();
}

/** The line above or below a code block. With no colour it is the fence itself. */
function edgeText({ kind, fence, info }: Of<'codeStart' | 'codeEnd'>, { canvas, columns }: Setting): string {
  const name = kind === 'codeStart' ? asText(info) : '';
  if (!showsColor(canvas)) return fence + name;
  const dash = dashOn(canvas);
  return muted((name && `${dash}${dash} ${name} `).padEnd(Math.min(columns, EDGE_WIDTH), dash), canvas);
}

/** A table keeps the links only of a styled value, and is quickest with a plain string. */
const cellOf = (text: string): unknown => (hasLink(text) ? styled(text, PLAIN) : text);

/** The lines of a table. A row with more cells than the head has further columns, with no title. */
export function tableLines({ rows, aligns, hasHead, isHtml }: Of<'table'>, setting: Setting): readonly Line[] {
  const cells = rows.map((row) => row.map((cell) => cellOf(drawInline(cell, setting, isHtml))));
  const columns = Array.from(aligns, (align) => ({ align }));
  return layoutOf(table(cells, { head: hasHead, columns, border: 'round', borderStyle: 'muted' }), setting.canvas).draw(
    setting.columns,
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
      return drawInline(content.text, page, content.isHtml);
    case 'heading':
      return headingText(content, page);
    case 'verbatim':
      return asText(content.text);
    case 'math':
      return mathText(content, page);
    case 'rule':
      return muted(dashOn(canvas).repeat(columns === Infinity ? DEFAULT_COLUMNS : columns), canvas);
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
