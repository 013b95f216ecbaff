import type { NameDocs as BuiltInDocs, BuiltInName, WithBackgrounds } from '../../kernel/sgr/name-types';
import type { CssName, XtermName } from './color-names';

type FontName = `font${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

/** Every name that any styler has as a property. */
export type KnownName =
  | BuiltInName
  | WithBackgrounds<CssName | XtermName>
  | FontName
  | 'default'
  | 'fraktur'
  | 'reveal'
  | 'nointensity'
  | 'nounderline';

/** The build spells this out too, as it does the kernel's. */
type NameDocs = { [Name in Exclude<KnownName, BuiltInName>]: unknown };

/** A property for each name, with its comment. */
export type Named<Names extends KnownName, Value> = {
  readonly [Name in keyof Pick<BuiltInDocs & NameDocs, Names>]: Value;
};
