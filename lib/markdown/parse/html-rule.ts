/** Where a block of HTML starts and ends, if Markdown may stand in it. Otherwise CommonMark's own rule says. */
import { BLOCK_TAGS, INLINE_TAGS } from './html-tags';
import { type BlockRule, continues, isIndented, takeLines, textOf } from './lines';

/** What holds its text whatever lines are blank, and what ends each. */
const UNBROKEN = /^<(?:!--|(pre|script|style|textarea)(?=[\s>]|$))/i;
const FIRST_TAG = /^<(\/?)([a-z][\w-]*)(?=[\s/>]|$)/i;
const ONLY_TAGS = /^(?:<[^<>]+>\s*)+$/;
/** The start of a fence, heading, list item, quote or table. */
const MARKDOWN_BLOCK = /^(?:```|~~~|#{1,6} |[-*+] |\d+\. |> |\|.*\|)/;

/** The rule for HTML. A tag that is not drawn, such as `<think>`, is a line of text if it stands alone. */
export const htmlRule: BlockRule = (state, start, endLine, isSilent) => {
  const text =
    state.src[state.bMarks[start] + state.tShift[start]] === '<' && !isIndented(state, start)
      ? textOf(state, start)
      : '';
  const unbroken = UNBROKEN.exec(text);
  const [, slash, given = ''] = FIRST_TAG.exec(text) ?? [];
  const name = given.toLowerCase();
  // As in "<table> is an element".
  const isMentioned = /^<\w+> +[a-z]/.test(text) && !text.includes('</');
  const isBlock = (unbroken || BLOCK_TAGS.has(name)) && !isMentioned;
  // Inline tags on lines of their own, as around a logo. They cannot interrupt a paragraph.
  const isLoose =
    INLINE_TAGS.has(name) &&
    (slash !== '' || /\s|^<(?:br|picture)/i.test(text)) &&
    (ONLY_TAGS.test(text) || !text.includes('>'));
  const isLoneUnknown = name !== '' && !isBlock && !INLINE_TAGS.has(name) && /^<[^<>]+>\s*$/.test(text);
  if (isSilent) return isBlock || isLoneUnknown;
  if (isLoneUnknown) return takeLines(state, 'verbatim', start, start + 1);
  if (!isBlock && !isLoose) return false;

  let end = start;
  let awaited = '';
  do {
    const line = textOf(state, end++);
    for (const [mark] of line.matchAll(/<!--|-->|<\/?(?:pre|script|style|textarea)\b/gi)) {
      if (mark.toLowerCase() === awaited) awaited = '';
      else if (awaited === '' && /^<[^/]/.test(mark))
        awaited = mark === '<!--' ? '-->' : `</${mark.slice(1).toLowerCase()}`;
    }
    if (unbroken && awaited === '') break;
  } while (
    awaited === ''
      ? continues(state, end, endLine) && (isIndented(state, end) || !MARKDOWN_BLOCK.test(textOf(state, end)))
      : end < endLine && (state.isEmpty(end) || state.sCount[end] >= state.blkIndent)
  );
  return takeLines(state, 'html_block', start, end);
};

/** Whether a block of HTML shows as it is written: a script, a style, a text area, or a comment with no end. */
export function isRawHtml(html: string): boolean {
  const [start, name] = UNBROKEN.exec(html.trimStart()) ?? [];
  return name ? name.toLowerCase() !== 'pre' : start !== undefined && !html.includes('-->');
}
