/** The start of an unfinished paragraph that no later text can change. */
import { mayEndInFormula } from '../parse/formulas';
import { LONGEST_HEADING } from '../parse/lines';
import { type Context, parseInline } from '../parse/parser';

/** A mark that is text so far, and could still be closed. */
const OPENER = /[`[]|[*~<](?!\s)|(?<![\p{L}\p{N}])_(?!\s)/u;

/** The source up to a space, if all its marks are closed; or else nothing. */
export function settledStart(text: string, context: Context): string {
  // Either of the last two lines may yet be the head of a table.
  const lastLines = text.lastIndexOf('\n', text.lastIndexOf('\n') - 1) + 1;
  const limit = Math.min(text.length - LONGEST_HEADING - 1, text.includes('|', lastLines) ? lastLines - 1 : Infinity);
  const start = text.slice(0, Math.max(0, limit)).replace(/[^ \u3001\u3002\uff0c]{0,200}$/, '');
  const isOpen =
    mayEndInFormula(start) ||
    parseInline(start, context).some(({ type, content, markup }) =>
      type === 'text' ? OPENER.test(content) : type !== 'math' && /^\\?[[(]/.test(markup),
    );
  return isOpen || !/[ \u3001\u3002\uff0c]$/.test(start) ? '' : start.trimEnd();
}
