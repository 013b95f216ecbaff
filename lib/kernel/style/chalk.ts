/** Instances of the styler, and what chalk exports beside them. */
import { warnOfTypos } from '../base/typos';
import { stderr, stdout } from '../host/process';
import { BASE_COLORS, type BaseColorName, backgroundName, type UnderlineColorName, underlineName } from '../sgr/codes';
import { type ColorLevel, checkLevel } from '../sgr/level';
import { knownLevel } from '../target/levels';
import { createInstance, forStderr, forStdout, LevelSource } from './styler';

/** The options of `new Chalk`. */
export interface Options {
  /** A fixed colour level. By default the instance follows the level of stdout. */
  readonly level?: ColorLevel | undefined;
}

/** The options of `new Ansis`. */
export interface AnsisOptions {
  /** The stream whose level the instance follows. The default is stdout. */
  readonly stream?: object | undefined;
}

/** What a stream can show. */
export interface ColorSupport {
  /** Its level, from 1 to 3. */
  level: ColorLevel;
  /** Whether it has sixteen colours. */
  hasBasic: boolean;
  /** Whether it has the palette of 256. */
  has256: boolean;
  /** Whether it has truecolor. */
  has16m: boolean;
}

const MODIFIERS = [
  ...(['reset', 'bold', 'dim', 'italic', 'underline'] as const),
  ...(['overline', 'inverse', 'hidden', 'strikethrough'] as const),
];

/** The name of one of chalk's attributes. */
export type ModifierName = (typeof MODIFIERS)[number];
/** The name of a text colour. */
export type ForegroundColorName = BaseColorName | `${BaseColorName}Bright` | 'gray' | 'grey';
/** The name of a background. */
export type BackgroundColorName = `bg${Capitalize<ForegroundColorName>}`;
/** The name of a text colour or a background. */
export type ColorName = ForegroundColorName | BackgroundColorName;

/** What the module has beside the styler itself, as chalk's does. */
export interface ChalkExports<Styler> {
  /** The styler itself, for code that was compiled from `import`. */
  readonly default: Styler;
  /** Makes an instance with a level and names of its own. */
  readonly Chalk: new (
    options?: Options,
  ) => Styler;
  /** ansis's form of `Chalk`, which takes the level itself, or the stream to follow. */
  readonly Ansis: new (
    level?: number | AnsisOptions,
  ) => Styler;
  /** The styler for stderr. */
  readonly chalkStderr: Styler;
  /** What stdout can show, or `false` where colour is off. */
  readonly supportsColor: ColorSupport | false;
  /** What stderr can show, or `false` where colour is off. */
  readonly supportsColorStderr: ColorSupport | false;
  /** The names of chalk's attributes. */
  readonly modifierNames: readonly ModifierName[];
  /** The names of the text colours. */
  readonly foregroundColorNames: readonly ForegroundColorName[];
  /** The names of the backgrounds. */
  readonly backgroundColorNames: readonly BackgroundColorName[];
  /** The names of the underline's colours. */
  readonly underlineColorNames: readonly UnderlineColorName[];
  /** The names of the text colours and backgrounds. */
  readonly colorNames: readonly ColorName[];
  /** An older name of `modifierNames`. */
  readonly modifiers: readonly ModifierName[];
  /** An older name of `foregroundColorNames`. */
  readonly foregroundColors: readonly ForegroundColorName[];
  /** An older name of `backgroundColorNames`. */
  readonly backgroundColors: readonly BackgroundColorName[];
  /** An older name of `colorNames`. */
  readonly colors: readonly ColorName[];
}

const [BLACK_BRIGHT, ...OTHER_BRIGHTS] = BASE_COLORS.map((name) => `${name}Bright`);
const FOREGROUNDS = [...BASE_COLORS, BLACK_BRIGHT, 'gray', 'grey', ...OTHER_BRIGHTS];
const BACKGROUNDS = FOREGROUNDS.map(backgroundName);
const COLORS = [...FOREGROUNDS, ...BACKGROUNDS];

export const NAME_LISTS = {
  modifierNames: MODIFIERS,
  foregroundColorNames: FOREGROUNDS,
  backgroundColorNames: BACKGROUNDS,
  underlineColorNames: FOREGROUNDS.map(underlineName),
  colorNames: COLORS,
  modifiers: MODIFIERS,
  foregroundColors: FOREGROUNDS,
  backgroundColors: BACKGROUNDS,
  colors: COLORS,
};

const STDOUT_LEVEL = new LevelSource(forStdout);
const STDERR_LEVEL = new LevelSource(forStderr);

export function supportOf(stream: object): ColorSupport | false {
  const level = knownLevel(stream);
  return level > 0 && { level, hasBasic: true, has256: level >= 2, has16m: level === 3 };
}

/** The styler for stdout with the given members, which is also the module that holds the rest. */
export function createModule<Styler>(
  members: object,
  withoutRoles?: LevelSource['withoutRoles'],
): Styler & ChalkExports<Styler> {
  // Each instance has a prototype of its own, for `extend` to add to.
  const instance = (source: LevelSource): object =>
    createInstance(Object.assign(source, { withoutRoles }), Object.create(members));

  function Chalk(options: Options = {}): object {
    const { level } = warnOfTypos('Chalk', options, ['level']);
    return instance(new LevelSource(forStdout, level === undefined ? level : checkLevel(level)));
  }

  function Ansis(given?: ColorLevel | AnsisOptions): object {
    if (typeof given !== 'object' || given === null) return Chalk({ level: given });
    const { stream } = warnOfTypos('Ansis', given, ['stream']);
    return instance(new LevelSource(stream ? () => stream : forStdout));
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
    Ansis,
    chalkStderr: instance(STDERR_LEVEL),
    ...NAME_LISTS,
  }) as unknown as Styler & ChalkExports<Styler>;
}
