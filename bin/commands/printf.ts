import { convert } from '../../lib/kernel/text/convert';
import { markup } from '../../lib/markup/markup';
import { render } from '../../lib/members';
import { UsageError } from '../command-line';

/** Fills the specifiers in `source` after it is parsed, so that no argument is ever read as markup. */
export function printMarkup([source, ...args]: readonly string[]): string {
  if (source === undefined) throw new UsageError('printf needs the markup to print');
  const raw = [''];
  const values: string[] = [];
  for (const [index, piece] of source.split(/(%[sdifjoOc%])/).entries()) {
    if (index % 2 === 0 || piece === '%%' || values.length === args.length) {
      raw[raw.length - 1] += piece === '%%' ? '%' : piece;
    } else {
      values.push(convert(args[values.length], piece[1]));
      raw.push('');
    }
  }
  try {
    const text = markup(Object.assign([...raw], { raw }), ...values);
    return [text, ...args.slice(values.length)].map((part) => render(part)).join(' ');
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
