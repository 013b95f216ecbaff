/** Makes unfinished Markdown look as it most likely will when it is finished, so that its marks do not flash. */

import { maskFormulas, withoutOpenFormula } from '../parse/formulas';
import { BLOCK_TAGS, INLINE_TAGS, readTag, TAG } from '../parse/html-tags';

/** A line that so far has only the marks which start a block, and could still become any of several. */
export const ONLY_MARKS = /^[ \t>#*+_=~`|:$\\•-]*$/;

/** An escape, a code span that is closed or runs to the end, or a run of emphasis marks. */
const PIECE = /\\.|(`+)(?!`)(.*?)((?<!`)\1(?!`)|$)|\*+|_+|~~/gs;
/** A link or image that lacks its end: its text so far, and perhaps some of its address. */
const OPEN_LINK = /(?<![\\\w])!?\[([^[\]]*)(?:\](?:\([^()]*|\[[^[\]]*)?)?$/;
/** The start of an autolink or a comment, or of a tag with its name so far. */
const OPEN_TAG = /<(?:(?:https?|mailto):[^\s<>]*|!-?|!--[^>]*|\/?([a-z\d]*)(\s[^<>]{0,999}|\/)?)$/;
const TAG_NAMES = [...INLINE_TAGS, ...BLOCK_TAGS, 'https', 'mailto'];
const WORD = /[\p{L}\p{N}]/u;

/** Follows a run of emphasis marks, which closes the last of `open` or opens another. */
function follow(run: string, before: string, after: string, open: string[]): void {
  if (WORD.test(before) && WORD.test(after) && (run[0] === '_' || run.length === 1)) return;
  let left = run.length;
  while (left > 0 && /\S/.test(before) && open.at(-1) === run[0]) {
    open.pop();
    left--;
  }
  if (left === run.length && /\S/.test(after)) open.push(...run.slice(0, 3));
}

/** `text` without a tag that has begun at its end, and with the end tags that it still lacks. */
function withClosedTags(given: string): { text: string; ends: string } {
  const text = given.replace(OPEN_TAG, (tag, name = '', rest?: string) =>
    TAG_NAMES.some((known) => (rest ? known === name : known.startsWith(name))) ? '' : tag,
  );
  const open: string[] = [];
  for (const [found] of text.replace(/(`+).*?\1/gs, '').matchAll(TAG)) {
    const tag = readTag(found);
    if (tag?.isEnd) open.splice(open.lastIndexOf(tag.name) >>> 0, 1);
    else if (tag && INLINE_TAGS.has(tag.name) && !/^(?:w?br|img|source)$/.test(tag.name)) open.push(tag.name);
  }
  return {
    text,
    ends: open
      .reverse()
      .map((name) => `</${name}>`)
      .join(''),
  };
}

/** The inline Markdown of `given`, with its open code, emphasis, link and tags ended, and without an open formula. */
export function closeOpenMarks(given: string): string {
  const text = withoutOpenFormula(given);
  const masked = maskFormulas(text);
  // All up to the end of the last formula stays as it is.
  let kept = text.length;
  while (kept > 0 && masked[kept - 1] === text[kept - 1]) kept--;
  const closed = closeMarks(masked);
  return closed.startsWith(masked.slice(0, kept)) ? text.slice(0, kept) + closed.slice(kept) : text;
}

function closeMarks(text: string): string {
  const lastCode = [...text.matchAll(PIECE)].findLast(([, ticks]) => ticks);
  const isInCode = lastCode?.[3] === '';
  const proseStart = lastCode ? lastCode.index + lastCode[0].length : 0;
  let closed = text;
  if (isInCode) {
    const code = lastCode[2].replace(/`+$/, '');
    closed = text.slice(0, lastCode.index) + (code.trim() && lastCode[1] + code + lastCode[1]);
  }
  const link = OPEN_LINK.exec(closed);
  const isInClosedCode = link && link[1].split('`').length % 2 === 0 && link.index < proseStart;
  if (link && !isInClosedCode) closed = closed.slice(0, link.index) + link[1];
  const tags = withClosedTags(closed);
  closed = tags.text;
  // Marks at the very end either close something, which is done below, or have nothing to mark yet.
  let end = closed.length;
  while (end > 0 && /[\s*_~\\]/.test(closed[end - 1])) end--;
  closed = closed.slice(0, end);

  const open: string[] = [];
  for (const { 0: piece, index } of closed.matchAll(PIECE))
    if ('*_~'.includes(piece[0])) follow(piece, closed[index - 1] ?? ' ', closed[index + piece.length], open);
  return closed + open.reverse().join('') + tags.ends;
}
