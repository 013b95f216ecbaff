/** markdown-it, set up to read what GitHub reads and to drop no text. */
import createParser, { type Env, type MarkdownIt, type Token } from 'markdown-it';
import { lazy } from '../../core/base/cache';
import { withMailLinks } from './bare-links';
import { adjustBlocks } from './block-rules';
import { readInlineHtml } from './html-inline';
import { adjustInline } from './inline-rules';

export type { Token };

/** The address of each link reference, by its label in capitals. */
export type References = NonNullable<Env['references']>;

/** The scheme and the host of an address, where that has letters which could pass for others. */
const FOREIGN_HOST = /^(?:[a-z][\w+.-]*:)?\/\/[^/?#]*[^\0-\x7f][^/?#]*/i;

const parser = lazy((): MarkdownIt => {
  const made = createParser({ html: true }).use(adjustBlocks).use(adjustInline);
  // Drawing decides which addresses become links, and shows the others as text.
  made.validateLink = () => true;
  made.normalizeLinkText = (text) => text;
  const normalize = made.normalizeLink.bind(made);
  made.normalizeLink = (address) => address.replace(FOREIGN_HOST, normalize);
  return made;
});

/** `text` with the character of each entity in it. */
export const decodeEntities = (text: string): string => text.replace(/&#?\w+;/g, parser().utils.unescapeAll);

/** The tokens of the blocks of `source`, whose inline text is left unparsed. Its definitions are added to `references`. */
export function parseBlocks(source: string, references: References): Token[] {
  const tokens: Token[] = [];
  parser().block.parse(source, parser(), { references }, tokens);
  return tokens;
}

/** The tokens of the text of one paragraph, heading or cell. `isHtml` tells that it stands between tags. */
export function parseInline(text: string, references: References, isHtml = false): Token[] {
  const tokens: Token[] = [];
  parser().inline.parse(text, parser(), { references }, tokens);
  const read = readInlineHtml(tokens, isHtml, parser());
  return text.includes('@') ? withMailLinks(read) : read;
}
