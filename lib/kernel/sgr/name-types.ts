import type { ColorName, StyleName } from './codes';

/** A colour's name with its two background forms. */
export type WithBackgrounds<Name extends string> = Name | `bg${Capitalize<Name>}` | `${Name}Bg`;

/** Every name that the kernel's styler has as a property. */
export type BuiltInName = StyleName | `${ColorName | 'default'}Bg` | 'visible';

/** The build spells this out as an interface with a comment on each name, which a mapped type cannot have. */
export type NameDocs = { [Name in BuiltInName]: unknown };

/** A property for each name. Mapping over `NameDocs` carries its comments along to an editor. */
export type Named<Names extends BuiltInName, Value> = { readonly [Name in keyof Pick<NameDocs, Names>]: Value };
