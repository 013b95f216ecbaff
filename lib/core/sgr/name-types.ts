import type { ColorName, StyleName } from '../../kernel/sgr/codes';
import type { CssName, XtermName } from './color-names';

/** A colour's name with its two background forms. */
export type WithBackgrounds<Name extends string> = Name | `bg${Capitalize<Name>}` | `${Name}Bg`;

type FontName = `font${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

/** Every name that any styler has as a property. */
export type KnownName =
  | StyleName
  | WithBackgrounds<CssName | XtermName>
  | `${ColorName | 'default'}Bg`
  | FontName
  | 'default'
  | 'visible'
  | 'fraktur'
  | 'reveal'
  | 'nointensity'
  | 'nounderline';

/** The build spells this out as an interface with a comment on each name, which a mapped type cannot have. */
type NameDocs = { [Name in KnownName]: unknown };

/** A property for each name. Mapping over `NameDocs` carries its comments along to an editor. */
export type Named<Names extends KnownName, Value> = { readonly [Name in keyof Pick<NameDocs, Names>]: Value };
