import { type CssName, cssColors, type XtermName, xtermColors } from '../core/sgr/color-names';
import { parseSpec } from '../core/sgr/spec';
import { backgroundName, type StyleName } from '../kernel/sgr/codes';
import type { WithBackgrounds } from '../kernel/sgr/name-types';
import { type ChalkExports, createModule } from '../style/chalk';
import { defineNames } from '../style/define';
import { MEMBERS } from '../style/members';
import type { Styler as StylerWith, TinterName } from '../style/surface';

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
const named: Styler & ChalkExports<Name> = createModule<Name>(members);

export default named;
