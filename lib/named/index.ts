import { type CssName, cssColors, type XtermName, xtermColors } from '../core/sgr/color-names';
import { parseSpec } from '../core/sgr/spec';
import { backgroundName, type StyleName } from '../kernel/sgr/codes';
import type { WithBackgrounds } from '../kernel/sgr/name-types';
import type { ChalkExports } from '../kernel/style/chalk';
import { defineNames } from '../kernel/style/define';
import type { TinterName } from '../kernel/style/surface';
import type { Styler as StylerWith } from '../style/members';
import { MEMBERS, moduleOf } from '../style/members';

const colors = [...cssColors().keys(), ...xtermColors().keys()];
const names = new Set(colors.flatMap((name) => [name, backgroundName(name), `${name}Bg`]));

const members = Object.create(MEMBERS);
defineNames(
  members,
  [...names].filter((name) => !(name in MEMBERS)),
  parseSpec,
);

/** Every name that this styler has beyond those of `ttytint/style`. */
export type Name = Exclude<WithBackgrounds<CssName | XtermName>, StyleName | TinterName>;
/** A styler with the CSS and xterm names. */
export type Styler = StylerWith<Name>;

/**
 * The styler for stdout, with the CSS and xterm names as properties.
 * @example
 * const named = require('ttytint/named');
 * console.log(named.rebeccapurple.bgOrange('CSS'), named.DeepSkyBlue2('xterm'));
 */
const named: Styler & ChalkExports<Styler> = moduleOf<Name>(members);

export default named;
