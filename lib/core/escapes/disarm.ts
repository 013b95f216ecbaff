import { adapt } from '../../kernel/escapes/adapt';
import { effectOf } from '../../kernel/escapes/effect';
import { findSequence, hasC1, scanSequence } from '../../kernel/escapes/scanner';
import { auto } from '../../kernel/host/auto';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { NO_PEN } from '../../kernel/sgr/pen';
import { showControlsAndSeparators } from './controls';
import { readableIn } from './reveal';

/** Anything that `disarm` might change. */
const MAY_CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

/** Text between sequences, with its controls visible. A CRLF is only a line break. */
function showRun(text: string): string {
  return showControlsAndSeparators(text.replaceAll('\r\n', '\n'));
}

/** What grep, gcc and tput write directly before or after a style: an erase to the line's end, or the usual character set. */
const COMPANIONS = /(?:\x1b\[0?K|\x1b\(B|\x0f)(?=\x1b\[[\d;:]*m)|(\x1b\[[\d;:]*m)(?:\x1b\[0?K|\x1b\(B|\x0f)+/g;

/** Which links stay links: none, those to a web, mail or file address, or all. */
export type KeptLinks = 'none' | 'safe' | 'all';

function isSafeLink(sequence: string): boolean {
  const body = sequence.replace(/^\x1b\]|\x1b\\$|\x07$/g, '');
  return /^8;[^;]*;(?:https?|mailto|file):/i.test(body) && !MAY_CONTROL.test(body);
}

/**
 * Shows every control and sequence as visible text, but for tabs, line feeds, styles and the links that are kept. No
 * style may hide text, unless `all` links are kept, as they are in text that the program has drawn itself.
 */
export function disarm(given: string, links: KeptLinks): string {
  if (!MAY_CONTROL.test(given)) return given;
  // With `auto`, the program's own strings have links. They lose them, where a stranger's would be shown.
  const text = (auto.current && links === 'none' ? adapt(given, TRUECOLOR, false) : given).replace(COMPANIONS, '$1');
  const withC1 = hasC1(text);
  const isTrusted = links === 'all';
  let pen = NO_PEN;
  let isInLink = false;
  let result = '';
  let copied = 0;
  for (let start = findSequence(text, 0, withC1); start >= 0; ) {
    const end = scanSequence(text, start);
    const sequence = text.slice(start, Math.abs(end));
    const effect = end > 0 ? effectOf(sequence) : null;
    let isKept = Boolean(effect);
    if (effect?.isLink && !isTrusted) {
      const isEnd = effect.starts.length === 0;
      isKept = isEnd ? isInLink : links === 'safe' && isSafeLink(sequence);
      if (isKept) isInLink = !isEnd;
    }
    if (effect && isKept) {
      result += readableIn(pen, showRun(text.slice(copied, start))) + (isTrusted ? sequence : effect.revealed);
      if (!isTrusted) pen = effect.applyTo(pen);
      copied = end;
    }
    start = findSequence(text, Math.abs(end), withC1);
  }
  return result + readableIn(pen, showRun(text.slice(copied)));
}
