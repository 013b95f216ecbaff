/** The colours of JavaScript, TypeScript, JSX and JSON. */

import jsTokens from 'js-tokens';
import { PLAIN } from '../../kernel/sgr/style';
import type { Roles } from '../sgr/role-types';
import { roleStyle } from '../sgr/roles';
import { roleOfName } from './identifiers';
import type { LineScanner, Run } from './run-types';
import { OpenConstructs, type ScriptToken } from './script-context';

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue debugger declare default delete do else enum export extends
  finally for from function if implements import in instanceof interface keyof let namespace new of private protected public
  readonly return satisfies static super switch this throw try type typeof var void while yield`.split(/\s+/),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined']);

/**
 * A `<` where js-tokens might see a tag, though it starts none: an operator, or type parameters as in `<T,>`,
 * `<T extends U>` and `<T>(x: T)`.
 */
const NO_TAG = /<(?:<|(?![\p{L}_$>/])|(?=(?:const )?[\w$]+\s*(?:,|extends\s|=))|(?=([A-Z]\w*)>\((?!.{0,999}<\/\1>)))/gu;

const TYPES = new Set(['any', 'bigint', 'boolean', 'never', 'number', 'object', 'string', 'symbol', 'unknown']);
/** Matches between a key and its colon. */
const KEY_END = /\?? *:/y;

/** The role of the token from `start` to `end` of `text`. `before` is the last token that is no space. */
function roleOf(
  { type, value }: ScriptToken,
  before: string,
  text: string,
  start: number,
  end: number,
): keyof Roles | undefined {
  if (type === 'WhiteSpace' || type === 'Punctuator') return undefined;
  if (type.endsWith('Comment')) return 'comment';
  if (type === 'JSXIdentifier') return roleInTag(value, before);
  if (type === 'JSXText') return undefined;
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

/** As in HTML, but that a component is a type. */
function roleInTag(name: string, before: string): keyof Roles {
  if (before !== '<' && before !== '/' && before !== '.') return 'property';
  return /^[A-Z]/.test(name) ? 'type' : 'keyword';
}

const withoutFalseTags = (line: string): string =>
  line.includes('<') ? line.replace(NO_TAG, (mark) => '|'.repeat(mark.length)) : line;

/** Whether a line could leave a template, a string, a comment or an element open. Any other need not be read to be skipped. */
function mayOpen(line: string, jsx: boolean): boolean {
  const lastComment = line.lastIndexOf('/*');
  return (
    line.includes('`') ||
    line.endsWith('\\') ||
    (lastComment >= 0 && !line.includes('*/', lastComment + 2)) ||
    (jsx && withoutFalseTags(line).includes('<'))
  );
}

/** Reads `line` after `context`, gives each token to `take`, and returns the context of the next line. */
function read(context: string, line: string, jsx: boolean, take?: (token: ScriptToken) => void): string {
  const code = jsx ? withoutFalseTags(line) : line;
  const open = new OpenConstructs();
  for (const token of jsTokens(`${context}${code}\n`, { jsx })) {
    open.follow(token);
    take?.(token);
  }
  return open.context;
}

/** Scans a script line by line. With `jsx`, an expression may be an element. */
export function scriptScanner(jsx: boolean, context = ''): LineScanner {
  return {
    next(line) {
      const runs: Run[] = [];
      let reached = -context.length;
      let before = '';
      context = read(context, line, jsx, (token) => {
        const start = reached;
        reached += token.value.length;
        if (reached <= 0 || start >= line.length) return;
        const role = roleOf(token, before, line, start, reached);
        const style = role ? roleStyle(role) : PLAIN;
        if (token.type !== 'WhiteSpace') before = token.value;
        if (runs.at(-1)?.style === style) runs.pop();
        runs.push({ end: Math.min(reached, line.length), style });
      });
      return runs;
    },
    skip(line) {
      if (context !== '' || mayOpen(line, jsx)) context = read(context, line, jsx);
    },
    copy: () => scriptScanner(jsx, context),
  };
}
