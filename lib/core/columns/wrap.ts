import { hasLink } from '../../kernel/escapes/links';
import { strip } from '../../kernel/escapes/strip';
import { identifyLinks, linkId } from '../escapes/link-ids';
import { breaksBetweenIdeographs, graphemeBefore, isClosingIdeograph } from './breaks';
import { INSIDE } from './graphemes';
import { expandTabs, textSize } from './lines';
import { Passage } from './passage';
import { textWidth } from './width';

/** The options of `wrap`. */
export interface WrapOptions {
  /** Whether a word that is wider than a line is broken. The default is false. */
  hard?: boolean | undefined;
  /** Whether the spaces at both ends of each line are removed. The default is true. */
  trim?: boolean | undefined;
  /** `false` fills each line to its last column, wherever that is in a word. */
  wordWrap?: boolean | undefined;
}

/** What becomes of a word that is wider than a row. */
export interface Breaking {
  /** One that this matches is never broken. */
  readonly spares?: RegExp | undefined;
  /** It is broken after `/`, `.`, `-` or `_` where it can be, as suits a path or an id. */
  readonly atJoints?: boolean;
}

interface Wrapping extends WrapOptions, Breaking {}

const JOINTS = '/.-_\\';

/** Where a word from `start` that cannot pass `end` is broken: after its last joint, or else at `end`. */
function afterJoint(text: string, start: number, end: number): number {
  // A row with only a piece such as `/` or `./` would be wasted.
  for (let index = end; index > start + 2; index--)
    if (JOINTS.includes(text[index - 1]) && text.charCodeAt(index) < 0x300) return index;
  return end;
}

function isSpace({ plain, cells }: Passage, index: number): boolean {
  return plain.charCodeAt(index) === 0x20 && cells[index] !== INSIDE && cells[index + 1] !== INSIDE;
}

/** Where the row that begins at `start` ends. It takes at least one grapheme, however wide. */
function endOfRow(
  passage: Passage,
  start: number,
  lineEnd: number,
  columns: number,
  { hard, spares, atJoints, wordWrap = true }: Wrapping,
): number {
  const { cells } = passage;
  let end = start;
  for (let used = 0; end < lineEnd; end++) {
    const width = cells[end];
    if (width <= 0) continue;
    if (used > 0 && used + width > columns) break;
    used += width;
  }
  if (end === lineEnd || !wordWrap || isSpace(passage, end)) return end;

  let wordStart = end;
  while (wordStart > start && !isSpace(passage, wordStart - 1) && !breaksBetweenIdeographs(passage, wordStart))
    wordStart--;
  if (wordStart > start) return wordStart;
  if (spares) {
    const [word] = passage.plain.slice(start, lineEnd).split(' ', 1);
    if (spares.test(word)) return start + word.length;
  }
  if (hard) {
    const last = graphemeBefore(passage, end);
    return last > start && isClosingIdeograph(passage, end)
      ? last
      : atJoints
        ? afterJoint(passage.plain, start, end)
        : end;
  }
  while (end < lineEnd && !isSpace(passage, end) && !breaksBetweenIdeographs(passage, end)) end++;
  return end;
}

function wrapLine(
  passage: Passage,
  lineStart: number,
  lineEnd: number,
  columns: number,
  options: WrapOptions,
  lineBreak: string,
): string {
  const { trim = true } = options;
  let rows = '';
  for (let start = lineStart; start < lineEnd; ) {
    if (trim && isSpace(passage, start)) {
      start++;
      continue;
    }
    const end = endOfRow(passage, start, lineEnd, columns, options);
    let last = end;
    while (trim && isSpace(passage, last - 1)) last--;
    rows += (rows === '' ? '' : lineBreak) + passage.cut(start, last);
    start = end;
  }
  return rows;
}

/** Breaks each line of `given` to `columns`. Each row opens and closes its own styles. */
export function wrapText(given: string, columns: number, options: Wrapping): string {
  const text = expandTabs(given);
  if (!hasLink(text) || textSize(text).columns <= columns) return wrapLines(text, columns, options);
  const id = linkId(text);
  return wrapLines(
    identifyLinks(text, (offset) => `${id}-${offset}`),
    columns,
    options,
  );
}

function wrapLines(text: string, columns: number, options: WrapOptions): string {
  const passage = new Passage(text);
  const { plain } = passage;
  let result = '';
  let lineStart = 0;
  // Rows end as their line does, and those of the last line as the one before it, so CRLF and LF are not mixed.
  let lineBreak = '\n';
  for (let feed = plain.indexOf('\n'); feed >= 0; feed = plain.indexOf('\n', lineStart)) {
    const lineEnd = plain[feed - 1] === '\r' ? feed - 1 : feed;
    lineBreak = plain.slice(lineEnd, feed + 1);
    result += wrapLine(passage, lineStart, lineEnd, columns, options, lineBreak) + lineBreak;
    lineStart = feed + 1;
  }
  // The last cut is empty, and brings the sequences that stood in trimmed space.
  return (
    result +
    wrapLine(passage, lineStart, plain.length, columns, options, lineBreak) +
    passage.cut(plain.length, plain.length)
  );
}

/**
 * Breaks one line into rows of at most `columns`, each of which keeps the line's indent:
 *
 *     |    aLongCall(with,|
 *     |    many, args);   |
 *
 * An indent gives way where it would take more than half of a row.
 */
export function wrapIndented(line: string, columns: number, breaking?: Breaking): string[] {
  const indent = Math.min(strip(line).search(/[^ ]|$/), Math.floor(columns / 2));
  const rows = wrapText(line, columns - indent, { hard: true, ...breaking }).split('\n');
  // A wide character may need the columns of the indent.
  return rows.map((row) => row && ' '.repeat(Math.max(0, Math.min(indent, columns - textWidth(row)))) + row);
}

/** `wrapIndented` for printable ASCII with no indent and no word to spare, which needs no measuring. */
export function wrapPlain(line: string, columns: number, atJoints = false): string[] {
  const rows: string[] = [];
  for (let start = 0; start < line.length; ) {
    let end = Math.min(line.length, start + columns);
    if (end < line.length) {
      let space = end;
      while (space > start && line[space] !== ' ') space--;
      end = space > start ? space : atJoints ? afterJoint(line, start, end) : end;
    }
    rows.push(line.slice(start, end).trimEnd());
    for (start = end; line[start] === ' '; ) start++;
  }
  return rows;
}
