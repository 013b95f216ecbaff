/** Which texts are formulas, and which are prices, shell variables or escaped brackets. */

/** A formula between two single dollar signs is never longer, so a price holds a streamed paragraph back only so far. */
export const LONGEST_SHORT_FORMULA = 400;

const FORMULA = new RegExp(
  [
    String.raw`\$\x60([^\x60]{1,4000})\x60\$`,
    String.raw`\$\$((?:\\.|[^$\\\x60]){1,4000})\$\$`,
    String.raw`(?<![a-z\d$])\$((?:\\.|[^$\\\x60]){1,${LONGEST_SHORT_FORMULA / 2}})\$(?![a-z\d({$])`,
    String.raw`(?<![a-z\d]|\\)\\\(((?:\\[^()]|[^\\\x60]){1,4000})\\\)`,
    String.raw`\\\[((?:\\[^[\]]|[^\\\x60]){1,4000})\\\]`,
  ].join('|'),
  'isy',
);
const TEX_COMMAND = /\\[a-z]{2}|\\[,;{]|[_^]\{/i;

/** Whether a text between two marks has words, and none of TeX's own signs. */
export const isProse = (text: string): boolean =>
  !TEX_COMMAND.test(text) &&
  (/[a-z]{3,} +[a-z]{3}|\]\(|:\/\//i.test(text) || (/[a-z]{3}|\d [a-z]{2} /i.test(text) && !/[\^=]/.test(text)));

/** The formula that starts at `start` of `text`: its source with its marks, and the TeX inside them. */
export function formulaAt(text: string, start: number): { source: string; tex: string } | undefined {
  FORMULA.lastIndex = start;
  const [source, quoted, display, inline, parenthesized, bracketed] = FORMULA.exec(text) ?? [];
  if (!source) return undefined;
  const tex = quoted ?? display ?? inline ?? parenthesized ?? bracketed;
  const hasSigns = TEX_COMMAND.test(tex) || /[\^=]|(?<!\\)_|[\w)] ?[+<>] ?[\w(]/.test(tex);
  const isSpaced = inline !== undefined && /^\s|\s$/.test(inline);
  const isDoubtful = isSpaced
    ? !(hasSigns && /^\s.*\s$/s.test(inline))
    : bracketed !== undefined && !hasSigns && !bracketed.startsWith('\n');
  // As in `$5-$.10`, `$A/$_b` and `${a}:$@`.
  const isShell = inline !== undefined && /[-/:,="]$|^\{\w+\}\W?$/.test(inline) && !/[_^]-$|\\,$/.test(inline);
  return quoted === undefined && (isDoubtful || isShell || (isProse(tex) && !/^\n.*\n$/s.test(tex)))
    ? undefined
    : { source, tex };
}
