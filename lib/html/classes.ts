/** A class for each CSS declaration that the attributes and the 256 colours lead to. */

import { cssOf } from '../core/sgr/css';
import { lazy } from '../kernel/base/cache';
import { BACKGROUND, colorCode, namedCode, TEXT } from '../kernel/sgr/codes';
import { PALETTE } from '../kernel/sgr/color';
import type { Pen } from '../kernel/sgr/pen';
import { THEME, themedInk } from './theme';

const ATTRIBUTES = ['bold', 'dim', 'italic', 'hidden', 'frame', 'encircle', 'inverse'];
const LINES = ['', 'underline', 'doubleUnderline'].flatMap((under) =>
  [[], ['overline'], ['strike'], ['overline', 'strike']].map((others) => [under, ...others].filter(Boolean)),
);

function* looks(): Generator<[name: string, pen: Pen]> {
  for (const names of [...ATTRIBUTES.map((name) => [name]), ...LINES]) yield [names.join('-'), names.map(namedCode)];
  for (let index = 0; index < 256; index++) {
    const [text, background] = ([TEXT, BACKGROUND] as const).map((layer) => colorCode(PALETTE + index, layer));
    yield [`fg${index}`, [text]];
    yield [`bg${index}`, [background]];
    if (index >= 16) continue;
    yield [`fixed${index}`, [text, background]];
    yield [`dim${index}`, [text, namedCode('dim')]];
  }
}

/** By declaration. Where a look brings two new ones, the first is its text colour. */
export const classNames = lazy((): ReadonlyMap<string, string> => {
  const names = new Map<string, string>();
  for (const [name, pen] of looks()) {
    const added = cssOf(pen, themedInk).filter((declaration) => !names.has(declaration));
    for (const declaration of added) names.set(declaration, `tt-${declaration === added.at(-1) ? '' : 'on-'}${name}`);
  }
  return names;
});

/** Returns the CSS for the classes of `toHtml`. It follows the reader's light or dark theme. */
export function stylesheet(): string {
  return THEME + [...classNames()].map(([declaration, name]) => `.${name}{${declaration}}\n`).join('');
}
