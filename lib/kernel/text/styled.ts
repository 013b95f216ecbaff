import { lazy } from '../base/cache';
import { checkList } from '../base/errors';
import { auto } from '../host/auto';
import {
  BACKGROUND,
  backgroundName,
  type Code,
  colorCode,
  NAMED_COLORS,
  STYLE_NAMES,
  TEXT,
  underlineCode,
} from '../sgr/codes';
import { type ColorLevel, NO_COLOR } from '../sgr/level';
import { type Amount, hexColor, paletteColor, rgbColor } from '../sgr/make-color';
import type { Spec } from '../sgr/spec';
import type { Style } from '../sgr/style';
import { colorDepth, knownLevel, levelWhen } from '../target/levels';
import { type Canvas, canvasOf, type Destination } from './canvas';
import { type InspectOptions, inspectValue } from './inspection';
import { DRAW, INSPECT } from './mark';
import { basicRenderer, type Renderer } from './renderer';
import { flatten, isComposite, Parts, Span } from './span';
import { interleave, isTemplate } from './template';

/** The canvas of a value that becomes a string. */
function stringCanvas({ stringCanvases }: Renderer): Canvas {
  return stringCanvases[auto.current ? knownLevel(auto.current.richerStream()) : NO_COLOR];
}

/** The chain on top of a span's data. Named styles are added to the prototype below. */
export class BasicValue extends Span {
  protected get renderer(): Renderer {
    return basicRenderer;
  }

  /** A subclass overrides this to keep its own methods along a chain. */
  restyle(style: Style, isSafe: boolean): BasicValue {
    return new BasicValue(this.content, style, isSafe);
  }

  get bg(): object {
    return Object.create(backgrounds(), { owner: { value: this } });
  }

  hex(hex: string): BasicValue {
    return withCode(this, colorCode(hexColor(hex), TEXT));
  }

  rgb(red: Amount, green: Amount, blue: Amount): BasicValue {
    return withCode(this, colorCode(rgbColor(red, green, blue), TEXT));
  }

  ansi256(index: Amount): BasicValue {
    return withCode(this, colorCode(paletteColor(index), TEXT));
  }

  bgHex(hex: string): BasicValue {
    return withCode(this, colorCode(hexColor(hex), BACKGROUND));
  }

  bgRgb(red: Amount, green: Amount, blue: Amount): BasicValue {
    return withCode(this, colorCode(rgbColor(red, green, blue), BACKGROUND));
  }

  bgAnsi256(index: Amount): BasicValue {
    return withCode(this, colorCode(paletteColor(index), BACKGROUND));
  }

  underlineHex(hex: string): BasicValue {
    return withCode(this, underlineCode(hexColor(hex)));
  }

  underlineRgb(red: Amount, green: Amount, blue: Amount): BasicValue {
    return withCode(this, underlineCode(rgbColor(red, green, blue)));
  }

  underlineAnsi256(index: Amount): BasicValue {
    return withCode(this, underlineCode(paletteColor(index)));
  }

  color(spec: Spec): BasicValue {
    return this.restyle(this.style.concat(this.renderer.parseSpec(spec)), this.isSafe);
  }

  override toString(): string {
    return this.renderer.draw(this, stringCanvas(this.renderer));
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

  [DRAW](level: ColorLevel, destination?: Destination): string {
    const { renderer } = this;
    const target = destination && renderer.targetOf(destination.stream, level, destination.indent);
    return renderer.draw(this, target ? canvasOf(target) : renderer.canvases[level]);
  }

  [INSPECT](depth: number | null, options: InspectOptions): string {
    const { renderer } = this;
    const { content, style, isSafe } = flatten(this);
    // Whoever else asks for colours has not told us the stream, and gets what a terminal would.
    const level = options.colors ? (options.ttytintLevel ?? levelWhen(true)) : 0;
    const isAlone = depth === options.depth;
    // By itself it stands for its string, as where a logger passes its arguments to `util.format`.
    const colorless = isAlone && !options.colors ? stringCanvas(renderer) : renderer.canvases[NO_COLOR];
    const canvas =
      level === 0
        ? colorless
        : canvasOf(renderer.targetOf(options.ttytintStream ?? { isTTY: true, columns: Infinity }, level));
    const isText = typeof content === 'string' || isComposite(content);
    // Text stands bare by itself, as in `console.log`, and takes quotes inside an object.
    if (isText && isAlone) return renderer.draw(this, canvas);
    // `stylize` would bring Node's colours back in.
    const { stylize: _, ...settings } = options;
    const shown = inspectValue(isText ? this[DRAW](NO_COLOR) : content, { ...settings, colors: false, depth });
    return renderer.draw(new Span(shown, style, isSafe), canvas);
  }
}

/** `value` with one more code. */
export function withCode(value: BasicValue, code: Code): BasicValue {
  return value.restyle(value.style.with([code]), value.isSafe);
}

STYLE_NAMES.forEach((name, index) => {
  Object.defineProperty(BasicValue.prototype, name, {
    get(this: BasicValue) {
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

/** The content for the arguments of `ansi`: a value, or the parts of a template. */
export function contentOf(value: unknown, values: readonly unknown[]): unknown {
  return isTemplate(value) ? new Parts(interleave(value, values)) : value;
}

/** The content for the arguments of `join`. */
export function separated(values: Iterable<unknown>, separator: unknown): Parts {
  return new Parts(
    checkList('values', values).flatMap((value, index) => (index === 0 ? [value ?? ''] : [separator, value ?? ''])),
  );
}
