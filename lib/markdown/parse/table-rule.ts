/** GitHub's tables. */
import type { Align } from '../../core/block/layout';
import { maskFormulas } from './formulas';
import type { Guesses } from './guesses';
import { type BlockRule, continues, isIndented, LONGEST_HEADING, textOf } from './lines';

/** The start of a list item, heading, fence or quote. */
const OTHER_BLOCK = /^(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})\s|```|~~~|>)/;
const DELIMITER = /^:?-+:?$/;
/** An escape or a pipe; and those or code. */
const PIPES = /\\.|\|/g;
const PIPES_OUTSIDE_CODE = /\\.|(?<!`)(`+)(?!`).{0,500}?(?<!`)\1(?!`)|\|/g;

/** The cells of `line`, which is cut where `pattern` finds a pipe in `searched`. */
function split(line: string, pattern: RegExp, searched = line): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const { 0: found, index } of searched.matchAll(pattern)) {
    if (found !== '|') continue;
    if (index > 0) cells.push(line.slice(start, index));
    start = index + 1;
  }
  if (start < line.length) cells.push(line.slice(start));
  return cells.map((cell) => withoutPipeEscapes(cell).trim());
}

/** In a formula, `\|` is a double bar and stays. */
function withoutPipeEscapes(cell: string): string {
  if (!cell.includes('\\|')) return cell;
  const masked = maskFormulas(cell);
  return cell.replace(/\\\|/g, (pipe, index) => (masked[index] === '\\' ? '|' : pipe));
}

/** The cells of a row. A pipe inside code or a formula parts two only where the row would otherwise fall short of `count`. */
export function cellsOf(given: string, count = 0): string[] {
  const line = given.trim();
  const plain = split(line, PIPES);
  return plain.length === count ? plain : split(line, PIPES_OUTSIDE_CODE, maskFormulas(line));
}

function alignsOf(line: string): Align[] | undefined {
  const cells = /^(?!- )[-:|][-:|\s]/.test(line) ? cellsOf(line) : [];
  if (cells.length === 0 || !cells.every((cell) => DELIMITER.test(cell))) return undefined;
  return cells.map((cell) => (!cell.endsWith(':') ? 'left' : cell.startsWith(':') ? 'center' : 'right'));
}

/** GitHub takes any line below a table for a row. A sentence there has no pipe, or has one only by chance. */
function isSentence(text: string, cells: readonly string[], head: string, count: number): boolean {
  return !/^\||\|\s*$/.test(text) && cells.length < (head[0] === '|' ? Math.max(2, count) : 2);
}

/** The rule for a table. Its token has the rows and the alignments as its `meta`. */
export function tableRule(guesses: Guesses): BlockRule {
  const readCells = guesses.has('wholeCells') ? cellsOf : (text: string) => split(text.trim(), PIPES);
  const longestCell = guesses.has('longHeadings') ? LONGEST_HEADING : Infinity;
  return (state, start, endLine, isSilent) => {
    if (!continues(state, start + 1, endLine) || isIndented(state, start) || isIndented(state, start + 1)) return false;
    const aligns = alignsOf(textOf(state, start + 1));
    const head = aligns ? textOf(state, start) : '';
    // markdown-it would turn even a heading into the head of a table, so no line would be final until the next had come.
    if (!aligns || OTHER_BLOCK.test(head) || head.lastIndexOf('|', longestCell) < 0) return false;
    const rows = [readCells(head, aligns.length)];
    if (rows[0].length !== aligns.length) return false;
    if (isSilent) return true;
    const others = state.md.block.ruler.getRules('blockquote');
    let line = start + 2;
    for (; continues(state, line, endLine) && !isIndented(state, line); line++) {
      const text = textOf(state, line);
      const cells = readCells(text, aligns.length);
      if (others.some((rule) => rule(state, line, endLine, true))) break;
      if (guesses.has('tableEnd') && isSentence(text, cells, head, aligns.length)) break;
      rows.push(guesses.has('wholeCells') ? cells : cells.slice(0, aligns.length));
    }
    Object.assign(state.push('table', '', 0), { map: [start, line], meta: { rows, aligns } });
    state.line = line;
    return true;
  };
}
