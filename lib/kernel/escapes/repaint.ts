import { EXCLUSIVE } from '../sgr/codes';
import { type ColorLevel, TRUECOLOR } from '../sgr/level';
import { closePen, groupsClosedBy, groupsOf, NO_PEN, openPen, type Pen, reopenPen } from '../sgr/pen';
import { effectOf } from './effect';
import { breakLines } from './lines';
import { findSequence, hasC1, scanSequence } from './scanner';

/**
 * Fits `text` inside the pen `outer`, at a level above 0. The outer codes hold again wherever the
 * text's own codes end, and whatever the text leaves open is closed. Its own colours are lowered to
 * `innerLevel`.
 */
export function repaint(text: string, outer: Pen, level: ColorLevel, innerLevel: ColorLevel): string {
  const withC1 = hasC1(text);
  let inner = NO_PEN;
  let result = '';
  let copied = 0;

  const copyUpTo = (end: number): void => {
    const run = text.slice(copied, end);
    if (!run.includes('\n')) {
      result += run;
      return;
    }
    const close = closePen(inner) + closePen(outer);
    result += breakLines(run, close, openPen(outer, level) + openPen(inner, innerLevel));
  };

  for (let start = findSequence(text, 0, withC1); start >= 0; ) {
    const scanned = scanSequence(text, start);
    const effect = scanned > 0 && effectOf(text.slice(start, scanned));
    if (effect) {
      copyUpTo(start);
      copied = scanned;
      inner = effect.applyTo(inner);
      result += effect.at(innerLevel) + reopenPen(outer, effect.ends & ~(groupsOf(inner) & EXCLUSIVE), level);
    }
    start = findSequence(text, Math.abs(scanned), withC1);
  }
  copyUpTo(text.length);
  return result + closePen(inner) + reopenPen(outer, groupsClosedBy(inner), level);
}

/** `repaint` for a text and a pen that have links and no styles, so that the level does not matter. */
export function relink(text: string, outer: Pen): string {
  return repaint(text, outer, TRUECOLOR, TRUECOLOR);
}
