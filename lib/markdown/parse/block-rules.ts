/** The block rules that CommonMark lacks: GitHub's, formulas, and those of our guesses. */
import createParser, { type MarkdownIt, type StateBlock } from 'markdown-it';
import { footnoteRule } from './footnotes';
import { blockFormulaAt } from './formulas';
import type { Guesses } from './guesses';
import { htmlRule } from './html-rule';
import { type BlockRule, continues, isIndented, LONGEST_HEADING, takeLines, textOf } from './lines';
import { tableRule } from './table-rule';

/** Quotes and lists that are nested deeper show as text. A quote is one level, and a list with its item two. */
const DEEPEST_LEVEL = 32;
const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote'] };

/** A bullet that is typed as its character. */
const TYPED_BULLET = /^([ \t>]*)[•◦▪‣](?=[ \t]+\S)/gm;

/** markdown-it's own rule of that name. It gives out only the list of those that are on. */
function builtInRule(name: string): BlockRule {
  const { ruler } = createParser('zero').block;
  ruler.enableOnly(name);
  return ruler.getRules('')[0];
}

/** A formula runs to its closing mark, or else to a blank line. */
const formulaRule: BlockRule = (state, start, endLine, isSilent) => {
  const formula = !isIndented(state, start) && blockFormulaAt(textOf(state, start).trimEnd());
  if (!formula || isSilent) return Boolean(formula);
  const { closer, isClosed } = formula;
  let end = start + 1;
  for (let hasEnded = isClosed; !hasEnded && continues(state, end, endLine); )
    hasEnded = textOf(state, end++).includes(closer);
  return takeLines(state, 'math', start, end);
};

/** A fence of Markdown holds the tagged fences inside it, although they have its own length. */
const nestingFenceRule: BlockRule = (state, start, endLine) => {
  const [, markup, info] = /^(`{3,}|~{3,}) *((?:markdown|mdx?)\b[^`]*)$/i.exec(textOf(state, start)) ?? [];
  if (!markup) return false;
  let end = start + 1;
  let depth = 1;
  for (; depth > 0 && end < endLine && (state.isEmpty(end) || state.sCount[end] >= state.blkIndent); end++) {
    const [, fence = '', tag] =
      (!isIndented(state, end) && /^(`+|~+)([^`]*)$/.exec(textOf(state, end).trimEnd())) || [];
    if (fence.startsWith(markup)) depth += tag === '' ? -1 : 1;
  }
  const content = state.getLines(start + 1, end - Number(depth === 0), state.sCount[start], true);
  Object.assign(state.push('fence', 'code', 0), { info, markup, content, map: [start, end], meta: { nests: true } });
  state.line = end;
  return true;
};

/** Has a list that is indented by two spaces nest under `1.`, whose text starts after three. */
function nestUnderNumbers({ block }: MarkdownIt): void {
  const tokenize = block.tokenize.bind(block);
  block.tokenize = (state, start, endLine) => {
    const opener = state.tokens.at(-1);
    const shortfall = opener?.type === 'list_item_open' ? Math.min(2, opener.info.length) : 0;
    const lowest = state.blkIndent - shortfall;
    tokenize(state, start, endLine);
    const { line } = state;
    const isNested =
      shortfall > 0 &&
      line < endLine &&
      state.sCount[line] >= lowest &&
      /^(?:[-*+] |1[.)] |```)/.test(textOf(state, line));
    if (!isNested) return;
    state.blkIndent = state.sCount[line];
    tokenize(state, line, endLine);
  };
}

/** Has the rules see a typed bullet as a dash, while the text of every block keeps it. */
function readTypedBullets({ block }: MarkdownIt): void {
  block.State = class extends block.State {
    private readonly written: string;

    constructor(...args: ConstructorParameters<typeof block.State>) {
      super(...args);
      this.written = this.src;
      if (/[•◦▪‣]/.test(this.src)) this.src = this.src.replace(TYPED_BULLET, '$1-');
    }

    override getLines(...args: Parameters<StateBlock['getLines']>): string {
      const { src } = this;
      this.src = this.written;
      const lines = super.getLines(...args);
      this.src = src;
      return lines;
    }
  };
}

/** Takes back an underlined heading that is too long, which leaves a paragraph and a rule. */
function limitHeadings({ block }: MarkdownIt): void {
  const underlinedHeading = builtInRule('lheading');
  block.ruler.at('lheading', (state, ...rest) => {
    if (!underlinedHeading(state, ...rest)) return false;
    if (state.tokens[state.tokens.length - 2].content.length <= LONGEST_HEADING) return true;
    state.tokens.length -= 3;
    return false;
  });
}

/** Sets up the block rules. */
export function adjustBlocks(md: MarkdownIt, guesses: Guesses): void {
  const { ruler } = md.block;
  const paragraph = builtInRule('paragraph');
  ruler.at('table', tableRule(guesses), { alt: ['paragraph', 'reference'] });
  if (guesses.has('markdownInHtml')) ruler.at('html_block', htmlRule, INTERRUPTS);
  ruler.before('table', 'formula', formulaRule, INTERRUPTS);
  if (guesses.has('nestedFences')) ruler.before('fence', 'nesting_fence', nestingFenceRule);
  ruler.before('reference', 'footnote', footnoteRule, INTERRUPTS);
  // Its own limit on nesting drops the text that is too deep.
  ruler.before('formula', 'too_deep', (state, ...rest) => state.level >= DEEPEST_LEVEL && paragraph(state, ...rest));
  if (guesses.has('longHeadings')) limitHeadings(md);
  if (guesses.has('shallowLists')) nestUnderNumbers(md);
  if (guesses.has('typedBullets')) readTypedBullets(md);
}
