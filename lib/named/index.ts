import { backgroundName, type StyleName } from '../core/sgr/codes';
import { type CssName, cssColors, type XtermName, xtermColors } from '../core/sgr/color-names';
import { createModule } from '../style/chalk';
import { defineNames, MEMBERS } from '../style/members';
import type { TinterName, WithBackgrounds } from '../style/surface';

const colors = [...cssColors().keys(), ...xtermColors().keys()];
const names = new Set(colors.flatMap((name) => [name, backgroundName(name), `${name}Bg`]));

const members = Object.create(MEMBERS);
defineNames(
  members,
  [...names].filter((name) => !(name in MEMBERS)),
);

const named = createModule<named.Name>(members);

declare namespace named {
  export type Name = Exclude<WithBackgrounds<CssName | XtermName>, StyleName | TinterName>;
  export type Styler = import('../style/surface').Styler<Name>;
}

export = named;
