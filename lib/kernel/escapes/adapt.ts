import { type ColorLevel, TRUECOLOR } from '../sgr/level';
import { effectOf } from './effect';
import { findSequence, hasC1, scanSequence } from './scanner';

/**
 * Lowers colours to `level`. Level 0 removes styles, and links go unless `links`. All else stays. Without `readsC1`, a
 * sequence has to start with ESC. That is for other people's strings, where a C1 character is mostly wrongly decoded text.
 */
export function adapt(text: string, level: ColorLevel, links = level > 0, readsC1 = true): string {
  if (level === TRUECOLOR && links) return text;
  const withC1 = readsC1 && hasC1(text);
  let result = '';
  let copied = 0;
  let end = 0;
  /** Where the unfinished sequences that lead up to `end` began. */
  let unfinishedFrom = -1;
  for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, end, withC1)) {
    const runStart = unfinishedFrom >= 0 && start === end ? unfinishedFrom : start;
    const scanned = scanSequence(text, start);
    end = Math.abs(scanned);
    unfinishedFrom = scanned < 0 ? runStart : -1;
    const effect = scanned > 0 && effectOf(text.slice(start, end));
    if (!effect) continue;
    const lowered = effect.at(effect.isLink ? (links ? 3 : 0) : level);
    // With the sequence that cut it short gone, an unfinished one would take in the text after it.
    result += text.slice(copied, lowered ? start : runStart) + lowered;
    copied = end;
  }
  return result + text.slice(copied);
}
