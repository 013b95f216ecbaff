/** markdown-it, set up to read what GitHub reads and to drop no text. */
import createParser, { type Env, type MarkdownIt, type StateBlock, type Token } from 'markdown-it';
import { lazy } from '../../core/base/cache';

export type { Token };

/** The address of each link reference, by its label in capitals. */
export type References = NonNullable<Env['references']>;

/** Quotes and lists that are nested deeper show as text. A quote is one level, and a list with its item two. */
const DEEPEST_LEVEL = 32;

/**
 * A longer text is no underlined heading, and no first cell of a table's head. Without such a limit a later line could
 * change all of a paragraph, and a stream could print none of it before its end.
 */
export const LONGEST_HEADING = 200;

/** The start of a list item, heading, fence or quote. */
const OTHER_BLOCK = /^(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})\s|```|~~~|>)/;
/** The rest of an address after `www.`, without the punctuation of the sentence. */
const AFTER_WWW = /^[\w-]+(?:\.[\w-]+)+(?::\d+)?(?:[/?#][^\s<]{0,2000}[^\s<?!.,:;*_~)'"]|\/)?/;

/** Looking for bare links is slow, and so is compiling the patterns for it. Most texts have none. */
const MAY_HAVE_BARE_LINK = /(?<!\]\(https?):\/\/|www\.|@/i;

type BlockRule = (state: StateBlock, line: number, endLine: number, isSilent: boolean) => boolean;

/** markdown-it's own rule of that name. It gives out only the list of those that are on. */
function builtInRule(name: string): BlockRule {
  const { ruler } = createParser('zero').block;
  ruler.enableOnly(name);
  return ruler.getRules('')[0];
}

const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice(bMarks[line] + tShift[line], eMarks[line]);

function adjustBlocks({ block: { ruler } }: MarkdownIt): void {
  const [table, underlinedHeading, paragraph] = ['table', 'lheading', 'paragraph'].map(builtInRule);
  // markdown-it would turn even a heading into the head of a table, so no line would be final until the next had come.
  const mayBeHead = (text: string): boolean => !OTHER_BLOCK.test(text) && text.lastIndexOf('|', LONGEST_HEADING) >= 0;
  ruler.at('table', (state, line, ...rest) => mayBeHead(textOf(state, line)) && table(state, line, ...rest), {
    alt: ['paragraph', 'reference'],
  });
  ruler.at('lheading', (state, line, ...rest) => {
    if (!underlinedHeading(state, line, ...rest)) return false;
    if (state.tokens[state.tokens.length - 2].content.length <= LONGEST_HEADING) return true;
    state.tokens.length -= 3;
    return false;
  });
  // Its own limit on nesting drops the text that is too deep.
  ruler.before('table', 'too_deep', (state, ...rest) => state.level >= DEEPEST_LEVEL && paragraph(state, ...rest));
}

const parser = lazy((): MarkdownIt => {
  const made = createParser({ html: true }).disable('text_join').use(adjustBlocks);
  // Drawing decides which addresses become links, and shows the others as text.
  made.validateLink = () => true;
  made.normalizeLinkText = (text) => text;
  made.linkify.add('//', null).add('www.', {
    validate: (text, start) => AFTER_WWW.exec(text.slice(start))?.[0].length ?? 0,
    normalize: (match) => Object.assign(match, { url: `http://${match.url}` }),
  });
  return made;
});

/** The tokens of the blocks of `source`, whose inline text is left unparsed. Its definitions are added to `references`. */
export function parseBlocks(source: string, references: References): Token[] {
  const tokens: Token[] = [];
  parser().block.parse(source, parser(), { references }, tokens);
  return tokens;
}

/** The tokens of the text of one paragraph, heading or cell. */
export function parseInline(text: string, references: References): Token[] {
  parser().options.linkify = MAY_HAVE_BARE_LINK.test(text);
  return parser().parseInline(text, { references })[0].children as Token[];
}
