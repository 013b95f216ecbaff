/** Draws parts, in order. */

import { table } from '../../blocks/table/table';
import { layoutOf } from '../../core/block/block';
import { BLANK, type Line, prefixed } from '../../core/block/layout';
import { checkArea } from '../../core/block/limits';
import { lineOf, WrappedText } from '../../core/block/wrapped-text';
import { expandTabs, separateLines } from '../../core/columns/lines';
import { Passage } from '../../core/columns/passage';
import { hasLink } from '../../core/escapes/links';
import { strip } from '../../core/escapes/strip';
import { scannerFor } from '../../core/highlight/highlight';
import type { LineScanner } from '../../core/highlight/run-types';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import { PLAIN } from '../../core/sgr/style';
import { DEFAULT_COLUMNS } from '../../core/target/abilities';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { styled } from '../../core/text/styled';
import { LINE_BREAK } from '../parse/html';
import type { References } from '../parse/parser';
import type { Content, Part } from '../parse/part-types';
import { asText, drawInline } from './inline';
import { ALERT_ROLES, marginOf } from './margin';

/** Where parts are drawn, and the references of their text. */
export interface Page {
  readonly canvas: Canvas;
  readonly columns: number;
  readonly references: References;
  /** Whether a definition shows, because a use of it was printed before it came. */
  readonly showsDefinition?: (label: string) => boolean;
}

type Of<Kind> = Content & { readonly kind: Kind };

/** A margin that leaves less room than this for text wraps together with it. */
const NARROWEST_TEXT = 6;
/** The lines above and below code are short, so that a narrower window seldom breaks them. */
const EDGE_WIDTH = 40;
const CODE_TAB_STOP = 4;
const HEADING_ROLES: readonly (keyof Roles)[] = ['heading1', 'heading2'];

const wrapped = (text: string, columns: number): readonly Line[] => WrappedText.of(separateLines(text)).draw(columns);
const muted = (text: string, canvas: Canvas): string => styleText(text, roleStyle('muted'), canvas);
const dashOn = ({ target }: Canvas): string => (target.unicode ? '─' : '-');

/** `text` from the first character after `count` that are not spaces or line feeds. */
function restOf(text: string, count: number): string {
  if (count === 0) return text;
  const passage = new Passage(text);
  const { plain } = passage;
  let start = 0;
  for (let left = count; start < plain.length; start++) if (!' \n'.includes(plain[start]) && left-- === 0) break;
  return passage.cut(start, plain.length);
}

function headingText({ text, level }: Of<'heading'>, { canvas, references }: Page): string {
  const title = styleText(
    drawInline(text, references, canvas),
    roleStyle(HEADING_ROLES[level - 1] ?? 'heading'),
    canvas,
  );
  const hasOwnLook = canvas.level > 0 && level <= HEADING_ROLES.length && text !== '';
  return hasOwnLook ? title : `${muted('#'.repeat(level), canvas)} ${title}`.trimEnd();
}

/** The line above or below a code block. With no colour it is the fence itself. */
function edgeText({ kind, fence, info }: Of<'codeStart' | 'codeEnd'>, { canvas, columns }: Page): string {
  const name = kind === 'codeStart' ? asText(info) : '';
  if (canvas.level === 0) return fence + name;
  const dash = dashOn(canvas);
  return muted((name && `${dash}${dash} ${name} `).padEnd(Math.min(columns, EDGE_WIDTH), dash), canvas);
}

/** A table keeps the links only of a styled value, and is quickest with a plain string. */
const cellOf = (text: string): unknown => (hasLink(text) ? styled(text, PLAIN) : text);

function tableLines({ rows, aligns }: Of<'table'>, { canvas, columns, references }: Page): readonly Line[] {
  const [head, ...body] = rows.map((row) => row.map((cell) => cellOf(drawInline(cell, references, canvas))));
  const options = { head, columns: aligns.map((align) => ({ align })), border: 'round', borderStyle: 'muted' } as const;
  return layoutOf(table(body, options), canvas).draw(columns);
}

function textOf(content: Exclude<Content, Of<'table' | 'codeLine'>>, page: Page): string {
  const { canvas, columns, references } = page;
  switch (content.kind) {
    case 'paragraph':
      return drawInline(content.text, references, canvas);
    case 'heading':
      return headingText(content, page);
    case 'html':
      return asText(content.text).replace(LINE_BREAK, '\n').replace(/\n+/g, '\n').replace(/\n$/, '');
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

/** Draws the parts of one text. It remembers what later parts depend on, so they can be given a few at a time. */
export class Painter {
  /** Whether code outside any list or quote is left to the terminal to wrap, so that it can be copied. */
  private readonly keepsCodeWhole: boolean;
  private hasDrawn = false;
  /** How much of the next paragraph `drawFullRows` has drawn, in characters other than spaces. */
  private drawnAhead = 0;
  /** The language of the open code block, and its scanner once a line has needed one. */
  private language = '';
  private scanner: LineScanner | undefined;

  constructor(keepsCodeWhole: boolean) {
    this.keepsCodeWhole = keepsCodeWhole;
  }

  /** A painter at the same place, for a preview of parts that may yet change. It wraps all lines. */
  forPreview(): Painter {
    const { hasDrawn, drawnAhead, language, scanner } = this;
    return Object.assign(new Painter(false), { hasDrawn, drawnAhead, language, scanner: scanner?.copy() });
  }

  draw(parts: readonly Part[], page: Page): Line[] {
    const lines: Line[] = [];
    let area = 0;
    for (const part of parts) {
      if (part.content.kind === 'definition' && !page.showsDefinition?.(part.content.label)) continue;
      for (const line of this.linesOf(part, page, (inner) => this.contentLines(part.content, inner))) {
        checkArea('Markdown text', (area += line.width));
        lines.push(line);
      }
      this.hasDrawn = true;
      this.drawnAhead = 0;
    }
    return lines;
  }

  /** Draws the start of a paragraph, but for its last row, which more words may join. `draw` then gives only the rest. */
  drawFullRows(start: Part, page: Page): readonly Line[] {
    let count = 0;
    const lines = this.linesOf(start, page, (inner) => {
      const rows = this.contentLines(start.content, inner);
      // The rest starts at its first character, so a blank row between the two would be lost.
      const full = rows.slice(-2).every(({ width }) => width > 0) ? rows.slice(0, -1) : [];
      for (const { text } of full) count += strip(text).replaceAll(' ', '').length;
      return full;
    });
    this.drawnAhead += count;
    return count > 0 ? lines : [];
  }

  /** The lines that `drawContent` gives, with the gap and the margin of `part`. */
  private linesOf(part: Part, page: Page, drawContent: (page: Page) => readonly Line[]): readonly Line[] {
    const { content, containers } = part;
    const { continued, hasGap } = this.drawnAhead > 0 ? { continued: containers.length, hasGap: false } : part;
    const { canvas, columns } = page;
    if (content.kind === 'codeStart')
      [this.language, this.scanner] = [/^[\w+]*/.exec(content.info)?.[0] as string, undefined];
    if (content.kind === 'codeLine' && containers.length === 0 && this.keepsCodeWhole)
      return [lineOf(this.highlighted(content.text, canvas))];
    if (containers.length === 0) {
      const lines = drawContent(page);
      return hasGap && this.hasDrawn ? [BLANK, ...lines] : lines;
    }

    const [first, rest] = [continued, Infinity].map((count) => marginOf(containers, count, canvas));
    const room = Math.max(columns - first.width, Math.min(columns, NARROWEST_TEXT));
    const lines = drawContent({ ...page, columns: room }).map((line, index) =>
      prefixed(index === 0 ? first : rest, line),
    );
    if (hasGap && this.hasDrawn)
      lines.unshift(prefixed(marginOf(containers.slice(0, continued), continued, canvas), BLANK));
    return new WrappedText(lines).draw(columns);
  }

  private contentLines(content: Content, page: Page): readonly Line[] {
    if (content.kind === 'table') return tableLines(content, page);
    if (content.kind !== 'codeLine') return wrapped(restOf(textOf(content, page), this.drawnAhead), page.columns);
    return wrapped(expandTabs(this.highlighted(content.text, page.canvas), CODE_TAB_STOP), page.columns);
  }

  private highlighted(line: string, canvas: Canvas): string {
    const text = asText(line);
    if (canvas.level === 0) return text;
    this.scanner ??= scannerFor(this.language);
    let [drawn, start] = ['', 0];
    for (const { end, style } of this.scanner.next(text)) {
      // A grammar may end a token between the two halves of a character.
      const piece = text.slice(start, Math.max(0, end) + Number((text.codePointAt(end - 1) as number) > 0xffff));
      drawn += style === PLAIN ? piece : styleText(piece, style, canvas);
      start += piece.length;
    }
    return drawn + text.slice(start);
  }
}
