/** GitHub's footnotes. */
import type { StateInline } from 'markdown-it';
import { type BlockRule, isIndented, textOf } from './lines';

const LABEL = String.raw`\[\^([^\]\s]{1,40})\]`;
const DEFINITION = new RegExp(`^${LABEL}: *`);
const MARK = new RegExp(LABEL, 'y');
/** A label that is a number, or a word that follows its text directly and is no range such as `a-z`. */
const UNMISTAKABLE_MARK =
  /\[\^(\d{1,4})\](?![(*+{])|(?<=[^\s(/[|^])\[\^(?![a-z\d]-[a-z\d](?:[a-z\d]-|[^a-z]))(\w[\w-]{1,40})\](?![(*+{])/iy;
const INDENT = 4;

/** The key of a footnote among the references. Those of links are in capitals, so none is like it. */
export const footnoteKey = (label: string): string => `footnote ${label.toLowerCase()}`;

/** The definition of a footnote is a container, whose further paragraphs are indented. */
export const footnoteRule: BlockRule = (state, start, endLine, isSilent) => {
  const [marker, label] = (!isIndented(state, start) && DEFINITION.exec(textOf(state, start))) || [];
  if (!marker || isSilent) return Boolean(marker);
  (state.env.references as Record<string, unknown>)[footnoteKey(label)] = { href: '', title: '' };
  const token = state.push('footnote_open', '', 1);
  const { bMarks, tShift, sCount } = state;
  const before = { mark: bMarks[start], shift: tShift[start], count: sCount[start] };
  bMarks[start] += tShift[start] + marker.length;
  tShift[start] = 0;
  sCount[start] = state.blkIndent += INDENT;
  state.md.block.tokenize(state, start, endLine);
  state.blkIndent -= INDENT;
  bMarks[start] = before.mark;
  tShift[start] = before.shift;
  sCount[start] = before.count;
  state.line = Math.max(state.line, start + 1);
  Object.assign(token, { info: label, map: [start, state.line] });
  state.push('footnote_close', '', -1);
  return true;
};

/** The mark of a defined footnote at the parser's position. With `isEarly`, also one that is surely a footnote's. */
export function footnoteAt(
  { src, pos, posMax, env }: StateInline,
  isEarly: boolean,
): { source: string; label: string } | undefined {
  MARK.lastIndex = UNMISTAKABLE_MARK.lastIndex = pos;
  const [source, label] = MARK.exec(src) ?? [];
  if (!source || pos + source.length > posMax) return undefined;
  const isMeant = footnoteKey(label) in (env.references as object) || (isEarly && UNMISTAKABLE_MARK.test(src));
  return isMeant ? { source, label } : undefined;
}
