/** Turns HTML into the contents that Markdown has for the same things. */
import { preText } from './html-pre';
import { HtmlTable } from './html-table';
import { attributeOf, BLOCK_TAGS, readTag, TAG, type Tag, withoutComments } from './html-tags';
import type { Outline } from './outline';
import type { Syntax } from './parser';
import type { Content } from './part-types';

/** Line breaks at the ends of a block only add space on a web page. */
const OUTER_BREAKS = /^(?: |<br ?\/?>)+|(?: |<br ?\/?>){1,20}$/gi;
const CODE_OR_TAG = new RegExp(`(\`+)[^\`\\n]+\\1|${TAG.source}`, 'gi');
const DEEPEST = 32;
const TABLE_TAGS = ['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th'];
/** The elements that change how their text looks. */
const TITLE = /^(?:h\d|summary|dt)$/;
/** The elements whose tags, at the end of a line of Markdown, still end or start one. */
const LASTING = new Set([...TABLE_TAGS, ...'ul ol li blockquote summary dt h1 h2 h3 h4 h5 h6'.split(' ')]);

/** Whether a text has more than white space and tags that show nothing by themselves. */
export const showsAnything = (html: string): boolean =>
  html
    .replace(TAG, (found) =>
      readTag(found) && !/^<(?:img\s|a\s[^>]*href=["']?[^#"'][^>]*>$)/i.test(found) ? '' : found,
    )
    .trim() !== '';

/** Reads the HTML in one container of Markdown. An element stays open from one block to the next, as in a browser. */
export class HtmlReader {
  private readonly outer: Outline;
  /** How many containers were open before it began. It closes none of those. */
  readonly floor: number;
  private readonly add: (content: Content) => void;
  /** For each open list, the number of its next item, or undefined if it has bullets. */
  private readonly lists: { next: number | undefined; depth: number }[] = [];
  /** The tag whose text is being gathered. */
  private holder = '';
  private table: HtmlTable | undefined;
  /** Whether an item has come since the outermost list began. */
  private hasItem = false;

  /** `add` takes each content, for the `outline` of that moment. */
  constructor(outer: Outline, add: (content: Content) => void) {
    this.outer = outer;
    this.floor = outer.containers.length;
    this.add = add;
  }

  /** Where content goes now: into the open cell, if there is one. */
  get outline(): Outline {
    return this.table?.cell ?? this.outer;
  }

  /** Whether an element is open that changes how later blocks are read. */
  get isOpen(): boolean {
    const { table, lists, holder, outer, floor } = this;
    return table !== undefined || lists.length > 0 || TITLE.test(holder) || outer.containers.length > floor;
  }

  /** Whether a paragraph of Markdown has to be read as HTML, because it is a title or has a tag that matters here. */
  concerns(text: string): boolean {
    if (!this.isOpen) return false;
    return (
      TITLE.test(this.holder) ||
      [...text.matchAll(CODE_OR_TAG)].some(([found]) => LASTING.has(readTag(found)?.name ?? ''))
    );
  }

  read(given: string, syntax: Syntax): void {
    // Browsers do without the space between two attributes.
    const html = withoutComments(given).replace(/(="[^"<>]*")(?=[a-z-]+=")/g, '$1 ');
    let copied = 0;
    this.hasItem &&= this.isOpen;
    for (const { 0: found, index } of html.matchAll(CODE_OR_TAG)) {
      const tag = readTag(found);
      if (!tag || !this.isStructure(tag)) continue;
      this.addText(html.slice(copied, index), syntax);
      copied = index + found.length;
      this.follow(tag);
    }
    this.addText(html.slice(copied), syntax);
    if (this.holder === 'pre') this.holder = '';
  }

  /** Closes all that is open. */
  end(): void {
    this.endTable();
    this.outer.closeTo(this.floor);
  }

  /** In a `pre` or a cell, other blocks are only lines of its text. */
  private isStructure({ name, isEnd }: Tag): boolean {
    if (this.holder === 'pre') return name === 'pre';
    const { table } = this;
    if (!table?.cell) return BLOCK_TAGS.has(name);
    const wasInside = table.depth > 0;
    if (name === 'table') table.depth = Math.max(0, table.depth + (isEnd ? -1 : 1));
    return name === 'pre' || (!wasInside && table.depth === 0 && TABLE_TAGS.includes(name));
  }

  private addText(given: string, syntax: Syntax): void {
    const { holder } = this;
    const text = given.replace(/\s+/g, ' ').replace(OUTER_BREAKS, '');
    if (holder === 'pre') this.add({ kind: 'verbatim', text: preText(given) });
    else if (!showsAnything(text)) return;
    else if (/^h\d$/.test(holder)) this.add({ kind: 'heading', text, level: Number(holder[1]), syntax });
    else this.add({ kind: 'paragraph', text: TITLE.test(holder) ? `<b>${text}</b>` : text, syntax });
  }

  private follow(tag: Tag): void {
    const { name, isEnd } = tag;
    // A `p` or `div` inside a heading or summary does not end it.
    if (!/^(?:p|div|center)$/.test(name) || !TITLE.test(this.holder)) this.holder = isEnd ? '' : name;
    if (name === 'hr') this.add({ kind: 'rule' });
    else if (name === 'blockquote') this.followQuote(isEnd);
    else if (name === 'ul' || name === 'ol') this.followList(tag);
    else if (name === 'li') this.followItem(isEnd);
    else if (name === 'table') this.endTable();
    else if (TABLE_TAGS.includes(name)) this.followRows(tag);
  }

  private followQuote(isEnd: boolean): void {
    const { outer } = this;
    const last = outer.containers.findLastIndex(({ kind }) => kind === 'quote');
    if (isEnd && last >= this.floor) outer.closeTo(last);
    if (!isEnd && outer.containers.length < DEEPEST) outer.open({ kind: 'quote' });
  }

  private followList(tag: Tag): void {
    const { outer, lists } = this;
    const start = Number.parseInt(attributeOf(tag, 'start') ?? '', 10);
    this.hasItem &&= lists.length > 0;
    if (tag.isEnd) outer.closeTo(lists.pop()?.depth ?? Infinity);
    else
      lists.push({
        next: tag.name === 'ol' ? start || 1 : undefined,
        depth: Math.min(DEEPEST, outer.containers.length),
      });
  }

  private followItem(isEnd: boolean): void {
    const list = this.lists.at(-1) ?? { next: undefined, depth: 0 };
    this.outer.closeTo(Math.max(this.floor, list.depth));
    if (isEnd) return;
    const number = list.next === undefined ? undefined : list.next++;
    this.outer.open({
      kind: 'item',
      depth: Math.max(0, this.lists.length - 1),
      number,
      delimiter: '.',
      isTight: this.hasItem,
    });
    this.hasItem = true;
  }

  private followRows(tag: Tag): void {
    if (this.table) this.table.cell = undefined;
    if (tag.isEnd || tag.name.length > 2) return;
    this.table ??= new HtmlTable();
    if (tag.name === 'tr') this.table.startRow();
    else this.table.startCell(tag);
  }

  private endTable(): void {
    const content = this.table?.content();
    this.table = undefined;
    if (content) this.add(content);
  }
}
