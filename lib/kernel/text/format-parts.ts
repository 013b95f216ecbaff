import { memoize } from '../base/cache';

/** A format, cut at its specifiers. There is one more text than there are letters. */
interface FormatParts {
  readonly texts: readonly string[];
  readonly letters: readonly string[];
}

function cut(format: string): FormatParts {
  const texts: string[] = [];
  const letters: string[] = [];
  let text = '';
  let copied = 0;
  for (let at = format.indexOf('%'); at >= 0 && at + 1 < format.length; at = format.indexOf('%', at + 2)) {
    const letter = format[at + 1];
    if (letter === '%') {
      text += format.slice(copied, at + 1);
    } else if ('sdifjoOc'.includes(letter)) {
      texts.push(text + format.slice(copied, at));
      letters.push(letter);
      text = '';
    } else {
      continue;
    }
    copied = at + 2;
  }
  texts.push(text + format.slice(copied));
  return { texts, letters };
}

/** A format, cut at its specifiers. It is cached, since a program has few formats and uses each many times. */
export const partsOf = memoize(cut);
