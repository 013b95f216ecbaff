import { lazy } from '../../kernel/base/cache';
import { checkList } from '../../kernel/base/errors';
import type { Address } from '../../kernel/base/text';
import { warnOfTypos } from '../../kernel/base/typos';
import { auto } from '../../kernel/host/auto';
import {
  BACKGROUND,
  backgroundName,
  type Code,
  type ColorName,
  colorCode,
  linkCode,
  NAMED_COLORS,
  STYLE_NAMES,
  type StyleName,
  TEXT,
  underlineCode,
} from '../../kernel/sgr/codes';
import { type ColorLevel, NO_COLOR } from '../../kernel/sgr/level';
import { type Amount, hexColor, paletteColor, rgbColor } from '../../kernel/sgr/make-color';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { colorDepth, knownLevel, levelWhen } from '../../kernel/target/levels';
import type { Named } from '../sgr/name-types';
import { parseSpec, type Spec } from '../sgr/spec';
import { StreamTarget } from '../target/target';
import { CANVASES, type Canvas, canvasOf } from './canvas';
import { type InspectOptions, inspectValue } from './inspection';
import { DRAW, INSPECT } from './mark';
import { draw } from './render';
import { type Compose, Deferred, flatten, isComposite, Parts, Span } from './span';
import { interleave, isTemplate } from './template';

/** What follows `.bg` on a chain. */
export type Backgrounds<Chain> = Named<ColorName, Chain> & {
  /** A background from hex digits, as in `'#f80'`. */
  hex(hex: string): Chain;
  /** A background from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Chain;
  /** A background from the palette of 256. */
  ansi256(index: Amount): Chain;
};

/** How a link shows. */
export interface LinkOptions {
  /** Writes `text (url)` where links are off. */
  fallback?: boolean;
}

/**
 * A value with a style, and no escape codes yet. Those are added when it is printed. Each step of a chain returns a
 * new value.
 */
export interface Styled extends Named<StyleName, Styled> {
  /** The backgrounds, as in `.bg.red`. */
  readonly bg: Backgrounds<Styled>;
  /** Shows control characters and escape sequences as visible text. */
  readonly safe: Styled;
  /** A text colour from hex digits, as in `'#f80'`. */
  hex(hex: string): Styled;
  /** A text colour from channels of 0 to 255. */
  rgb(red: Amount, green: Amount, blue: Amount): Styled;
  /** A text colour from the palette of 256. */
  ansi256(index: Amount): Styled;
  /** A background from hex digits, as in `'#f80'`. */
  bgHex(hex: string): Styled;
  /** A background from channels of 0 to 255. */
  bgRgb(red: Amount, green: Amount, blue: Amount): Styled;
  /** A background from the palette of 256. */
  bgAnsi256(index: Amount): Styled;
  /** A colour for the underline from hex digits, as in `'#f80'`. */
  underlineHex(hex: string): Styled;
  /** A colour for the underline from channels of 0 to 255. */
  underlineRgb(red: Amount, green: Amount, blue: Amount): Styled;
  /** A colour for the underline from the palette of 256. */
  underlineAnsi256(index: Amount): Styled;
  /** Applies any styles by name, as in `'orange.bold'` or `'error'`. */
  color(spec: Spec): Styled;
  /** Makes it a hyperlink, on terminals that support them. */
  link(url: string | Address, options?: LinkOptions): Styled;
  /** Returns the plain text. With `ttytint/auto`, the text has its codes. */
  toString(): string;
  /** With `true`, returns the text with its codes, whatever the stream. With `false`, returns the plain text. */
  valueOf(isColored: boolean): string;
  /** Returns this value itself, as any object does. */
  valueOf(): this;
  /** Returns the plain value. */
  toJSON(): unknown;
}

/** By level, the canvas that gives the plain text with codes added, for a stream that may take them out again. */
const STRING_CANVASES = CANVASES.map(({ target }) => canvasOf({ ...target, guessesLinks: true, mayLoseColor: true }));

/** The canvas of a value that becomes a string. */
function stringCanvas(): Canvas {
  return STRING_CANVASES[auto.current ? knownLevel(auto.current.richerStream()) : NO_COLOR];
}

/** The chain on top of a span's data. Named styles are added to the prototype below. */
export class StyledValue extends Span {
  /** A subclass overrides this to keep its own methods along a chain. */
  restyle(style: Style, isSafe: boolean): StyledValue {
    return new StyledValue(this.content, style, isSafe);
  }

  get bg(): object {
    return Object.create(backgrounds(), { owner: { value: this } });
  }

  get safe(): StyledValue {
    return this.restyle(this.style, true);
  }

  hex(hex: string): StyledValue {
    return withCode(this, colorCode(hexColor(hex), TEXT));
  }

  rgb(red: Amount, green: Amount, blue: Amount): StyledValue {
    return withCode(this, colorCode(rgbColor(red, green, blue), TEXT));
  }

  ansi256(index: Amount): StyledValue {
    return withCode(this, colorCode(paletteColor(index), TEXT));
  }

  bgHex(hex: string): StyledValue {
    return withCode(this, colorCode(hexColor(hex), BACKGROUND));
  }

  bgRgb(red: Amount, green: Amount, blue: Amount): StyledValue {
    return withCode(this, colorCode(rgbColor(red, green, blue), BACKGROUND));
  }

  bgAnsi256(index: Amount): StyledValue {
    return withCode(this, colorCode(paletteColor(index), BACKGROUND));
  }

  underlineHex(hex: string): StyledValue {
    return withCode(this, underlineCode(hexColor(hex)));
  }

  underlineRgb(red: Amount, green: Amount, blue: Amount): StyledValue {
    return withCode(this, underlineCode(rgbColor(red, green, blue)));
  }

  underlineAnsi256(index: Amount): StyledValue {
    return withCode(this, underlineCode(paletteColor(index)));
  }

  color(spec: Spec): StyledValue {
    return this.restyle(this.style.concat(parseSpec(spec)), this.isSafe);
  }

  link(url: string, options?: LinkOptions): StyledValue {
    return withCode(this, linkCode(url, Boolean(warnOfTypos('link', options, ['fallback'])?.fallback)));
  }

  override toString(): string {
    return draw(this, stringCanvas());
  }

  override valueOf(isColored?: boolean): string | this {
    return isColored === undefined ? this : this[DRAW](isColored ? colorDepth() : NO_COLOR);
  }

  /** A number is read from the plain text, which codes would turn into NaN. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number' ? this[DRAW](NO_COLOR) : this.toString();
  }

  toJSON(key?: string): unknown {
    const { content } = flatten(this);
    if (typeof content === 'string' || isComposite(content)) return this[DRAW](NO_COLOR);
    // JSON.stringify asks only once, so a wrapped date would never be asked.
    const { toJSON } = Object(content);
    return typeof toJSON === 'function' ? toJSON.call(content, key) : content;
  }

  [DRAW](level: ColorLevel): string {
    return draw(this, CANVASES[level]);
  }

  [INSPECT](depth: number | null, options: InspectOptions): string {
    const { content, style, isSafe } = flatten(this);
    // Whoever else asks for colours has not told us the stream, and gets what a terminal would.
    const level = options.colors ? (options.ttytintLevel ?? levelWhen(true)) : 0;
    const isAlone = depth === options.depth;
    // By itself it stands for its string, as where a logger passes its arguments to `util.format`.
    const colorless = isAlone && !options.colors ? stringCanvas() : CANVASES[NO_COLOR];
    const canvas =
      level === 0
        ? colorless
        : canvasOf(new StreamTarget(options.ttytintStream ?? { isTTY: true, columns: Infinity }, level));
    const isText = typeof content === 'string' || isComposite(content);
    // Text stands bare by itself, as in `console.log`, and takes quotes inside an object.
    if (isText && isAlone) return draw(this, canvas);
    // `stylize` would bring Node's colours back in.
    const { stylize: _, ...settings } = options;
    const shown = inspectValue(isText ? this[DRAW](NO_COLOR) : content, { ...settings, colors: false, depth });
    return draw(new Span(shown, style, isSafe), canvas);
  }
}

function withCode(value: StyledValue, code: Code): StyledValue {
  return value.restyle(value.style.with([code]), value.isSafe);
}

STYLE_NAMES.forEach((name, index) => {
  Object.defineProperty(StyledValue.prototype, name, {
    get(this: StyledValue) {
      return this.restyle(this.style.withName(index), this.isSafe);
    },
  });
});

/** Each name here is the owner's name with `bg` before it. */
const backgrounds = lazy((): object => {
  const prototype = {};
  for (const name of [...NAMED_COLORS.keys(), 'hex', 'rgb', 'ansi256']) {
    const ownersName = backgroundName(name);
    Object.defineProperty(prototype, name, {
      get(this: { owner: Record<string, unknown> }) {
        const member = this.owner[ownersName];
        return typeof member === 'function' ? member.bind(this.owner) : member;
      },
    });
  }
  return prototype;
});

/** A styled value with `content` in `style`. */
export function styled(content: unknown, style: Style): Styled {
  return new StyledValue(content, style, false) as unknown as Styled;
}

/** A styled value of parts. They are never read as a format, even if there is only one. */
export function joined(parts: readonly unknown[], style: Style = PLAIN): Styled {
  return styled(new Parts(parts), style);
}

/** Joins values with `separator` between them and keeps their styles, which `Array#join` would drop. */
export function join(values: Iterable<unknown>, separator: unknown = ''): Styled {
  return joined(
    checkList('values', values).flatMap((value, index) => (index === 0 ? [value ?? ''] : [separator, value ?? ''])),
  );
}

/** A styled value whose text `compose` makes when it is drawn. */
export function deferred(compose: Compose, isFitted = false): Styled {
  return styled(new Deferred(compose, false, isFitted), PLAIN);
}

/** As a template tag, joins text and styled values into one styled value, and keeps their styles. */
export function ansi(strings: TemplateStringsArray, ...values: unknown[]): Styled;
/** Wraps a value so that styles can be chained on it. */
export function ansi(value: unknown): Styled;
export function ansi(value: unknown, ...values: unknown[]): Styled {
  return isTemplate(value) ? joined(interleave(value, values)) : styled(value, PLAIN);
}
