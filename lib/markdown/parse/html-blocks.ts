/** Turns a stretch of HTML into the contents that Markdown has for the same things. */
import type { Align } from '../../core/block/layout';
import { attributeOf, BLOCK_TAGS, readTag, TAG, type Tag, withoutComments } from './html-tags';
import { decodeEntities } from './parser';
import type { Container, Content } from './part-types';

/** A content, with the list items and quotes of the HTML that it stands in. */
export interface HtmlPart {
  readonly content: Content;
  readonly containers: readonly Container[];
}

/** Line breaks at the ends of a block only add space on a web page. */
const OUTER_BREAKS = /^(?: |<br ?\/?>)+|(?: |<br ?\/?>){1,20}$/gi;
const DEEPEST = 16;
const TABLE_TAGS = ['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th'];

/** Whether a text has more than white space and tags that show nothing by themselves. */
export const showsAnything = (html: string): boolean =>
  html
    .replace(TAG, (found) =>
      readTag(found) && !/^<(?:img\s|a\s[^>]*href=["']?[^#"'][^>]*>$)/i.test(found) ? '' : found,
    )
    .trim() !== '';

class HtmlReader {
  readonly parts: HtmlPart[] = [];
  private containers: readonly Container[] = [];
  /** For each open list, the number of its next item, or undefined if it has bullets. */
  private readonly lists: { next: number | undefined; depth: number }[] = [];
  private text = '';
  /** The tag whose text is being gathered. */
  private holder = '';
  private table: { rows: string[][]; aligns: Align[]; depth: number; hasHead: boolean } | undefined;

  read(html: string): void {
    let copied = 0;
    for (const { 0: found, index } of html.matchAll(new RegExp(`(\`+)[^\`\\n]+\\1|${TAG.source}`, 'gi'))) {
      const tag = readTag(found);
      if (!tag || !this.isStructure(tag)) continue;
      this.text += html.slice(copied, index);
      copied = index + found.length;
      this.flush();
      this.follow(tag);
    }
    this.text += html.slice(copied);
    this.flush();
    this.endTable();
  }

  /** In a `pre` or a cell, other blocks are only lines of its text. */
  private isStructure({ name, isEnd }: Tag): boolean {
    if (this.holder === 'pre') return name === 'pre';
    const { table } = this;
    if (!table || !/^t[dh]$/.test(this.holder)) return BLOCK_TAGS.has(name);
    const wasInside = table.depth > 0;
    if (name === 'table') table.depth = Math.max(0, table.depth + (isEnd ? -1 : 1));
    return !wasInside && table.depth === 0 && TABLE_TAGS.includes(name);
  }

  private add(content: Content): void {
    this.parts.push({ content, containers: this.containers });
  }

  private flush(): void {
    const { holder, table, text: given } = this;
    const text = given.replace(/\s+/g, ' ').replace(OUTER_BREAKS, '');
    this.text = '';
    if (table && /^t[dh]$/.test(holder)) table.rows[table.rows.length - 1].push(text);
    else if (holder === 'pre') this.addPre(given);
    else if (!showsAnything(text)) return;
    else if (/^h\d$/.test(holder)) this.add({ kind: 'heading', text, level: Number(holder[1]), isHtml: true });
    else this.add({ kind: 'paragraph', text: /^(?:summary|dt)$/.test(holder) ? `<b>${text}</b>` : text, isHtml: true });
  }

  private addPre(html: string): void {
    const text = html.replace(TAG, (found) => (readTag(found)?.name === 'br' ? '\n' : readTag(found) ? '' : found));
    this.add({ kind: 'verbatim', text: decodeEntities(text).replace(/^\n/, '').trimEnd() });
  }

  private follow(tag: Tag): void {
    const { name, isEnd } = tag;
    // A `p` or `div` inside a heading or summary does not end it.
    if (!/^(?:p|div|center)$/.test(name) || !/^(?:h\d|summary)$/.test(this.holder)) this.holder = isEnd ? '' : name;
    if (name === 'hr') this.add({ kind: 'rule' });
    else if (name === 'blockquote')
      this.containers = isEnd
        ? this.containers.slice(0, -1)
        : [...this.containers.slice(0, DEEPEST), { kind: 'quote' }];
    else if (name === 'ul' || name === 'ol') this.followList(tag);
    else if (name === 'li') this.followItem(isEnd);
    else if (name === 'table') this.endTable();
    else if (!isEnd && /^t[rdh]$/.test(name)) this.followCell(tag);
  }

  private followList(tag: Tag): void {
    const start = Number.parseInt(attributeOf(tag, 'start') ?? '', 10);
    if (tag.isEnd) this.containers = this.containers.slice(0, this.lists.pop()?.depth);
    else
      this.lists.push({
        next: tag.name === 'ol' ? start || 1 : undefined,
        depth: Math.min(DEEPEST, this.containers.length),
      });
  }

  private followItem(isEnd: boolean): void {
    const list = this.lists.at(-1) ?? { next: undefined, depth: 0 };
    this.containers = this.containers.slice(0, list.depth);
    if (isEnd) return;
    const number = list.next === undefined ? undefined : list.next++;
    this.containers = [
      ...this.containers,
      { kind: 'item', depth: Math.max(0, this.lists.length - 1), number, delimiter: '.' },
    ];
  }

  private followCell(tag: Tag): void {
    const table = (this.table ??= { rows: [], aligns: [], depth: 0, hasHead: false });
    if (tag.name === 'tr' || table.rows.length === 0) table.rows.push([]);
    if (tag.name === 'tr') return;
    const { length } = table.rows[table.rows.length - 1];
    table.hasHead ||= tag.name === 'th' && table.rows.length === 1;
    table.aligns[length] ??= (/^(?:center|right)$/.exec(attributeOf(tag, 'align') ?? '')?.[0] ?? 'left') as Align;
  }

  private endTable(): void {
    const { table } = this;
    this.table = undefined;
    const rows = table?.rows.filter((row) => row.some(showsAnything)) ?? [];
    if (table && rows.length > 0)
      this.add({ kind: 'table', rows, aligns: table.aligns, hasHead: table.hasHead, isHtml: true });
  }
}

/** The contents of a block of HTML. The text between its tags stays inline Markdown. */
export function htmlParts(html: string): HtmlPart[] {
  const reader = new HtmlReader();
  // Browsers do without the space between two attributes.
  reader.read(withoutComments(html).replace(/(="[^"<>]*")(?=[a-z-]+=")/g, '$1 '));
  return reader.parts;
}
