/** markdown-it, set up to read what GitHub reads and to drop no text. */
import createParser, { type Env, type MarkdownIt, type Token } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';
import { lazy } from '../../kernel/base/cache';
import { withMailLinks } from './bare-links';
import { adjustBlocks } from './block-rules';
import type { Guesses } from './guesses';
import { readInlineHtml } from './html-inline';
import { adjustInline } from './inline-rules';

export type { Token };

/** The address of each link reference, by its label in capitals. Footnotes have an entry too, by `footnoteKey`. */
export type References = NonNullable<Env['references']>;

/** What the reading of a text depends on. */
export interface Context {
  readonly references: References;
  readonly guesses: Guesses;
}

/** What a text is written in: Markdown, Markdown between the tags of a block of HTML, or only HTML. */
export type Syntax = 'markdown' | 'mixed' | 'html';

/** The scheme and the host of an address, where that has letters which could pass for others. */
const FOREIGN_HOST = /^(?:[a-z][\w+.-]*:)?\/\/[^/?#]*[^\0-\x7f][^/?#]*/i;

/** Drawing decides which addresses become links, and shows the others as text. */
function keepAddresses(md: MarkdownIt): void {
  md.validateLink = () => true;
  md.normalizeLinkText = (text) => text;
  const normalize = md.normalizeLink.bind(md);
  md.normalizeLink = (address) => address.replace(FOREIGN_HOST, normalize);
}

const parsers = new WeakMap<Guesses, MarkdownIt>();

function parserFor(guesses: Guesses): MarkdownIt {
  if (!parsers.has(guesses)) {
    const md = createParser({ html: true }).use(keepAddresses).use(adjustBlocks, guesses).use(adjustInline, guesses);
    parsers.set(guesses, guesses.has('cjkEmphasis') ? md.use(cjkFriendly) : md);
  }
  return parsers.get(guesses) as MarkdownIt;
}

const htmlParser = lazy(() =>
  createParser('zero', { html: true }).use(keepAddresses).enable(['html_inline', 'entity']),
);

/** `text` with the character of each entity in it. */
export const decodeEntities = (text: string): string => text.replace(/&#?\w+;/g, htmlParser().utils.unescapeAll);

/** The tokens of the blocks of `source`, whose inline text is left unparsed. Its definitions are added to `references`. */
export function parseBlocks(source: string, { references, guesses }: Context): Token[] {
  const tokens: Token[] = [];
  const md = parserFor(guesses);
  md.block.parse(source, md, { references }, tokens);
  return tokens;
}

/** The tokens of the text of one paragraph, heading or cell. */
export function parseInline(text: string, { references, guesses }: Context, syntax: Syntax = 'markdown'): Token[] {
  const tokens: Token[] = [];
  const md = syntax === 'html' ? htmlParser() : parserFor(guesses);
  md.inline.parse(text, md, { references }, tokens);
  const read = readInlineHtml(tokens, syntax !== 'markdown', md);
  return text.includes('@') ? withMailLinks(read) : read;
}
