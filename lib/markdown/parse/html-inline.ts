/** Turns the tags inside a text into the tokens that Markdown has for the same things. */
import type { MarkdownIt, StateInline, Token } from 'markdown-it';
import { attributeOf, BLOCK_TAGS, readTag, type Tag, withoutComments } from './html-tags';

/** The tag of markdown-it's, or of ours, that each stands for. */
const LOOKS: Readonly<Record<string, string>> = {
  ...{
    b: 'strong',
    strong: 'strong',
    summary: 'strong',
    i: 'em',
    em: 'em',
    var: 'em',
    cite: 'em',
    u: 'u',
    ins: 'u',
    mark: 'mark',
  },
  ...{
    s: 's',
    del: 's',
    strike: 's',
    code: 'code',
    tt: 'code',
    samp: 'code',
    kbd: 'code',
    pre: 'code',
    sub: 'sub',
    sup: 'sup',
  },
};
const MARKS: Readonly<Record<string, string>> = { s: '~~', code: '`' };
const EMPTY_ANCHOR = /^<a\s+(?:name|id)=[^>]*\/>$/;
const VOID_TAGS = ['br', 'wbr', 'img', 'source', 'hr'];

/** The tags among `tokens` that have their partner, and the start tags that are still open at the end. */
function pairUp(tags: readonly (Tag | undefined)[]): { paired: Set<Tag>; open: Tag[] } {
  const paired = new Set<Tag>();
  const open = new Map<string, Tag[]>();
  for (const tag of tags) {
    if (!tag || VOID_TAGS.includes(tag.name)) continue;
    if (!open.has(tag.name)) open.set(tag.name, []);
    const start = tag.isEnd ? open.get(tag.name)?.pop() : void open.get(tag.name)?.push(tag);
    if (start) paired.add(start).add(tag);
  }
  return { paired, open: [...open.values()].flat() };
}

class TagReader {
  readonly tokens: Token[] = [];
  private readonly md: MarkdownIt;
  private readonly Token: StateInline['Token'];

  constructor(md: MarkdownIt, TokenClass: StateInline['Token']) {
    this.md = md;
    this.Token = TokenClass;
  }

  add(type: string, fields: Partial<Token> = {}): Token {
    const token = Object.assign(new this.Token(type, '', 0), fields);
    this.tokens.push(token);
    return token;
  }

  addTag(tag: Tag): void {
    const { name, isEnd } = tag;
    const read = (key: string): string =>
      (attributeOf(tag, key) ?? '').replace(/&#?\w+;/g, this.md.utils.unescapeAll).trim();
    if (name === 'br') this.add('hardbreak');
    else if (name === 'a')
      this.add(isEnd ? 'link_close' : 'link_open').attrSet('href', this.md.normalizeLink(read('href')));
    else if (name === 'q') this.add('text', { content: '"' });
    else if (name === 'img')
      this.add('image', { children: [Object.assign(new this.Token('text', '', 0), { content: read('alt') })] }).attrSet(
        'src',
        this.md.normalizeLink(read('src')),
      );
    if (BLOCK_TAGS.has(name) && !isEnd) this.add('linebreak');
    if (name === 'li' && !isEnd) this.add('bullet');
    if (name in LOOKS) this.add('tag', { tag: LOOKS[name], nesting: isEnd ? -1 : 1, markup: MARKS[LOOKS[name]] ?? '' });
    if (BLOCK_TAGS.has(name) && isEnd) this.add('linebreak');
  }
}

/**
 * `tokens` with no HTML. In prose a tag counts only with its partner, so `Vec<u>` and "the <table> element" stay text.
 * Where the text `isHtml`, a start tag holds to the end, and an end tag whose start lay earlier shows nothing.
 */
export function readInlineHtml(tokens: Token[], isHtml: boolean, md: MarkdownIt): Token[] {
  if (!tokens.some(({ type }) => type === 'html_inline')) return tokens;
  const tags = tokens.map(({ type, content }) =>
    type === 'html_inline' && !EMPTY_ANCHOR.test(content) ? readTag(content) : undefined,
  );
  const { paired, open } = pairUp(tags);
  const reader = new TagReader(md, tokens[0].constructor as StateInline['Token']);
  for (const [index, token] of tokens.entries()) {
    const tag = tags[index];
    const isAlone = tag && VOID_TAGS.includes(tag.name) && (tag.name.endsWith('br') || tag.attributes !== '');
    if (token.type === 'html_inline' && EMPTY_ANCHOR.test(token.content)) continue;
    if (token.type !== 'html_inline') reader.tokens.push(token);
    else if (tag && (isAlone || paired.has(tag) || (isHtml && !tag.isEnd))) reader.addTag(tag);
    else if (!tag || !(isHtml || (tag.isEnd && BLOCK_TAGS.has(tag.name) && index === tokens.length - 1)))
      reader.add('text', { content: withoutComments(token.content) });
  }
  for (const tag of isHtml ? open.reverse() : []) reader.addTag({ ...tag, isEnd: true });
  return reader.tokens;
}
