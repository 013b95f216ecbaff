import { findSequence, hasC1, sequenceEnd } from './scanner';

/** Removes every escape sequence. */
export function strip(text: string): string {
  const withC1 = hasC1(text);
  let result = '';
  let copied = 0;
  for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
    if (start > copied) result += text.slice(copied, start);
    copied = sequenceEnd(text, start);
  }
  return copied < text.length ? result + text.slice(copied) : result;
}
