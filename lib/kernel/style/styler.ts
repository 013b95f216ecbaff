import { streamForStrings } from '../host/auto';
import { stderr, stdout } from '../host/process';
import { type ColorLevel, checkLevel } from '../sgr/level';
import { PLAIN, type Style } from '../sgr/style';
import { decision, forgetLevels, knownLevel } from '../target/levels';
import { isTemplate } from '../text/template';
import { Paint, textOf } from './paint';

/** The streams that the usual stylers follow. With the full `auto`, both follow the one that has more colours. */
export const forStdout = (): object => streamForStrings(stdout);
export const forStderr = (): object => streamForStrings(stderr);

/** Where the stylers of one instance get their level. */
export class LevelSource {
  private readonly stream: () => object;
  private pinned: ColorLevel | undefined;

  constructor(stream: () => object, pinned?: ColorLevel) {
    this.stream = stream;
    this.pinned = pinned;
  }

  /** Set where the instance reads a template as more than text. It gives undefined for one that is only text. */
  declare fillTemplate?: (
    chain: Chain,
    strings: TemplateStringsArray,
    values: readonly unknown[],
  ) => string | undefined;

  /** Set where a spec can name roles. It gives the style that they stand for now. */
  declare withoutRoles?: ((style: Style) => Style) | undefined;

  get level(): ColorLevel {
    return this.pinned ?? knownLevel(this.stream());
  }

  set level(level: ColorLevel) {
    this.pinned = checkLevel(level);
    forgetLevels();
  }
}

/** All that one styler knows. */
export interface Chain {
  readonly source: LevelSource;
  /** The members that the stylers of its instance share. */
  readonly prototype: object;
  readonly style: Style;
  /** Gives no text at all when colour is off. */
  readonly isOnlyForColor: boolean;
  /** Whether a colour function made it. Those keep no colour caches, which would multiply. */
  readonly isComputed: boolean;
}

/** Not a symbol: esbuild's module interop copies a module's string keys only, and calls its getters on the copy. */
export const CHAIN = '_chain';

export interface BareStyler {
  (...args: unknown[]): string;
  [CHAIN]: Chain;
}

/** The style of a styler as it is now, with the theme's codes for its roles. */
export function styleOf({ style, source }: Chain): Style {
  return style.hasRoles && source.withoutRoles ? source.withoutRoles(style) : style;
}

export function createStyler(chain: Chain): BareStyler {
  let epoch = -1;
  let paint: Paint | undefined;

  const styler = ((...args: unknown[]): string => {
    if (epoch !== decision.epoch) {
      const { level } = chain.source;
      paint = level === 0 ? undefined : new Paint(styleOf(chain), level);
      epoch = decision.epoch;
    }
    const first = args[0];
    const text = typeof first === 'string' && args.length === 1 ? first : textFor(chain, ...args);
    if (paint !== undefined) return paint.over(text);
    return chain.isOnlyForColor ? '' : text;
  }) as BareStyler;

  Object.setPrototypeOf(styler, chain.prototype);
  styler[CHAIN] = chain;
  return styler;
}

/** Spreading lets V8 do without the array in the usual call, which has one string. */
function textFor(chain: Chain, ...args: unknown[]): string {
  const filled = isTemplate(args[0]) ? chain.source.fillTemplate?.(chain, args[0], args.slice(1)) : undefined;
  return filled ?? textOf(args, chain.source.level, chain.style.codes.length === 0 && !chain.isOnlyForColor);
}

export function createInstance(source: LevelSource, prototype: object): BareStyler {
  return createStyler({ source, prototype, style: PLAIN, isOnlyForColor: false, isComputed: false });
}

export function lengthen(chain: Chain, style: Style, isComputed = chain.isComputed): BareStyler {
  const { source, prototype, isOnlyForColor } = chain;
  return createStyler({ source, prototype, style: chain.style.concat(style), isOnlyForColor, isComputed });
}
