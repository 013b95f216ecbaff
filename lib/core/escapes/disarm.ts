import { showControl, showControls } from './controls';
import { effectOf } from './effect';
import { findSequence, hasC1, scanSequence } from './scanner';

/** Anything that `disarm` might change. */
const MAY_CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

/** Some viewers start a line at the Unicode separators. A CRLF is only a line break. */
function showRun(text: string): string {
  return showControls(text.replaceAll('\r\n', '\n')).replace(/[\u2028\u2029]/g, showControl);
}

/** Shows every control and sequence as visible text, but for tabs, line feeds, styles and perhaps links. */
export function disarm(text: string, keepsLinks: boolean): string {
  if (!MAY_CONTROL.test(text)) return text;
  const withC1 = hasC1(text);
  let result = '';
  let copied = 0;
  for (let start = findSequence(text, 0, withC1); start >= 0; ) {
    const end = scanSequence(text, start);
    const effect = end > 0 && effectOf(text.slice(start, end));
    if (effect && (keepsLinks || !effect.isLink)) {
      result += showRun(text.slice(copied, start)) + text.slice(start, end);
      copied = end;
    }
    start = findSequence(text, Math.abs(end), withC1);
  }
  return result + showRun(text.slice(copied));
}
