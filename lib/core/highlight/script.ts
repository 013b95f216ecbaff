/** The colours of JavaScript, TypeScript and JSON. */

import jsTokens, { type Token } from 'js-tokens';
import type { Roles } from '../sgr/role-types';
import { roleStyle } from '../sgr/roles';
import { PLAIN } from '../sgr/style';
import { roleOfName } from './identifiers';
import type { Highlighter, LineScanner, Run } from './run-types';
import { lastUpTo, type SourceText } from './source-text';

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue debugger declare default delete do else enum export extends
  finally for from function if implements import in instanceof interface keyof let namespace new of private protected public
  readonly return satisfies static super switch this throw try type typeof var void while yield`.split(/\s+/),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined']);

/** A comment, a string, a template or a regular expression: the tokens in which other characters mean nothing. */
const LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?|`[^`\\]*(?:\\[\s\S][^`\\]*)*`?|\/(?<=[=(,:] ?\/)(?:\\.|\[[^\]\n]{0,99}\]|[^/\\\n[]){1,999}\//g;

const TYPES = new Set(['any', 'bigint', 'boolean', 'never', 'number', 'object', 'string', 'symbol', 'unknown']);
/** Matches between a key and its colon. */
const KEY_END = /\?? *:/y;

/** The role of the token from `start` to `end` of `text`. `before` is the last token that is no space. */
function roleOf(
  { type, value }: Token,
  before: string,
  text: string,
  start: number,
  end: number,
): keyof Roles | undefined {
  if (type === 'WhiteSpace' || type === 'Punctuator') return undefined;
  if (type.endsWith('Comment')) return 'comment';
  KEY_END.lastIndex = end;
  const isKey = (before === '' || before === '{' || before === ',') && value !== 'default' && KEY_END.test(text);
  if (isKey && (type === 'StringLiteral' || type === 'IdentifierName')) return 'property';
  if (type === 'NumericLiteral' || CONSTANTS.has(value)) return 'number';
  if (type !== 'IdentifierName') return /String|Template|RegularExpression/.test(type) ? 'string' : undefined;
  if (before === '.' || before === '?.') return roleOfName(text, start, end);
  return KEYWORDS.has(value)
    ? 'keyword'
    : TYPES.has(value) && /[:<|]/.test(before)
      ? 'type'
      : roleOfName(text, start, end);
}

/** The characters with which a literal starts. */
const openerOf = (literal: string): string => (/^\/[/*]|^./.exec(literal) as string[])[0];

/** The runs of `text`, which lies at the offset `start`, inside the literal that `opener` has opened. */
function runsOf(opener: string, text: string, start: number): Run[] {
  const whole = opener + text;
  const runs: Run[] = [];
  let reached = 0;
  let before = '';
  for (const token of jsTokens(whole)) {
    const role = roleOf(token, before, whole, reached, (reached += token.value.length));
    const style = role ? roleStyle(role) : PLAIN;
    if (token.type !== 'WhiteSpace') before = token.value;
    if (runs.at(-1)?.style === style) runs.pop();
    runs.push({ end: start - opener.length + reached, style });
  }
  return runs;
}

/** Only what shows is split into tokens; the text before is skimmed for literals. */
export function scriptHighlighter({ text }: SourceText): Highlighter {
  const literal = new RegExp(LITERAL);
  /** Where each literal starts and ends, as far as the text has been skimmed. */
  const [starts, ends] = [[-1], [-1]];

  /** The characters that opened the literal which `offset` is inside, if it is in one. */
  function openerAt(offset: number): string {
    while (ends[ends.length - 1] <= offset) {
      const match = literal.exec(text);
      starts.push(match ? match.index : Infinity);
      ends.push(match ? literal.lastIndex : Infinity);
    }
    const index = lastUpTo(starts, offset - 1);
    return ends[index] > offset ? openerOf(text.slice(starts[index], starts[index] + 2)) : '';
  }

  return (start, end) => runsOf(openerAt(start), text.slice(start, end), start);
}

/** Scans a script line by line. `opener` is that of the comment or template which the last line left open. */
export function scriptScanner(opener = ''): LineScanner {
  return {
    next(line) {
      const runs = runsOf(opener, line, 0);
      // Only a literal that is still open takes in the line break and the character after it.
      const last = `${opener}${line}\n.`.match(LITERAL)?.at(-1);
      opener = last?.endsWith('\n.') ? openerOf(last) : '';
      return runs;
    },
    copy: () => scriptScanner(opener),
  };
}
