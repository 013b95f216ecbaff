/** Putting finished text inside a style. */
import { isShortAndPrintable } from '../base/text';
import { adapt } from '../escapes/adapt';
import { hasLink } from '../escapes/links';
import { relink, repaint } from '../escapes/repaint';
import { type ColorLevel, NO_COLOR, TRUECOLOR } from '../sgr/level';
import { NO_PEN, openPen, type Pen, reopenPen } from '../sgr/pen';
import type { Style } from '../sgr/style';
import type { Canvas } from './canvas';

/** A line feed, or anything that could start a sequence. */
const NEEDS_CARE = /[\n\x1b\x90-\x9f]/;

function needsCare(text: string): boolean {
  return !isShortAndPrintable(text) && NEEDS_CARE.test(text);
}

/** Fits text that may have codes and line breaks of its own inside `pen`. */
export function fit(text: string, { level, target }: Canvas, pen: Pen): string {
  if (!needsCare(text)) return text;
  const isLinked = hasLink(text);
  const keepsLinks = isLinked && target.links;
  if (level > 0) return repaint(isLinked ? adapt(text, TRUECOLOR, keepsLinks) : text, pen, level, level);
  return keepsLinks ? relink(adapt(text, NO_COLOR, true), NO_PEN) : adapt(text, NO_COLOR);
}

/** `text` between the codes of `style`. */
export function enclose(text: string, style: Style, level: ColorLevel): string {
  return level === 0 || text === '' ? text : style.open(level) + text + style.close;
}

/** `enclose` inside the pen `outer`, which is put back afterwards. `whole` is that pen with the style added. */
export function encloseWithin(text: string, style: Style, level: ColorLevel, outer: Pen, whole: Pen): string {
  if (outer.length === 0) return enclose(text, style, level);
  if (level === 0 || text === '') return text;
  const open = level === TRUECOLOR ? style.sgr : openPen(style.codes, level, whole);
  return open + text + style.close + reopenPen(outer, style.groups, level);
}

/** Text that was never wrapped in `style`, with its own codes left as they are. */
export function encloseUnwrapped(text: string, style: Style, level: ColorLevel): string {
  return enclose(level > 0 && needsCare(text) ? repaint(text, style.pen, level, TRUECOLOR) : text, style, level);
}
