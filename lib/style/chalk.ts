/** Instances of the styler, and what chalk exports beside them. */
import { BASE_COLORS, type BaseColorName, backgroundName } from '../core/sgr/codes';
import { checkLevel, type Level } from '../core/sgr/level';
import { PLAIN } from '../core/sgr/style';
import { stderr, stdout } from '../core/stream/host';
import { knownLevel } from '../core/stream/levels';
import { createStyler, LevelSource } from './styler';
import type { Styler } from './surface';

export interface Options {
  /** Without it, the instance follows the colour decision for stdout. */
  readonly level?: Level;
}

export interface ColorSupport {
  level: Level;
  hasBasic: boolean;
  has256: boolean;
  has16m: boolean;
}

const MODIFIERS = [
  ...(['reset', 'bold', 'dim', 'italic', 'underline'] as const),
  ...(['overline', 'inverse', 'hidden', 'strikethrough'] as const),
];

export type ModifierName = (typeof MODIFIERS)[number];
export type ForegroundColorName = BaseColorName | `${BaseColorName}Bright` | 'gray' | 'grey';
export type BackgroundColorName = `bg${Capitalize<ForegroundColorName>}`;
export type ColorName = ForegroundColorName | BackgroundColorName;

export interface ChalkExports<Added extends string> {
  readonly default: Styler<Added>;
  readonly Chalk: new (options?: Options) => Styler<Added>;
  readonly chalkStderr: Styler<Added>;
  readonly supportsColor: ColorSupport | false;
  readonly supportsColorStderr: ColorSupport | false;
  readonly modifierNames: readonly ModifierName[];
  readonly foregroundColorNames: readonly ForegroundColorName[];
  readonly backgroundColorNames: readonly BackgroundColorName[];
  readonly colorNames: readonly ColorName[];
  readonly modifiers: readonly ModifierName[];
  readonly foregroundColors: readonly ForegroundColorName[];
  readonly backgroundColors: readonly BackgroundColorName[];
  readonly colors: readonly ColorName[];
}

const [BLACK_BRIGHT, ...OTHER_BRIGHTS] = BASE_COLORS.map((name) => `${name}Bright`);
const FOREGROUNDS = [...BASE_COLORS, BLACK_BRIGHT, 'gray', 'grey', ...OTHER_BRIGHTS];
const BACKGROUNDS = FOREGROUNDS.map(backgroundName);
const COLORS = [...FOREGROUNDS, ...BACKGROUNDS];

const STDOUT_LEVEL = new LevelSource(stdout);
const STDERR_LEVEL = new LevelSource(stderr);

function supportOf(stream: object): ColorSupport | false {
  const level = knownLevel(stream);
  return level > 0 && { level, hasBasic: true, has256: level >= 2, has16m: level === 3 };
}

/** The styler for stdout with the given members, which is also the module that holds the rest. */
export function createModule<Added extends string>(members: object): Styler<Added> & ChalkExports<Added> {
  // Each instance has a prototype of its own, for `extend` to add to.
  const instance = (source: LevelSource): object =>
    createStyler({ source, prototype: Object.create(members), style: PLAIN, isOnlyForColor: false, isComputed: false });

  function Chalk({ level }: Options = {}): object {
    return instance(new LevelSource(stdout, level === undefined ? level : checkLevel(level)));
  }

  const styler = instance(STDOUT_LEVEL);
  Object.defineProperties(styler, {
    // Without the mark, TypeScript and Babel would import a copy that lacks the inherited names.
    __esModule: { value: true },
    default: { value: styler },
    supportsColor: { enumerable: true, get: () => supportOf(stdout()) },
    supportsColorStderr: { enumerable: true, get: () => supportOf(stderr()) },
  });
  return Object.assign(styler, {
    Chalk,
    chalkStderr: instance(STDERR_LEVEL),
    modifierNames: MODIFIERS,
    foregroundColorNames: FOREGROUNDS,
    backgroundColorNames: BACKGROUNDS,
    colorNames: COLORS,
    modifiers: MODIFIERS,
    foregroundColors: FOREGROUNDS,
    backgroundColors: BACKGROUNDS,
    colors: COLORS,
  }) as unknown as Styler<Added> & ChalkExports<Added>;
}
