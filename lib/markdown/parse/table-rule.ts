/** Tables as GitHub has them, but with no cell dropped and no code cut in two. */
import type { StateBlock } from 'markdown-it';
import type { Align } from '../../core/block/layout';
import { type BlockRule, continues, isIndented, LONGEST_HEADING, textOf } from './lines';

/** The start of a list item, heading, fence or quote. */
const OTHER_BLOCK = /^(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})\s|```|~~~|>)/;
const DELIMITER = /^:?-+:?$/;
/** An escape or a pipe; and those, code, and a formula that has no space at its ends. */
const PIPES = /\\.|\|/g;
const PIPES_OUTSIDE_CODE = /\\.|(?<!`)(`+)(?!`).{0,500}?(?<!`)\1(?!`)|(?<!\w)\$[^\s$][^$]{0,200}(?<=[^\s])\$(?!\w)|\|/g;

function split(line: string, pattern: RegExp): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const { 0: found, index } of line.matchAll(pattern)) {
    if (found !== '|') continue;
    if (index > 0) cells.push(line.slice(start, index));
    start = index + 1;
  }
  if (start < line.length) cells.push(line.slice(start));
  // In a formula `\|` is a double bar.
  return cells.map((cell) => cell.replace(/(\$[^$]*\$)|\\\|/g, (_, formula) => formula ?? '|').trim());
}

/** The cells of a row. A pipe inside code parts two only where the row would otherwise fall short of `count`. */
export function cellsOf(given: string, count = 0): string[] {
  const line = given.trim();
  const plain = split(line, PIPES);
  const careful = /[`$]/.test(line) ? split(line, PIPES_OUTSIDE_CODE) : plain;
  return plain.length === count ? plain : careful;
}

function alignsOf(line: string): Align[] | undefined {
  const cells = /^(?!- )[-:|][-:|\s]/.test(line) ? cellsOf(line) : [];
  if (cells.length === 0 || !cells.every((cell) => DELIMITER.test(cell))) return undefined;
  return cells.map((cell) => (!cell.endsWith(':') ? 'left' : cell.startsWith(':') ? 'center' : 'right'));
}

/** GitHub takes any line below a table for a row. A sentence there has no pipe, or has one only by chance. */
function rowAt(state: StateBlock, line: number, count: number, hasEdges: boolean): string[] | undefined {
  const text = textOf(state, line);
  const cells = cellsOf(text, count);
  const isEdged = /^\||\|\s*$/.test(text);
  return isEdged || cells.length >= (hasEdges ? Math.max(2, count) : 2) ? cells : undefined;
}

/** The rule for a table. Its token has the rows and the alignments as its `meta`. */
export const tableRule: BlockRule = (state, start, endLine, isSilent) => {
  if (!continues(state, start + 1, endLine) || isIndented(state, start) || isIndented(state, start + 1)) return false;
  const aligns = alignsOf(textOf(state, start + 1));
  const text = aligns ? textOf(state, start) : '';
  // markdown-it would turn even a heading into the head of a table, so no line would be final until the next had come.
  if (!aligns || OTHER_BLOCK.test(text) || text.lastIndexOf('|', LONGEST_HEADING) < 0) return false;
  const rows = [cellsOf(text, aligns.length)];
  if (rows[0].length !== aligns.length) return false;
  if (isSilent) return true;
  const others = state.md.block.ruler.getRules('blockquote');
  let line = start + 2;
  for (; continues(state, line, endLine) && !isIndented(state, line); line++) {
    const row =
      !others.some((rule) => rule(state, line, endLine, true)) && rowAt(state, line, aligns.length, text[0] === '|');
    if (!row) break;
    rows.push(row);
  }
  Object.assign(state.push('table', '', 0), { map: [start, line], meta: { rows, aligns } });
  state.line = line;
  return true;
};
