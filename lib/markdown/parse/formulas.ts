/** The one place that decides which marks open a formula, and which are prices, shell variables or escaped brackets. */

/** A formula in a text: its source with its marks, and the TeX inside them. */
export interface Formula {
  readonly index: number;
  readonly source: string;
  readonly tex: string;
}

const LONGEST = 4000;
/** A longer text between single dollar signs needs a sign of TeX this early, so a price holds a stream back only so far. */
const LONGEST_PLAIN = 200;

const FORMULA = new RegExp(
  [
    String.raw`\$\x60([^\x60]{1,${LONGEST}})\x60\$`,
    String.raw`\$\$((?:\\.|[^$\\\x60]){1,${LONGEST}})\$\$`,
    String.raw`(?<![a-z\d$])\$((?:\\.|[^$\\\x60]){1,${LONGEST}})\$(?![a-z\d({$])`,
    String.raw`(?<![a-z\d]|\\)\\\(((?:\\[^()]|[^\\\x60]){1,${LONGEST}})\\\)`,
    String.raw`\\\[((?:\\[^[\]]|[^\\\x60]){1,${LONGEST}})\\\]`,
  ].join('|'),
  'isy',
);
/** Code or an escape, neither of which holds a formula; or else a mark that may open one. */
const MARK = /(`+).*?(?:\1|$)|\\[^([]|(\$\$?|\\[([])/gs;
/** A closing mark that nothing escapes. */
const CLOSER = /^(?:\\[^)\]]|[^\\])*?(?:\$|\\[)\]])/s;
const TEX_COMMAND = /\\[a-z]{2}|\\[,;{]|[_^]\{/i;
const BLOCK_START = /^(?:\$\$|\\\[|\\begin\{([a-zA-Z]+\*?)\})/;
const WHOLE_BLOCK = /^(?:\$\$((?:(?!\$\$).)*)\$\$|\\\[((?:(?!\\\]).)*)\\\]|(\\begin.*\\end\{\S+\}))$/s;

/** Whether a text between two marks has words, and none of TeX's own signs. */
const isProse = (text: string): boolean =>
  !TEX_COMMAND.test(text) &&
  (/[a-z]{3,} +[a-z]{3}|\]\(|:\/\//i.test(text) || (/[a-z]{3}|\d [a-z]{2} /i.test(text) && !/[\^=]/.test(text)));

const hasSigns = (tex: string): boolean => TEX_COMMAND.test(tex) || /[\^=]|(?<!\\)_|[\w)] ?[+<>] ?[\w(]/.test(tex);

const isTooLong = (tex: string): boolean => tex.length > LONGEST_PLAIN && !hasSigns(tex.slice(0, LONGEST_PLAIN));

/** Whether the text between two single dollar signs is TeX. `after` is the character after the second. */
function isInlineTex(tex: string, after = ' '): boolean {
  if (/^\s|\s$/.test(tex)) return hasSigns(tex) && /^\s.*\s$/s.test(tex) && !isTooLong(tex);
  // As in `$5-$.10`, `$A/$_b` and `${a}:$@`, where the second sign starts something too.
  const joinsTwo = /[-/:,="]$/.test(tex) && !/\s/.test(after) && !/[_^]-$/.test(tex) && !TEX_COMMAND.test(tex);
  return !joinsTwo && !/^\{\w+\}\W?$/.test(tex) && !isTooLong(tex);
}

/** The formula that starts at `index` of `text`. */
export function formulaAt(text: string, index: number): Formula | undefined {
  FORMULA.lastIndex = index;
  const [source, quoted, display, inline, parenthesized, bracketed] = FORMULA.exec(text) ?? [];
  if (!source) return undefined;
  const tex = quoted ?? display ?? inline ?? parenthesized ?? bracketed;
  const isDoubtful =
    (inline !== undefined && !isInlineTex(inline, text[index + source.length])) ||
    (bracketed !== undefined && !hasSigns(tex) && !bracketed.startsWith('\n')) ||
    (isProse(tex) && !/^\n.*\n$/s.test(tex));
  return quoted === undefined && isDoubtful ? undefined : { index, source, tex };
}

/** Each mark outside code that opens a formula or could. `isWhole` tells which. Otherwise `tex` is all that follows it. */
function* marksIn(text: string): Generator<Formula & { readonly isWhole: boolean }> {
  const marks = new RegExp(MARK);
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const { 2: mark, index } = match;
    const formula = mark && formulaAt(text, index);
    if (formula) marks.lastIndex = index + formula.source.length;
    if (mark)
      yield formula
        ? { ...formula, isWhole: true }
        : { index, source: mark, tex: text.slice(marks.lastIndex), isWhole: false };
  }
}

/** `text` with an `x` for each character of its formulas, whose bars and stars are no marks of Markdown. */
export function maskFormulas(text: string): string {
  let masked = '';
  for (const { index, source, isWhole } of marksIn(text))
    if (isWhole) masked += text.slice(masked.length, index) + 'x'.repeat(source.length);
  return masked + text.slice(masked.length);
}

/** The marks of an unfinished text that more text could still close. */
function openMarksIn(text: string): Formula[] {
  return [...marksIn(text)].filter(
    ({ isWhole, source, tex }) =>
      !isWhole &&
      tex.length <= LONGEST &&
      !(source === '$' && isTooLong(tex)) &&
      !CLOSER.test(tex.replace(/[$\\]$/, '')),
  );
}

/** Whether more text could make a formula of the end of `text`. */
export const mayEndInFormula = (text: string): boolean => openMarksIn(text).length > 0;

/** An unfinished `text` without the formula that has most likely begun at its end. */
export function withoutOpenFormula(text: string): string {
  const likely = openMarksIn(text).find(({ index, source, tex }) => {
    const isPrice = source === '$' && (/^[\d\s]/.test(tex) || /\w/.test(text[index - 1] ?? '')) && !/[\\^]/.test(tex);
    return !isPrice && !isProse(tex);
  });
  return text.slice(0, likely?.index);
}

/** If `line` starts a formula on lines of its own: the mark that ends that, and whether the line has it already. */
export function blockFormulaAt(line: string): { closer: string; isClosed: boolean } | undefined {
  const [opener, environment] = BLOCK_START.exec(line) ?? [];
  if (!opener) return undefined;
  const closer = environment ? `\\end{${environment}}` : opener === '$$' ? opener : '\\]';
  const rest = line.slice(opener.length);
  const isClosed = rest.includes(closer);
  const isFormula =
    environment || rest === '' || (isClosed ? formulaAt(line, 0)?.source === line : TEX_COMMAND.test(rest));
  return isFormula ? { closer, isClosed } : undefined;
}

/** The TeX of such lines, if they are one whole formula. */
export function texOfBlock(source: string): string | undefined {
  const [, dollars, brackets, environment] = WHOLE_BLOCK.exec(source) ?? [];
  return dollars ?? brackets ?? environment;
}
