/** Whether the screen is dark or light. */

import { type Color, RGB } from '../../kernel/sgr/color';
import { isLight } from '../sgr/contrast';
import type { Finding } from './abilities';
import { PROCESS, type Surroundings } from './surroundings';
import type { Background } from './target';

/** The colour that each background is taken to have, where the terminal has not told its own. */
export const BACKGROUND_COLORS = { dark: RGB, light: RGB + 0xffffff };

/** The background, the reason for it, and its colour. */
export function findBackground(
  surroundings: Surroundings = PROCESS,
): Finding<Background | undefined> & { backgroundColor?: Color } {
  const { CLITHEME = '', COLORFGBG = '' } = surroundings.env;
  const answer = surroundings.answeredBackground?.();
  const named = (value: Background, reason: string, backgroundColor = BACKGROUND_COLORS[value]) => ({
    value,
    reason,
    backgroundColor,
  });

  // An unset variable skips its pattern, which start-up would have to compile. A variant may follow, as in `dark:dimmed`.
  const chosen = CLITHEME && /^(dark|light)\b/.exec(CLITHEME)?.[1];
  if (chosen) return named(chosen as Background, `CLITHEME=${CLITHEME}`);
  if (answer) return named(isLight(answer) ? 'light' : 'dark', "the terminal's answer", answer);
  // Of the sixteen colours, white and the bright ones but for gray are light.
  const color = COLORFGBG && /;(\d|1[0-5])$/.exec(COLORFGBG)?.[1];
  if (color) return named(/^[0-68]$/.test(color) ? 'dark' : 'light', `COLORFGBG=${COLORFGBG}`);
  return { value: undefined, reason: 'nothing tells' };
}
