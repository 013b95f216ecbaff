/** The text inside a block: emphasis, code, links and images. */

import { checkArea } from '../../core/block/limits';
import { isPlainLine } from '../../core/block/wrapped-text';
import { showControlsAndSeparators } from '../../core/escapes/controls';
import { parseSpec } from '../../core/sgr/spec';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { LINE_BREAK, withoutComments } from '../parse/html';
import { parseInline, type References, type Token } from '../parse/parser';
import { drawLink, type LinkKind } from './links';

/** The style of each tag that markdown-it has for a stretch of text. A later one wins. */
const STYLES = { strong: 'bold', em: 'italic', s: 'strikethrough', a: 'linkText', code: 'code' };
type Tag = keyof typeof STYLES;
const TAGS = Object.keys(STYLES) as Tag[];

/** Text that has no marks and no address, as most cells and headings are, and so needs no parsing. */
const ONLY_WORDS = /^(?!.*www\.)[a-z\d ,.;/'"()?%+=-]*$/i;

/** Untrusted text with every control visible. Unlike other data, it keeps no colours of its own. */
export function asText(text: string): string {
  return isPlainLine(text) ? text : showControlsAndSeparators(text).toWellFormed();
}

/** The character of an entity. markdown-it gives U+FFFD for a control, which would hide what was written. */
function characterOf({ content, markup }: Token): string {
  const [, hex, decimal] = /^&#(?:x(\w+)|(\d+));/i.exec(markup) ?? [];
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code < 0xa0 ? String.fromCharCode(code) : content;
}

class InlinePainter {
  private drawn = '';
  /** Text in the current style that has not been added to `drawn`. */
  private run = '';
  private readonly depths: Record<Tag, number> = { strong: 0, em: 0, s: 0, a: 0, code: 0 };
  /** The links that are open, each with all that was drawn before it. */
  private readonly links: { before: string; address: string; kind: LinkKind }[] = [];
  private readonly canvas: Canvas;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
  }

  draw(tokens: readonly Token[]): string {
    for (const token of tokens) this.add(token);
    this.endRun();
    return this.drawn;
  }

  private add(token: Token): void {
    const { type, content, markup } = token;
    // With no colour, only its marks tell code or struck text from the rest.
    const mark = this.canvas.level === 0 ? markup : '';
    if (type === 'text') this.addText(content);
    else if (type === 'text_special') this.addText(characterOf(token));
    else if (type === 'softbreak') this.run += ' ';
    else if (type === 'hardbreak') this.run += '\n';
    else if (type === 'html_inline') this.addHtml(content);
    else if (type === 'code_inline') this.addCode(content, mark);
    else if (type === 'link_open') this.openLink(token.attrGet('href'), token.info === 'auto' ? 'bare' : 'text');
    else if (type === 'link_close') this.closeLink();
    else if (type === 'image') this.addImage(token);
    else this.step(token.tag as Tag, token.nesting, token.tag === 's' ? mark : '');
  }

  private addText(text: string): void {
    this.run += isPlainLine(text) ? text : asText(text).replace(/[\t\n]/g, ' ');
  }

  private addHtml(html: string): void {
    if (html.search(LINE_BREAK) === 0) this.run += '\n';
    else this.addText(withoutComments(html));
  }

  private addCode(code: string, mark: string): void {
    const padding = mark && /^`|`$/.test(code) ? ' ' : '';
    this.step('code', 1, mark + padding);
    this.addText(code);
    this.step('code', -1, padding + mark);
  }

  private addImage(token: Token): void {
    this.openLink(token.attrGet('src'), 'image');
    for (const child of token.children as Token[]) this.add(child);
    this.closeLink();
  }

  private openLink(address: unknown, kind: LinkKind): void {
    this.step('a', 1);
    this.links.push({ before: this.drawn, address: asText(address as string), kind });
    this.drawn = '';
  }

  private closeLink(): void {
    this.step('a', -1);
    const { before, address, kind } = this.links.pop() as InlinePainter['links'][number];
    this.drawn = before + drawLink(this.drawn, address, kind, this.canvas);
    // A few references can repeat a long address very often.
    checkArea('Markdown text', this.drawn.length);
  }

  /** Enters or leaves a tag. */
  private step(tag: Tag, nesting: number, mark = ''): void {
    this.endRun();
    this.depths[tag] += nesting;
    this.run = mark;
  }

  private endRun(): void {
    const { run, depths, canvas } = this;
    const words = canvas.level > 0 && run !== '' ? TAGS.filter((tag) => depths[tag] > 0).map((tag) => STYLES[tag]) : [];
    this.drawn += words.length > 0 ? styleText(run, parseSpec(words.join('.')), canvas) : run;
    this.run = '';
  }
}

/** The inline Markdown of `source` with escape codes. A line feed in it is a hard break. */
export function drawInline(source: string, references: References, canvas: Canvas): string {
  if (ONLY_WORDS.test(source)) return source;
  // A `<br>` at the end of a source line is one break, and no space follows it.
  return new InlinePainter(canvas).draw(parseInline(source, references)).replaceAll('\n ', '\n');
}
