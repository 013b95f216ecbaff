/** Types that fit programs which were written for chalk 4, 5 or 6. */

import type { Named } from '../core/sgr/name-types';
import type { UnderlineColorName, UnderlineKindName } from '../kernel/sgr/codes';
import type { ColorLevel } from '../kernel/sgr/level';
import type {
  BackgroundColorName,
  ChalkExports,
  ColorName,
  ColorSupport,
  ForegroundColorName,
  ModifierName as OlderModifierName,
} from '../kernel/style/chalk';

/** The name of an attribute. */
export type ModifierName = OlderModifierName | UnderlineKindName;

/** The options of an instance. */
export interface Options {
  /** A fixed colour level. By default the instance follows the level of stdout. */
  level?: ColorLevel | undefined;
}

/** Styles its arguments, joined by spaces, or a template. */
export type ChalkFunction = (...text: unknown[]) => string;

/** Makes a styler with a level of its own. */
export type Instance = new (options?: Options) => Chalk;

/** A styler. Each of its names gives another, with that style added. */
export interface Chalk extends ChalkFunction, Named<ModifierName | ColorName | UnderlineColorName | 'visible', Chalk> {
  /** The colour level. It follows that of the stream until it is set. */
  level: ColorLevel;
  /** Makes a styler with a level of its own. */
  Instance: Instance;
  /** A text colour from hex digits. Bad ones give black. */
  hex: (color: string) => Chalk;
  /** A text colour from channels of 0 to 255. */
  rgb: (red: number, green: number, blue: number) => Chalk;
  /** A text colour from the palette of 256. */
  ansi256: (index: number) => Chalk;
  /** A text colour from a CSS name. */
  keyword: (color: string) => Chalk;
  /** A text colour from degrees and percentages. */
  hsl: (hue: number, saturation: number, lightness: number) => Chalk;
  /** A text colour from degrees and percentages. */
  hsv: (hue: number, saturation: number, value: number) => Chalk;
  /** A text colour from degrees and percentages. */
  hwb: (hue: number, whiteness: number, blackness: number) => Chalk;
  /** A text colour from an SGR parameter, such as 31 for red. */
  ansi: (code: number) => Chalk;
  /** A background from hex digits. Bad ones give black. */
  bgHex: (color: string) => Chalk;
  /** A background from channels of 0 to 255. */
  bgRgb: (red: number, green: number, blue: number) => Chalk;
  /** A background from the palette of 256. */
  bgAnsi256: (index: number) => Chalk;
  /** A background from a CSS name. */
  bgKeyword: (color: string) => Chalk;
  /** A background from degrees and percentages. */
  bgHsl: (hue: number, saturation: number, lightness: number) => Chalk;
  /** A background from degrees and percentages. */
  bgHsv: (hue: number, saturation: number, value: number) => Chalk;
  /** A background from degrees and percentages. */
  bgHwb: (hue: number, whiteness: number, blackness: number) => Chalk;
  /** A background from an SGR parameter, such as 31 for red. */
  bgAnsi: (code: number) => Chalk;
  /** A colour for the underline from hex digits. Bad ones give black. */
  underlineHex: (color: string) => Chalk;
  /** A colour for the underline from channels of 0 to 255. */
  underlineRgb: (red: number, green: number, blue: number) => Chalk;
  /** A colour for the underline from the palette of 256. */
  underlineAnsi256: (index: number) => Chalk;
}

/** The members that are the same as in `ttytint/style`. */
type Lists = Omit<
  ChalkExports<never>,
  'default' | 'Chalk' | 'Ansis' | 'chalkStderr' | 'supportsColor' | `modifier${string}`
>;

/** The styler for stdout, with all else that chalk exports. */
export interface ChalkModule extends Chalk, Lists {
  /** The styler itself, for code that was compiled from `import`. */
  default: Chalk;
  /** Makes a styler with a level of its own. */
  Chalk: Instance;
  /** The styler for stderr. */
  chalkStderr: Chalk;
  /** chalk 4's name for `chalkStderr`. */
  stderr: Chalk & Pick<ChalkModule, 'supportsColor'>;
  /** What the styler's stream can show, or `false` where colour is off. */
  supportsColor: ColorSupport | false;
  /** The names of the attributes. */
  readonly modifierNames: readonly ModifierName[];
  /** An older name of `modifierNames`. */
  readonly modifiers: readonly ModifierName[];
}

/** chalk 4 declares these as properties, so that a program can write `typeof chalk.Color`. They have no values. */
export interface TypeProperties {
  /** Only a type, for `typeof chalk.Level`. */
  Level: ColorLevel;
  /** Only a type, for `typeof chalk.Color`. */
  Color: ColorName;
  /** Only a type, for `typeof chalk.ForegroundColor`. */
  ForegroundColor: ForegroundColorName;
  /** Only a type, for `typeof chalk.BackgroundColor`. */
  BackgroundColor: BackgroundColorName;
  /** Only a type, for `typeof chalk.Modifiers`. */
  Modifiers: ModifierName | 'visible';
}
