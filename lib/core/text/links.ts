/** What becomes of the link in a style, which a target may show or not whatever its level. */

import { relink } from '../../kernel/escapes/repaint';
import { strip } from '../../kernel/escapes/strip';
import { type Code, LINK } from '../../kernel/sgr/codes';
import { withoutGroups } from '../../kernel/sgr/pen';
import { Style } from '../../kernel/sgr/style';
import { showControl, showControls } from '../escapes/controls';
import { identifyLinks, linkId } from '../escapes/link-ids';
import type { DrawingTarget, Target } from '../target/target';

/** A style that has a link, without that link if `target` shows none. */
export function styleFor(target: Target, linked: Style): Style {
  return target.links ? linked : new Style(withoutGroups(linked.codes, LINK));
}

/**
 * Completes the link of `text`, which was drawn in the style from `styleFor`: it adds the fallback address where
 * links are off, and an id where the link spans lines.
 */
export function finishLink(text: string, link: Code, target: DrawingTarget, isLaidOut: boolean): string {
  const { open, close, fallback } = link;
  if (text === '') return text;
  const showsAddress = fallback !== undefined && (!target.links || target.guessesLinks) && fallback !== strip(text);
  const address = showsAddress ? ` (${showControls(fallback).replace(/[\t\n]/g, showControl)})` : '';
  if (!target.links) return text + address;
  const linked = target.level === 0 ? open + relink(text, [link]) + close : text;
  if (!isLaidOut || !linked.includes('\n')) return linked + address;
  const identified = identifyLinks(open, () => linkId(linked));
  return linked.replaceAll(open, () => identified) + address;
}
