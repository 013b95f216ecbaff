/**
 * js-tokens cannot stop at the end of a line and go on later. So each line is read after a _context_: a short piece of
 * code that opens all that the lines before it have left open, such as `` `${<a> `` inside JSX inside a template.
 */
import type { JSXToken, Token } from 'js-tokens';

export type ScriptToken = Token | JSXToken;

const TEMPLATE = '`${';
const BRACE = '{';
const TAG = '<a ';
const CHILDREN = '<a>';
const END_TAG = '<a></a ';
/** The outermost are forgotten beyond this depth, which bounds the work for each line. */
const DEEPEST = 100;

/** Follows the tokens of a line and its context, to learn the context of the next. */
export class OpenConstructs {
  private readonly open: string[] = [];
  private last: ScriptToken | undefined;

  follow(token: ScriptToken): void {
    const { open } = this;
    const { type, value } = token;
    if (type === 'JSXPunctuator') this.followJsx(value);
    else if (type === 'TemplateHead') open.push(TEMPLATE);
    else if (type === 'TemplateTail') open.pop();
    // Braces matter only where one of them could end an embedded expression.
    else if (open.length > 0 && type === 'Punctuator') {
      if (value === '{') open.push(BRACE);
      else if (value === '}') open.pop();
    }
    this.last = token;
  }

  private followJsx(mark: string): void {
    const { open } = this;
    const before = this.last?.value;
    if (mark === '<') open.push(TAG);
    else if (mark === '{') open.push(BRACE);
    else if (mark === '}') open.pop();
    else if (mark === '>') {
      if (open.pop() === TAG && before !== '/') open.push(CHILDREN);
    } else if (mark === '/' && before === '<') {
      open.pop();
      if (open.at(-1) === CHILDREN) open.pop();
      open.push(END_TAG);
    }
  }

  /** The line's break has to have been the last character, so that only a literal which goes on is unclosed. */
  get context(): string {
    const last = this.last as ScriptToken;
    const isInLiteral = 'closed' in last && !last.closed;
    const opener = !isInLiteral ? '' : last.type === 'MultiLineComment' ? '/*' : last.value[0].replace('}', '`');
    return this.open.slice(-DEEPEST).join('') + opener;
  }
}
