/** The text inside a block: emphasis, code, links, images and formulas. */

import { checkArea } from '../../core/block/limits';
import { isPlainLine } from '../../core/block/wrapped-text';
import { parseSpec } from '../../core/sgr/spec';
import { showsColor } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { memoize } from '../../kernel/base/cache';
import { asScript } from '../math/scripts';
import { parseInline, type Syntax, type Token } from '../parse/parser';
import { drawLink, type LinkKind } from './links';
import { drawFormula } from './math';
import type { Setting } from './page';
import { asText } from './text';

/** The style of each tag for a stretch of text. A later one wins. */
const STYLES = {
  strong: 'bold',
  em: 'italic',
  s: 'strikethrough',
  u: 'underline',
  mark: 'inverse',
  a: 'linkText',
  code: 'code',
};
type Tag = keyof typeof STYLES;
const TAGS = Object.keys(STYLES) as Tag[];

/** The style of the tags that are `open`, which has a bit for each. */
const styleOf = memoize((open: number) =>
  parseSpec(TAGS.filter((_, index) => open & (1 << index)).map((tag) => STYLES[tag])),
);

/** Text that has no marks and no address, as most cells and headings are, and so needs no parsing. */
const ONLY_WORDS = /^(?!.*www\.)[a-z\d ,.;/'"()?%+=-]*$/i;
/** Han, kana and their punctuation. Korean has spaces. */
const UNSPACED = String.raw`[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}]`;
const ENDS_UNSPACED = new RegExp(`${UNSPACED}$`, 'u');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');

/** The character of an entity. markdown-it gives U+FFFD for a control, which would hide what was written. */
function characterOf({ content, markup }: Token): string {
  const [, hex, decimal] = /^&#(?:x(\w+)|(\d+));/i.exec(markup) ?? [];
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code > 0 && code < 0xa0 ? String.fromCharCode(code) : content;
}

class InlinePainter {
  private drawn = '';
  /** Text in the current style that has not been added to `drawn`. */
  private run = '';
  /** The last text that was added to the line, which is empty at its start. */
  private last = '';
  /** What goes before the next text: the break of a source line, the end of a block inside the text, or nothing. */
  private gap: 'soft' | 'line' | undefined;
  private readonly depths: Record<Tag, number> = { strong: 0, em: 0, s: 0, u: 0, mark: 0, a: 0, code: 0 };
  /** The links and scripts that are open, each with all that was drawn before it. */
  private readonly links: { before: string; address: string; kind: LinkKind }[] = [];
  private readonly scripts: string[] = [];
  private readonly setting: Setting;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  draw(tokens: readonly Token[]): string {
    for (const token of tokens) this.add(token);
    this.endRun();
    return this.drawn;
  }

  private add(token: Token): void {
    const { type, tag, content, markup } = token;
    const { canvas, breaks } = this.setting;
    // With no colour, only its marks tell code or struck text from the rest.
    const mark = showsColor(canvas) ? '' : markup;
    if (type === 'text') this.addText(content);
    else if (type === 'text_special') this.addText(characterOf(token));
    else if (type === 'softbreak' && !breaks) this.gap ??= 'soft';
    else if (type === 'softbreak' || type === 'linebreak') this.gap = 'line';
    else if (type === 'hardbreak') this.breakLine();
    else if (type === 'code_inline') this.addCode(content, mark);
    else if (type === 'link_open') this.openLink(token.attrGet('href'), token.info === 'auto' ? 'bare' : 'text');
    else if (type === 'link_close') this.closeLink();
    else if (type === 'bare_link') this.addLink(token.attrGet('href'), 'bare', () => this.addText(content));
    else if (type === 'image') this.addImage(token);
    else if (type === 'math') this.addFormula(content, markup);
    else if (type === 'emoji') this.addText(canvas.target.unicode ? content : markup);
    else if (type === 'footnote') this.addText(`[${content}]`);
    else if (type === 'bullet') this.addText(canvas.target.unicode ? '• ' : '- ');
    else if (tag === 'sub' || tag === 'sup') this.stepScript(tag === 'sub' ? '_' : '^', token.nesting);
    else this.step(tag as Tag, token.nesting, tag === 's' || tag === 'code' ? mark : '');
  }

  private addText(given: string): void {
    const text = isPlainLine(given) ? given : asText(given).replace(/[\t\n]/g, ' ');
    // The spaces around a tag count once, and not at all at the start of a line.
    const shown = this.last === '' || this.last.endsWith(' ') || this.gap === 'line' ? text.trimStart() : text;
    if (shown === '') return;
    this.closeGap(shown);
    this.run += this.last = shown;
  }

  private endsUnspaced(): boolean {
    return this.setting.guesses.has('cjkBreaks') && ENDS_UNSPACED.test(this.last);
  }

  private closeGap(next: string): void {
    const { gap, last } = this;
    this.gap = undefined;
    if (!gap || last === '' || (gap === 'soft' && this.endsUnspaced() && STARTS_UNSPACED.test(next))) return;
    if (gap === 'line') this.breakLine();
    else this.run += ' ';
  }

  private breakLine(): void {
    this.run = `${this.run.replace(/(?<! ) +$/, '')}\n`;
    this.last = '';
    this.gap = undefined;
  }

  private addCode(code: string, mark: string): void {
    const padding = mark && /^`|`$/.test(code) ? ' ' : '';
    this.step('code', 1, mark + padding);
    this.last = '`';
    this.addText(code);
    this.step('code', -1, padding + mark);
  }

  private addFormula(tex: string, source: string): void {
    const drawn = drawFormula(tex, this.setting) ?? source.replace(/\s*\n\s*/g, ' ');
    if (!drawn.includes('\n')) {
      this.addText(drawn);
      return;
    }
    this.gap = 'line';
    this.closeGap('');
    this.run += this.last = drawn;
    this.gap = 'line';
  }

  /** An image inside a link is a badge, of which the text and the link tell all. */
  private addImage(token: Token): void {
    const addText = (): void => {
      for (const child of token.children as Token[])
        this.add(child.type === 'html_inline' ? Object.assign(child, { type: 'text' }) : child);
    };
    if (this.links.length > 0) addText();
    else this.addLink(token.attrGet('src'), 'image', addText);
  }

  private addLink(address: unknown, kind: LinkKind, addText: () => void): void {
    this.openLink(address, kind);
    addText();
    this.closeLink();
  }

  private openLink(address: unknown, kind: LinkKind): void {
    this.closeGap('');
    this.step('a', 1);
    this.last = '';
    this.links.push({ before: this.drawn, address: asText(address as string).replace(/[\t\n]/g, ' '), kind });
    this.drawn = '';
  }

  private closeLink(): void {
    // The spaces around a badge in HTML are no part of its link.
    const [space] = /(?<! ) *$/.exec(this.run) as string[];
    this.run = this.run.slice(0, this.run.length - space.length);
    this.step('a', -1);
    const { before, address, kind } = this.links.pop() as InlinePainter['links'][number];
    const link = drawLink(this.drawn, address, kind, this.setting.canvas);
    this.drawn = before + link;
    this.last = link + space;
    this.run = space.slice(0, 1);
    // A few references can repeat a long address very often.
    checkArea('Markdown text', this.drawn.length);
  }

  /** Enters or leaves a `sub` or `sup`. Where Unicode has no such text, it follows a mark or, as small print, stays. */
  private stepScript(mark: '_' | '^', nesting: number): void {
    this.closeGap('');
    if (nesting > 0) {
      this.endRun();
      this.scripts.push(this.drawn);
      this.drawn = '';
      return;
    }
    const before = this.scripts.pop() as string;
    const text = this.run;
    const isAttached = /[^\s]$/.test(before) && this.drawn === '';
    const moved = this.setting.canvas.target.unicode ? asScript(text, mark) : undefined;
    if (isAttached && !/^[[(®™*†]/.test(text)) this.run = moved ?? `${mark}(${text})`;
    this.endRun();
    this.drawn = before + this.drawn;
  }

  /** Enters or leaves a tag. */
  private step(tag: Tag, nesting: number, mark = ''): void {
    if (nesting > 0 && this.gap && (mark !== '' || !this.endsUnspaced())) this.closeGap('');
    if (nesting < 0) this.run += mark;
    this.endRun();
    this.depths[tag] += nesting;
    if (nesting > 0) this.run = mark;
  }

  private endRun(): void {
    const { run, depths } = this;
    const { canvas } = this.setting;
    let open = 0;
    for (let index = 0; index < TAGS.length; index++) if (depths[TAGS[index]] > 0) open |= 1 << index;
    this.drawn += open === 0 || run === '' ? run : styleText(run, styleOf(open), canvas);
    this.run = '';
  }
}

/** The inline Markdown of `source` with escape codes. A line feed in it is a hard break. */
export function drawInline(source: string, setting: Setting, syntax?: Syntax): string {
  return ONLY_WORDS.test(source) ? source : new InlinePainter(setting).draw(parseInline(source, setting, syntax));
}
